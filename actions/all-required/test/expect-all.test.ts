import { expect, test } from '@jest/globals';
import { CI, openPull, postRun, runInJob, workflow } from './scene';

const LINT = '.gitea/workflows/lint.yml';
const ci = workflow({ test: '{}' }, { head: 'name: CI\non: pull_request' });
const lint = (on) => `name: Lint\non: ${on}\njobs:\n  lint: {}\n`;
const own = { 'CI / test (pull_request)': 'success', 'CI / all (pull_request)': 'running' };
const inputs = { 'expect-all': 'true' };
const neverPosted = (event) => [`error[context-never-posted]: "Lint / lint (${event})" was never posted`];

function judge(pull, options = {}) {
  return runInJob(pull, { test: 'success' }, { inputs, run: postRun(pull.repo, pull.sha, own), ...options });
}

test.each([
  ['pull_request', {}, neverPosted('pull_request')],
  ['pull_request_target', {}, neverPosted('pull_request_target')],
  ['push', {}, neverPosted('push')],
  ['push', { fork: true }, []],
  ['{push: {paths: [README.md]}}', {}, []],
  ['{push: {branches: [main]}}', {}, []],
  ['{pull_request: {paths: [README.md]}}', {}, neverPosted('pull_request')],
  ['{pull_request: {paths: [src/**]}}', {}, []],
  ['{pull_request: {types: [synchronize]}}', {}, []],
  ['pull_request', { files: { [LINT]: null } }, []],
])('a silent workflow on %s, for the pull request %j', async (on, options, said) => {
  const pull = await openPull('1.27.0', { [CI]: ci, [LINT]: lint(on) }, options);
  expect((await judge(pull, { payload: { action: 'opened' } })).said).toEqual(said);
});

test('a workflow for opened alone is not expected after a second push', async () => {
  const pull = await openPull('1.24.7', { [CI]: ci, [LINT]: lint('{pull_request: {types: [opened]}}') });
  expect((await judge(pull, { payload: { action: 'synchronized' } })).said).toEqual([]);
  expect((await judge(pull, { payload: { action: 'edited' } })).said).toEqual([]);
});

test('a context in any state counts as posted', async () => {
  const pull = await openPull('1.24.7', { [CI]: ci, [LINT]: lint('pull_request') });
  postRun(pull.repo, pull.sha, { 'Lint / lint (pull_request)': 'waiting' });
  expect((await judge(pull)).output).toBe(
    'No errors. Checked 1 needed job against 3 statuses, and looked for 3 contexts, for Gitea 1.24.7.',
  );
});

test.each([
  ['1.24.7', 0, 'is not expected, because its workflow is disabled'],
  ['1.22.6', 1, 'whether a workflow is disabled was not checked'],
])('a disabled workflow on %s', async (version, exitCode, words) => {
  const pull = await openPull(version, { [CI]: ci, [LINT]: lint('pull_request') });
  pull.repo.disabledWorkflows.add('lint.yml');
  expect(await judge(pull)).toMatchObject({ exitCode, output: expect.stringContaining(words) });
});

const broken = `${lint('pull_request')}name: Again\n`;
const old = '.github/workflows/lint.yml';

test.each([
  ['breaks a workflow', { [CI]: ci, [LINT]: lint('pull_request') }, { [LINT]: broken }, [['error', LINT]]],
  ['leaves a broken one', { [CI]: ci, [LINT]: broken }, { 'a.txt': '' }, [['warning', LINT]]],
  ['hides .github/workflows', { [old]: lint('release') }, { [CI]: ci }, [['error', old]]],
  ['copies it over', { [old]: lint('release') }, { [CI]: ci, [LINT]: lint('release') }, []],
])('a change that %s', async (_, base, files, found) => {
  const { report } = await judge(await openPull('1.24.7', base, { files }));
  expect(report.findings).toMatchObject(
    found.map(([severity, file]) => ({ rule: 'workflow-ignored', severity, file })),
  );
});

test('without expect-all nothing is expected, and on a push it says so', async () => {
  const pull = await openPull('1.24.7', { [CI]: ci, [LINT]: broken });
  expect((await judge(pull, { inputs: {} })).said).toEqual([]);
  expect((await judge(pull, { event: 'push' })).said).toEqual([
    'note[not-checked]: `expect-all` judges a pull request, and this run has none',
  ]);
});
