import { describe, expect, test } from '@jest/globals';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { broken, CI, gist, job, OTHER, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../src/gate';

const [error, warning, note] = ['error', 'warning', 'note'].map((severity) => `${severity} required-path-filter`);
const src = "{ paths: ['src/**'] }";
const filtered = `{ pull_request: ${src} }`;
const marked = [job('test'), job('lint', { comment: '# bp-required: yes' })];

function lint(files, flags = {}) {
  const given = { offline: true, 'gitea-version': '1.24.7', require: [TEST], ...flags };
  return runGate(gate, { dir: tempFolder(files), flags: given });
}

test('names the file, the line, the stuck change and the remedy', async () => {
  const { output, exitCode, report } = await lint({
    [CI]: workflow({ on: "\n  pull_request:\n    paths: ['src/**']" }),
  });
  expect(output).toBe(`error[required-path-filter]: a pull request that changes only README.md can never merge
  --> .gitea/workflows/ci.yml:4
   4 |     paths: ['src/**']
  main requires "CI / test (pull_request)", and Gitea 1.24.7 posts nothing for a filtered workflow.
  witness: a pull request that changes README.md waits for "CI / test (pull_request)" for ever
  fix: remove the filter, and let each job skip its steps when the action \`changed-paths\` finds no match; or require only what runs for every change

1 error. Checked 1 required pattern against 1 context in 1 workflow, for Gitea 1.24.7.`);
  expect(exitCode).toBe(1);
  expect(report.findings[0]).toMatchObject({ kind: 'wedge', job: 'test', context: TEST });
});

describe.each([
  // The trigger and the patterns; then the findings up to 1.26, from 1.27, and under `strict`.
  ['pull_request', [TEST], [], [], []],
  [filtered, [TEST], [error], [note], [error]],
  [filtered, ['*'], [error], [note], [error]],
  [filtered, [TEST, 'CI / *'], [error], [note], [error]],
  ["{ pull_request: { paths-ignore: ['docs/**'] } }", [TEST], [error], [note], [error]],
  [
    "{ pull_request: { paths: ['src/**'], paths-ignore: ['**.md'] } }",
    [TEST],
    [error, error],
    [note, note],
    [error, error],
  ],
  ["{ pull_request: { paths: ['**'] } }", [TEST], [], [], [error]],
  ['{ pull_request: { paths: [] } }', [TEST], [], [], []],
  ['{ pull_request: { branches: [main] } }', [TEST], [], [], []],
  [`{ pull_request: {}, push: ${src} }`, [TEST], [warning], [note], [error]],
  [`{ pull_request: {}, push: ${src} }`, ['CI / test (push)'], [error], [note], [error]],
  [`{ pull_request: ${src}, push: {} }`, ['CI / test*'], [], [], [error]],
  [`{ pull_request: ${src}, push: { branches: [main] } }`, ['CI / test*'], [error], [note], [error]],
  [`{ pull_request_target: ${src} }`, ['CI / test (pull_request*'], [error], [note], [error]],
])('on: %s, requiring %j', (on, require, upTo126, from127, strict) => {
  test.each([
    ['1.22.6', false, upTo126],
    ['1.26.3', false, upTo126],
    ['1.27.0', false, from127],
    ['1.22.6', true, strict],
    ['1.27.0', true, strict],
  ])('on %s, strict: %s', async (version, isStrict, expected) => {
    const { report } = await lint({ [CI]: workflow({ on }) }, { 'gitea-version': version, require, strict: isStrict });
    expect(gist(report)).toEqual(expected);
  });
});

test.each([
  ['whose job has another name by now', filtered, 'CI / old name (pull_request)'],
  [
    'whose event posts another suffix',
    "{ pull_request_target: { paths-ignore: ['docs/**'] } }",
    'CI / test (pull_request_target)',
  ],
  ['that is required by another event', "{ pull_request_target: { paths-ignore: ['docs/**'] } }", TEST],
])('strict flags the filter of a required workflow %s', async (_, on, pattern) => {
  const flags = { 'gitea-version': '1.22.6', require: [pattern], strict: true };
  const { report } = await lint({ [CI]: workflow({ on }) }, flags);
  expect(gist(report).filter((found) => found.endsWith('required-path-filter'))).toEqual([error]);
});

test.each([
  ["paths: ['**.md']", 'src/main.js'],
  ["paths: ['**', '!docs/**']", 'docs/example.txt'],
  ["paths-ignore: ['docs/**']", 'docs/example.txt'],
  ["paths-ignore: ['**.md']", 'README.md'],
])('%s leaves a change of %s stuck', async (filter, file) => {
  const { report } = await lint({ [CI]: workflow({ on: `{ pull_request: { ${filter} } }` }) });
  expect(report.findings.map(({ witness }) => witness?.changedFiles)).toEqual([[file]]);
});

const other = (on, jobs = [job('test')]) => workflow({ name: 'Other', on, jobs });
const legs = [job('test', { keys: ['strategy: { matrix: { node: [20, 22] } }'] }), job('lint')];

test.each([
  ['a filter that nothing requires', { [CI]: workflow(), [OTHER]: other(filtered) }, [TEST], []],
  ['a wildcard that an unfiltered job meets', { [CI]: workflow(), [OTHER]: other(filtered) }, ['*'], []],
  [
    'two filters that leave no file out',
    { [CI]: workflow({ on: filtered }), [OTHER]: other("{ pull_request: { paths-ignore: ['src/**'] } }") },
    ['*'],
    [],
  ],
  [
    'two filters that leave one out',
    { [CI]: workflow({ on: filtered }), [OTHER]: other(filtered) },
    ['*'],
    [error, error],
  ],
  [
    'one filter over many contexts',
    { [CI]: workflow({ on: filtered, jobs: legs }) },
    ['CI / test (2*', 'CI / lint*'],
    [error],
  ],
  ['a job that is only marked', { [CI]: workflow(), [OTHER]: other(filtered, marked) }, [TEST], [warning]],
  ['the other workflows folder', { '.github/workflows/ci.yaml': workflow({ on: filtered }) }, [TEST], [error]],
  ['a hidden workflow', { [CI]: workflow(), '.github/workflows/ci.yml': workflow({ on: filtered }) }, [TEST], []],
  [
    'a filter that does not compile',
    { [CI]: workflow({ on: "{ pull_request: { paths: ['src/[a'] } }" }) },
    [TEST],
    [error, 'warning required-context-missing'],
  ],
  ['a pattern that does not compile', { [CI]: workflow() }, [TEST, 'CI / [a'], ['warning pattern-invalid']],
  ['an external pattern', { [CI]: workflow(), '.gitea/gates.yaml': 'external: ["ci/*"]' }, [TEST, 'ci/build'], []],
  [
    'an ignored file, and no change',
    { [CI]: workflow(), [OTHER]: broken(other('push')) },
    [TEST],
    ['warning workflow-ignored'],
  ],
  [
    'patterns from the config',
    { [CI]: workflow({ on: filtered }), '.gitea/gates.yaml': `required: ["${TEST}"]` },
    [],
    [error],
  ],
  ['no patterns at all', { [CI]: workflow({ on: filtered }) }, [], ['warning protection-unknown']],
])('%s', async (_, files, require, expected) => {
  expect(gist((await lint(files, { require })).report)).toEqual(expected);
});

test('warns of a pattern that no job posts, with the nearest context', async () => {
  const { exitCode, output } = await lint({ [CI]: workflow() }, { require: ['CI / tests (pull_request)'] });
  expect(output).toContain('warning[required-context-missing]: no job posts "CI / tests (pull_request)"');
  expect(output).toContain(`The nearest context is "${TEST}".`);
  expect(exitCode).toBe(0);
});

test('from 1.27 the job of a called workflow is still stuck, also beside a caller that is only skipped', async () => {
  const files = {
    [CI]: workflow({ on: filtered, jobs: [job('test', { keys: [`uses: ./${OTHER}`] })] }),
    [OTHER]: other('workflow_call'),
  };
  const { report, output } = await lint(files, { 'gitea-version': '1.27.0', require: [TEST, 'Other / test*'] });
  expect(gist(report)).toEqual([error]);
  expect(output).toContain('posts nothing for the jobs that a filtered workflow calls');
});

test.each([
  ["# gates-ignore: required-path-filter docs go elsewhere\n    paths: ['src/**']", []],
  ["paths: ['src/**'] # gates-ignore: required-path-filter docs go elsewhere", []],
  ["paths: ['src/**'] # gates-ignore: required-path-filter", [error, 'warning unused-waiver']],
  ["paths: ['src/**'] # gates-ignore: required-paths-filter why not", [error, 'warning unused-waiver']],
  [
    "# gates-ignore: required-path-filter\n    paths: ['src/**'] # gates-ignore: required-path-filter why",
    ['warning unused-waiver'],
  ],
  ['branches: [main] # gates-ignore: required-path-filter it is gone', ['warning unused-waiver']],
  ['branches: [main] # gates-ignore: required-branch-filter for the audit', []],
])('the waiver in %j', async (lines, expected) => {
  const { report } = await lint({ [CI]: workflow({ on: `\n  pull_request:\n    ${lines}` }) });
  expect(gist(report)).toEqual(expected);
});

test.each([
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('finds the filter in a file saved with %s', async (_, save) => {
  const { report } = await lint({ [CI]: save(workflow({ on: filtered })) });
  expect(report.findings).toMatchObject([{ rule: 'required-path-filter', severity: 'error', line: 2 }]);
});
