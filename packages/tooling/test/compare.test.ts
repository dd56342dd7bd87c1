import { filesIn } from '@molecule/gates-testkit/temp-repo';
import { exitCodeFor } from '../src/compare/difference';
import { actionInterface, compareInterfaces } from '../src/compare/interface';
import { loadCli } from '../src/compare/loaded-cli';
import { compareAnswers } from '../src/compare/reports';
import { root } from '../src/root';

const finding = { rule: 'masked-step', severity: 'error', message: 'Masked.', file: 'ci.yml', line: 4, fix: 'Do.' };
const report = { verdict: 'fail', summary: 'One file', checked: { jobs: 2 }, findings: [finding] };
const compare = (change, exitCode = 1) =>
  compareAnswers({ exitCode: 1, report }, { exitCode, report: JSON.parse(JSON.stringify({ ...report, ...change })) });
const lines = (differences) => differences.map(({ sort, what }) => `${sort}: ${what}`);

test.each([
  ['added fields', { details: {}, findings: [{ ...finding, remedies: [] }] }, []],
  ['a lost field', { checked: {} }, ['break: the field checked.jobs is gone']],
  ['another type', { checked: { jobs: '2' } }, ['break: the field checked.jobs was number and is string']],
  [
    'a lost message',
    { findings: [{ ...finding, message: undefined }] },
    ['break: the field findings[].message is gone'],
  ],
  ['another count', { checked: { jobs: 3 } }, ['result: another checked.jobs']],
  [
    'new words',
    { findings: [{ ...finding, message: 'Hid.' }] },
    ['wording: another findings[].message in masked-step'],
  ],
  ['no finding', { findings: [] }, ['result: removed error masked-step']],
  ['the same finding twice', { findings: [finding, finding] }, ['result: added error masked-step']],
  [
    'another line',
    { findings: [{ ...finding, line: 5 }] },
    ['result: removed error masked-step', 'result: added error masked-step'],
  ],
  [
    'another severity',
    { findings: [{ ...finding, severity: 'note' }] },
    ['result: removed error masked-step', 'result: added note masked-step'],
  ],
])('sorts %s', (_, change, expected) => {
  expect(lines(compare(change))).toEqual(expected);
});

test('another verdict is a changed result, which fails only an exact comparison', () => {
  const differences = compare({ verdict: 'pass' }, 0);
  expect(lines(differences)).toEqual(['result: exit 1 became 0', 'result: the verdict "fail" became "pass"']);
  expect([exitCodeFor(differences, false), exitCodeFor(differences, true), exitCodeFor([], true)]).toEqual([0, 1, 0]);
});

test('a call that is now refused, or gives no report, is a break', () => {
  expect(exitCodeFor(compare({ error: 'Unknown flag' }, 2), false)).toBe(1);
  expect(exitCodeFor(compareAnswers({ exitCode: 1, report }, { exitCode: 1 }), false)).toBe(1);
});

test('an action may gain what is optional, and may lose or change nothing', () => {
  const released = actionInterface('x', 'inputs: {a: {default: "1"}, b: {}, c: {required: true}}\noutputs: {o: {}}');
  const today = actionInterface('x', 'inputs: {a: {default: "2"}, c: {}, d: {}, e: {required: true}}');
  expect(lines(compareInterfaces(released, today))).toEqual([
    'break: the input a of x was "1" by default and is "2" by default',
    'break: the input b of x is gone',
    'break: the output o of x is gone',
    'break: the input e of x is new and required',
  ]);
});

test("today's bundle can be loaded and asked more than once", async () => {
  const cli = await loadCli(filesIn(`${root}/packages/cli/dist`));
  const [known, unknown] = [await cli.run(['rules', 'masked-step']), await cli.run(['no-such-command'])];
  expect([known.exitCode, known.stdout, unknown.exitCode]).toEqual([0, expect.stringContaining('masked-step'), 2]);
});
