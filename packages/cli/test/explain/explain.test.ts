import { describe, expect, test } from '@jest/globals';
import { resolveProfile } from '@molecule/gates-core/profile';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { decideOnRows } from '../../src/explain/checks';
import { gate } from '../../src/explain/gate';

const CI = '.gitea/workflows/ci.yml';
const TEST = 'CI / test (pull_request)';
const ci = (on = 'pull_request', jobs = 'test: {}') => `name: CI\non: ${on}\njobs:\n  ${jobs}\n`;
const ACKED = 'sop-checklist / all-items-acked (pull_request)';
const checklist = 'molecule/sop-checklist-gate@v1';
const on = (...given) => ({ [CI]: ci(...given) });

function setUp(fake, { base = on(), required = [TEST], jobs = {}, then, ...options }) {
  const repo = fake.createRepo('acme/app', { files: { 'README.md': '', ...base } });
  if (required) repo.protect('main', required);
  const pull = repo.openPull({ files: { 'README.md': 'new' }, ...options });
  then?.(pull, repo);
  for (const [context, result] of Object.entries(jobs)) repo.runJob(pull.sha, { context, result });
  return repo;
}

async function explain({ version = '1.24.7', ...scene }) {
  const repo = setUp(await startFakeGitea({ version }), scene);
  const ending = await runGate(gate, { flags: { pull: '1' }, env: repo.env() });
  const findings = ending.report.findings.filter(({ rule }) => rule !== 'undecided');
  return { ...ending, findings, output: ending.output.replaceAll(repo.gitea.url, '') };
}

test('names the open pull request that adds a required job', async () => {
  const { findings } = await explain({
    required: ['CI / tests (pull_request)'],
    then: (_, repo) => {
      repo.openPull({ files: on('pull_request', 'test: {}\n  tests: {}') });
      repo.openPull({ files: { 'other.txt': '' } });
    },
  });
  expect(findings).toMatchObject([
    {
      rule: 'check-never-posted',
      message: expect.stringContaining('the open pull request #2 adds the job `tests`'),
      fix: 'merge #2 first, and then update this branch from main',
    },
  ]);
});

test('tells the state of each pattern, and why one will never be posted', async () => {
  const { output, exitCode } = await explain({
    base: { ...on('\n  pull_request:\n    paths: [src/**]'), '.gitea/workflows/lint.yml': ci().replace('CI', 'Lint') },
    required: [TEST, 'Lint / *'],
    jobs: { 'Lint / test (pull_request)': 'success' },
  });
  expect(exitCode).toBe(1);
  expect(output.split('\n')).toEqual([
    `error[check-never-posted]: "${TEST}" will never be posted: the filter \`paths\` excludes this pull request, which changes README.md`,
    '  --> .gitea/workflows/ci.yml:4',
    '   4 |     paths: [src/**]',
    '  Gitea 1.24.7 posts nothing for a filtered workflow.',
    '  fix: remove the filter, in this pull request if you like, and skip the steps inside the job',
    '',
    'missing, for good  CI / test (pull_request)',
    'passed             Lint / *',
    '  success            Lint / test (pull_request)',
    '',
    "Could not see protected files and required signatures: only an administrator may read the branch's rule.",
    '',
    '#1 cannot merge. The checks of #1 block the merge: main requires 2 patterns, for Gitea 1.24.7.',
  ]);
});

test.each([
  ['success', 0, 'passing', []],
  ['running', 0, 'waiting', [`"${TEST}" is pending: it says "Has started running"`]],
  ['failure', 1, 'blocked', [`"${TEST}" failed`]],
  ['cancelled', 1, 'blocked', [`"${TEST}" was cancelled`]],
  ['skipped', 0, 'passing', [`"${TEST}" passes, but it was only skipped`]],
])('a required job with the result %s', async (result, exitCode, state, messages) => {
  const ending = await explain({ jobs: { [TEST]: result } });
  expect(ending).toMatchObject({ exitCode, report: { details: { state } } });
  expect(ending.findings.map(({ message }) => message)).toEqual(messages);
});

describe('a pattern without a status', () => {
  const PUSH = ['CI / test (push)'];
  const TARGET = ['CI / test (pull_request_target)'];
  const disable = (_, repo) => repo.disabledWorkflows.add('ci.yml');
  const old = '.github/workflows/ci.yml';

  test.each([
    ['`branches` excludes a pull request into main', 2, { base: on('{pull_request: {branches: [dev]}}') }],
    [
      '`branches` excludes a push to topic',
      2,
      { base: on('{push: {branches: [main]}}'), required: PUSH, head: 'topic' },
    ],
    ['`paths` excludes the head commit', 2, { base: on('{push: {paths: [src/**]}}'), required: PUSH }],
    ['Gitea has no filter `path`', 2, { base: on('{pull_request: {path: [README.md]}}') }],
    ['`types` leaves out synchronize', 2, { base: on('{pull_request: {types: [opened]}}') }],
    ['comes from a fork', 2, { base: on('push'), required: PUSH, fork: true }],
    ['the title contains [skip ci]', 2, { title: 'Docs [skip ci]' }],
    ["the head commit's message contains [no ci]", 2, { then: (pull) => pull.push({}, 'Docs\n\n[no ci]') }],
    [`${CI} is disabled`, 1, { then: disable }],
    [
      'main got the job "test" after this branch was created from it',
      4,
      { base: {}, then: (_, repo) => repo.commit(on()) },
    ],
    ['and posts "CI / tests (pull_request)"', 4, { files: on('pull_request', 'tests: {}') }],
    ['removes the job "test"', 4, { files: { [CI]: null } }],
    [`makes Gitea ignore ${CI}`, 5, { files: { [CI]: `${ci()}name: CI\n` } }],
    ['and no longer .github/workflows', 4, { base: { [old]: ci() }, files: { '.gitea/workflows/a.md': '' } }],
    ['from main, which does not have this job yet', 4, { files: on('pull_request_target'), required: TARGET }],
    ['no job posts', 4, { required: ['CI / Test (pull_request)'] }],
    ['ignores', 5, { base: { [CI]: `${ci()}name: CI\n` } }],
    ['ignores', 5, { base: { [CI]: `${ci()}name: CI # gates-ignore: workflow-ignored later\n` } }],
    ['.gitea/workflows', 1, { base: { [old]: ci(), '.gitea/workflows/a.md': '' } }],
  ])('will never be posted: %s', async (why, line, scene) => {
    const { findings, exitCode } = await explain(scene);
    const message = expect.stringContaining(why);
    expect(findings).toMatchObject([{ rule: 'check-never-posted', message, line, fix: expect.any(String) }]);
    expect(exitCode).toBe(1);
  });

  test.each([
    ['the job "test" runs for this pull request', {}],
    ['the job "test" runs for this pull request', { base: on('[push, pull_request]'), required: ['*'], fork: true }],
    ['the job "test" runs for this pull request', { base: on('push'), required: PUSH, title: '[skip ci]' }],
    [
      'the job "test" runs for this pull request',
      { base: on('pull_request_target'), required: TARGET, files: { [CI]: null } },
    ],
    ['no job posts it, so something else must', { required: ['ci/woodpecker'] }],
    [
      'the action `sop-checklist-gate` posts it',
      { base: on('pull_request', `ack: {steps: [uses: ${checklist}]}`), required: [ACKED] },
    ],
  ])('has not been posted yet: %s (%#)', async (why, scene) => {
    const { findings, exitCode, output } = await explain(scene);
    expect(findings).toMatchObject([{ rule: 'check-to-come', message: expect.stringContaining(why) }]);
    expect([exitCode, output]).toEqual([0, expect.stringContaining('do not let it merge yet')]);
  });

  test.each([
    ['waiting', 'check-to-come'],
    ['skipped', 'check-never-posted'],
  ])('of a called job whose caller is %s', async (result, rule) => {
    const { findings } = await explain({
      version: '1.27.0',
      base: {
        ...on('pull_request', 'a: {}\n  test: {needs: a, uses: ./.gitea/workflows/lib.yml}'),
        '.gitea/workflows/lib.yml': 'name: Lib\non: workflow_call\njobs: {x: {}}\n',
      },
      required: ['Lib / x (pull_request)'],
      jobs: { [TEST]: result },
    });
    expect(findings).toMatchObject([{ rule, line: 5 }]);
  });
});

describe('a pending status', () => {
  const BUILD = 'CI / build (pull_request)';
  const blocked = (pull, repo) =>
    repo.postStatus(pull.sha, { context: TEST, state: 'pending', description: 'Blocked by required conditions' });
  const after = (job) => ({ base: on('pull_request', `build: {}\n  test: ${job}`), jobs: { [BUILD]: 'running' } });

  test.each([
    ['the run from this fork waits for approval', 0, { fork: true }],
    [`it waits for "${BUILD}"`, 0, after('{needs: build}')],
    ['will stay pending: `test` needs itself', 1, after('{needs: test}')],
    ['its `if` calls `cancelled()`', 1, { version: '1.27.0', ...after('{needs: build, if: "!cancelled()"}') }],
  ])('%s', async (why, exitCode, scene) => {
    const ending = await explain({ then: blocked, ...scene });
    expect(ending).toMatchObject({ exitCode, findings: [{ message: expect.stringContaining(why) }] });
  });
});

test.each(['1.22.6', '1.27.0'])('names a green that was skipped after a failure, on %s', async (version) => {
  const { output, exitCode } = await explain({
    version,
    base: on('pull_request', 'build: {}\n  test: {needs: build}'),
    jobs: { 'CI / build (pull_request)': 'failure', [TEST]: 'skipped' },
  });
  expect(exitCode).toBe(0);
  expect(output).toContain('It needs "CI / build (pull_request)", which did not succeed.');
  expect(output).toContain(`skipped  ${TEST}`);
  expect(output).toContain('note[failure-not-required]');
});

test.each([
  ['1.22.6', 0, 'check-overlooked'],
  ['1.24.7', 1, 'check-failed'],
])('a red second match on %s', async (version, exitCode, rule) => {
  const jobs = { [TEST]: 'success', 'CI / lint (pull_request)': 'failure' };
  expect(await explain({ version, required: ['CI / *'], jobs })).toMatchObject({ exitCode, findings: [{ rule }] });
});

test('on 1.27 a newer green row does not hide a red one of the same context', () => {
  const rows = ['failure', 'success'].map((state) => ({ context: TEST, state }));
  const protection = { protected: true, checksEnabled: true, patterns: [TEST] };
  expect(decideOnRows(protection, rows, resolveProfile('1.27.0').profile).allowed).toBe(false);
});

test.each([
  ['1.24.7', 0, 'warning'],
  ['1.27.0', 1, 'error'],
])('a lone pattern that does not compile on %s', async (version, exitCode, severity) => {
  const ending = await explain({ version, required: ['CI / [test'], jobs: { [TEST]: 'success' } });
  expect(ending).toMatchObject({ exitCode, findings: [{ rule: 'check-dropped', severity }] });
});

test.each([
  ['main requires no status of #1', { required: null }],
  ['#1 is closed', { then: (pull) => pull.close() }],
  ['#1 is already merged', { then: (pull) => pull.merge() }],
])('says that %s', async (words, scene) => {
  const ending = await explain({ jobs: { [TEST]: 'success' }, ...scene });
  expect(ending).toMatchObject({ exitCode: 0, output: expect.stringContaining(words) });
});

test("a status's words stay text, and its link is not repeated", async () => {
  const status = {
    context: 'x\u001b[2J',
    state: 'failure',
    description: 'a\n::error::b',
    target_url: 'http://other.test/',
  };
  const { output } = await explain({ required: ['*'], then: (pull, repo) => repo.postStatus(pull.sha, status) });
  expect(output).not.toMatch(/^::error|other\.test/m);
  expect(output).not.toContain('\u001b');
});

test.each([{}, { pull: '1', offline: true }])('%j is wrong usage', async (flags) => {
  expect((await runGate(gate, { flags })).exitCode).toBe(2);
});
