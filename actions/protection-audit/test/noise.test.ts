import { expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { TEST } from '@molecule/gates-testkit/sample-workflow';
import { gate } from '../src/gate';
import { auditFolder, seed } from './scene';

const file = '.gitea/workflows/ci.yml';
const config = '.gitea/gates.yaml';
const jobOf = (key, keys = '', steps = `{ run: make ${key} }`) =>
  `  ${key}:\n    runs-on: ubuntu-latest\n${keys && `    ${keys}\n`}    steps: [${steps}]\n`;
const ci = (jobs, on = 'pull_request') => ({ [file]: `name: CI\non: ${on}\njobs:\n${jobs}` });
const masked = (comment = '') => ci(jobOf('test', `continue-on-error: true ${comment}`));
const told = ({ report }) => report.findings.map(({ severity, rule }) => `${severity} ${rule}`);

test('policy and taste are notes, and warnings with pedantic', async () => {
  const files = ci(jobOf('test', 'continue-on-error: true') + jobOf('label', '', '{ uses: actions/labeler@v5 }'));
  expect(told(await auditFolder(files))).toEqual(['note job-gates-nothing', 'note mask-untracked']);
  expect(told(await auditFolder(files, { pedantic: true }))).toEqual([
    'warning job-gates-nothing',
    'warning mask-untracked',
  ]);
});

test('the text report counts notes by kind, verbose prints them, and JSON has them all', async () => {
  const [folded, verbose] = [await auditFolder(masked()), await auditFolder(masked(), { verbose: true })];
  expect(folded.output).toContain('1 note [mask-untracked]');
  expect(folded.output).not.toContain('has no open tracking issue');
  expect(verbose.output).toContain('has no open tracking issue');
  expect(JSON.parse((await auditFolder(masked(), { format: 'json' })).output).findings).toHaveLength(1);
});

test.each([
  ['off', [], 0],
  ['warning', ['warning mask-untracked'], 0],
  ['error', ['error mask-untracked'], 1],
])('the config sets a rule to %s', async (level, findings, exitCode) => {
  const run = await auditFolder({ ...masked(), [config]: `rules: { mask-untracked: ${level} }` });
  expect([told(run), run.exitCode]).toEqual([findings, exitCode]);
});

test('a rule that is off still gives its pattern a status', async () => {
  const files = {
    ...ci(jobOf('test'), "{ pull_request: { paths: ['src/**'] } }"),
    [config]: 'rules: { required-path-filter: off }',
  };
  expect(await auditFolder(files)).toMatchObject({
    exitCode: 0,
    report: { findings: [], requirements: [{ status: 'wedge' }] },
  });
});

test('what a rule could not check does not become an error', async () => {
  expect(told(await auditFolder({ ...masked('# until #7'), [config]: 'rules: { mask-untracked: error }' }))).toEqual([
    'note mask-untracked',
  ]);
});

test('a rule that does not exist is an error in the config', async () => {
  const { exitCode, output } = await auditFolder({ ...masked(), [config]: 'rules:\n  mask-untraked: error\n' });
  expect([exitCode, output]).toEqual([2, expect.stringMatching(/gates.yaml:2: .*Did you mean "mask-untracked"/)]);
});

test('one cause is one finding, with its places, and one remedy for all of them', async () => {
  const steps = ['a', 'b'].map((name) => `\n      { run: make test-${name}, continue-on-error: true }`).join();
  const { findings } = (await auditFolder(ci(jobOf('test', '', steps)))).report;
  expect(findings).toMatchObject([
    { rule: 'masked-step', line: 7, related: [{ line: 8 }], remedies: [{ edits: [{}, {}] }] },
  ]);
});

test('one filter that stops several patterns is one finding', async () => {
  const require = [TEST, 'CI / lint (pull_request)'];
  const run = await auditFolder(ci(jobOf('test') + jobOf('lint'), '{ pull_request: { branches: [master] } }'), {
    require,
  });
  expect(run.report.findings).toMatchObject([{ rule: 'required-branch-filter', affects: require }]);
});

test('an error that rests on an assumed if is a warning', async () => {
  const run = await auditFolder(ci(jobOf('build', 'if: vars.BUILD') + jobOf('test', 'needs: build')));
  expect(run.report.findings[0]).toMatchObject({ rule: 'required-job-skipped', severity: 'warning', kind: 'hole' });
  expect(run.exitCode).toBe(0);
});

test.each([
  [3, []],
  [30, ['error mask-untracked']],
])('a mask tracked under a short name, by an issue that is %d days old', async (days, findings) => {
  const fake = await startFakeGitea({ version: '1.26.3' });
  fake.clock.now -= days * 86_400;
  const rules =
    'rules: { mask-untracked: error }\nrepositories: { mc: acme/app }\nmask-untracked: { max-age-days: 14 }\n';
  const repo = seed(fake, { ...masked('# mc#7'), [config]: rules });
  repo.openIssue({ number: 7 });
  expect(told(await runGate(gate, { env: repo.env() }))).toEqual(findings);
});
