import { describe, expect, test } from '@jest/globals';
import { CI, openPull, postRun, runInJob, workflow } from './scene';

const context = (job, event = 'pull_request') => `CI / ${job} (${event})`;
const matrix = '{strategy: {matrix: {n: [1, 2]}}}';

async function judge({ version = '1.24.7', jobs = { test: '{}' }, needs, statuses, results, inputs }) {
  const pull = await openPull(version, { [CI]: workflow(jobs, { needs }) });
  const posted = Object.entries(statuses ?? results).map(([job, result]) => [context(job), result]);
  return runInJob(pull, results, { inputs, run: postRun(pull.repo, pull.sha, Object.fromEntries(posted)) });
}

test.each([
  ['success', '', undefined],
  ['failure', '', 'failed'],
  ['cancelled', '', 'was cancelled'],
  ['skipped', '', 'was skipped'],
  ['skipped', 'allow-skipped', undefined],
  ['failure', 'allow-skipped', 'failed'],
  ['cancelled', 'allow-skipped', 'was cancelled'],
  ['failure', 'allow-failed', undefined],
  ['cancelled', 'allow-failed', undefined],
  ['skipped', 'allow-failed', 'was skipped'],
])('a job with the result %s and the allowance "%s"', async (result, allowance, complaint) => {
  const { said, exitCode } = await judge({ results: { test: result }, inputs: { [allowance]: 'test' } });
  expect(said).toEqual(complaint ? [`error[needed-job-not-successful]: the job "test" ${complaint}`] : []);
  expect(exitCode).toBe(complaint ? 1 : 0);
});

test('a result that Gitea has no word for fails', async () => {
  const { said } = await judge({ results: { test: '' }, statuses: {}, inputs: { 'allow-failed': 'test' } });
  expect(said).toEqual(['error[needed-job-not-successful]: the job "test" has the result ""']);
});

test.each(['{}', 'null'])('the empty needs %s fails', async (needs) => {
  const { said, exitCode } = await judge({ jobs: {}, results: {}, inputs: { needs } });
  expect([exitCode, said]).toEqual([1, ['error[needs-empty]: this job needs no job, so it proves nothing']]);
});

test.each([
  ['Object', '"needs" is not a JSON object but "Object".'],
  ['["test"]', '"needs" is not a JSON object but "["test"]".'],
  ['{"test": "success"}', '"needs" holds no result for the job "test".'],
])('the needs %s is wrong usage', async (needs, problem) => {
  const { output, exitCode } = await judge({ results: {}, inputs: { needs } });
  expect([exitCode, output]).toEqual([2, `error: ${problem} Write it as \`needs: \${{ toJSON(needs) }}\`.`]);
});

test('an allowance that names no needed job is a warning', async () => {
  const { report } = await judge({ results: { test: 'success' }, inputs: { 'allow-skipped': 'tset, test' } });
  expect(report).toMatchObject({ verdict: 'pass', findings: [{ rule: 'allowance-unused', fix: 'write "test"' }] });
});

test('a skip is not excused when an exempt job failed before it', async () => {
  const { said } = await judge({
    jobs: { setup: '{} # bp-exempt: only prepares', test: '{needs: setup}' },
    needs: ['test'],
    results: { test: 'skipped' },
    statuses: { setup: 'failure', test: 'skipped' },
    inputs: { 'allow-skipped': 'test' },
  });
  expect(said).toEqual(['error[needed-job-not-successful]: the job "test" was skipped because "setup" failed']);
});

describe('a success in needs', () => {
  const results = { test: 'success' };

  test('does not hide a failed first leg on 1.22', async () => {
    const statuses = { 'test (1)': 'failure', 'test (2)': 'success' };
    expect((await judge({ version: '1.22.6', jobs: { test: matrix }, results, statuses })).output).toBe(
      [
        'error[needed-job-misreported]: "CI / test (1) (pull_request)" failed, though `needs` gives "test" as success',
        '  --> .gitea/workflows/ci.yml:4',
        `   4 |   test: ${matrix}`,
        '  Gitea 1.22.6 reports only the last leg of a matrix in `needs`.',
        "  fix: read that job's log and fix the failure",
        '',
        '1 error. Checked 1 needed job against 2 statuses, for Gitea 1.22.6.',
      ].join('\n'),
    );
  });

  test.each([
    [{}, 'fail'],
    [{ 'allow-failed': 'test' }, 'pass'],
  ])('of a failed continue-on-error job on 1.27, with %j, is a %s', async (inputs, verdict) => {
    const jobs = { test: '{continue-on-error: true}' };
    const { report } = await judge({ version: '1.27.0', jobs, results, statuses: { test: 'failure' }, inputs });
    expect(report.verdict).toBe(verdict);
  });

  test('is not blamed for a job whose name only begins like its own', async () => {
    const { said } = await judge({
      jobs: { test: '{}', slow: '{name: test (slow)} # bp-exempt: flaky' },
      needs: ['test'],
      results,
      statuses: { test: 'success', 'test (slow)': 'failure' },
    });
    expect(said).toEqual([]);
  });

  test('is held against a leg whose name depends on a variable', async () => {
    const jobs = { test: '{name: "t ${{ matrix.n }} ${{ vars.X }}", strategy: {matrix: {n: [1]}}}' };
    const { report } = await judge({ jobs, results, statuses: { 't 1 full': 'failure' } });
    expect(report.findings).toMatchObject([{ rule: 'needed-job-misreported', context: context('t 1 full') }]);
  });

  test.each([
    ['a pending status', '{}', { test: 'running' }, 3, 'the commit still shows "CI / test (pull_request)" as pending'],
    ['a leg without a status', matrix, { 'test (2)': 'success' }, 3, 'has no status "CI / test (1) (pull_request)"'],
    ['no status, where needs is reliable', '{}', {}, 0, 'warning[result-unconfirmed]'],
  ])('with %s', async (_, job, statuses, exitCode, words) => {
    const ending = await judge({ version: '1.22.6', jobs: { test: job }, results, statuses });
    expect(ending).toMatchObject({ exitCode, output: expect.stringContaining(words) });
  });

  test('waits for a status that lags', async () => {
    const pull = await openPull('1.22.6', { [CI]: workflow({ test: matrix }) });
    const run = postRun(pull.repo, pull.sha, { [context('test (1)')]: 'running', [context('test (2)')]: 'success' });
    let looks = 0;
    pull.repo.gitea.route('GET', '/repos/{owner}/{repo}/commits/{sha}/status', ({ query }) => {
      if (query.get('page') === '1' && ++looks === 2) run.finish('failure');
    });
    const { report } = await runInJob(pull, results, { run, inputs: { wait: '30' } });
    expect([looks, report.verdict]).toEqual([2, 'fail']);
  });

  test.each([
    ['push', 'fail'],
    ['pull_request', 'pass'],
    ['workflow_dispatch', 'pass'],
  ])('is held against the statuses of its own event, %s', async (event, verdict) => {
    const head = 'name: CI\non: [push, pull_request, workflow_dispatch]';
    const pull = await openPull('1.24.7', { [CI]: workflow({ test: '{}' }, { head }) });
    postRun(pull.repo, pull.sha, { [context('test', 'push')]: 'failure', [context('test')]: 'success' });
    const { report } = await runInJob(pull, results, { event, branch: pull.head });
    expect(report.verdict).toBe(verdict);
  });

  test.each([
    ['1.22.6', 'success', 'failure', 'pass'],
    ['1.22.6', 'failure', 'success', 'fail'],
    ['1.27.0', 'success', 'failure', 'pass'],
    ['1.27.0', 'failure', 'success', 'fail'],
  ])("on %s is held against its own run's %s, not another's %s", async (version, own, other, verdict) => {
    const pull = await openPull(version, { [CI]: workflow({ test: '{}' }) });
    const run = postRun(pull.repo, pull.sha, { [context('test')]: own });
    postRun(pull.repo, pull.sha, { [context('test')]: other });
    expect((await runInJob(pull, results, { run })).report.verdict).toBe(verdict);
  });

  test("in a run for a label on 1.22 is not held against an earlier run's statuses", async () => {
    const pull = await openPull('1.22.6', { [CI]: workflow({ test: matrix }) });
    postRun(pull.repo, pull.sha, { [context('test (1)')]: 'failure' });
    const { said } = await runInJob(pull, results, { payload: { action: 'label_updated' } });
    expect(said).toEqual([
      'warning[result-unconfirmed]: the success of "test" was not checked against its statuses: this run posts none',
    ]);
  });
});
