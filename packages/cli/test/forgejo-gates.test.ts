import { describe, expect, test } from '@jest/globals';
import { startFakeForgejo } from '@molecule/gates-testkit/fake/forgejo';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { runGateInJob } from '@molecule/gates-testkit/run/gate-in-job';
import { tempRepo } from '@molecule/gates-testkit/temp-repo';
import * as summary from '../../../actions/all-required/test/scene';
import { gate as watchdog } from '../../../actions/branch-watchdog/src/gate';
import { gate as changedPaths } from '../../../actions/changed-paths/src/gate';
import * as checks from '../../../actions/check/test/scene';
import { gate as forbidden } from '../../../actions/forbidden-patterns/src/gate';
import * as patterns from '../../../actions/forbidden-patterns/test/scene';
import { gate as generated } from '../../../actions/generated-files/src/gate';
import { gate as releaseTag } from '../../../actions/release-tag/src/gate';
import * as releases from '../../../actions/release-tag/test/scene';
import * as approvals from '../../../actions/required-approvals/test/scene';
import { gate as rerun } from '../../../actions/rerun-stranded/src/gate';
import * as checklist from '../../../actions/sop-checklist-gate/test/scene';

// The fake follows Forgejo's source. No Forgejo was recorded.
const CI = '.forgejo/workflows/ci.yml';
const repoWith = async (files) => (await startFakeForgejo()).createRepo('acme/app', { files });

describe('all-required', () => {
  const test1 = 'CI / test (pull_request)';
  const success = { test: 'success' };
  const pullWith = async (files, change = { a: 'a' }) => (await repoWith(files)).openPull({ files: change });

  test('reads its folder, and sees a skip that was posted as a success', async () => {
    const pull = await pullWith({ [CI]: summary.workflow({ test: '{}', lint: '{}' }, { needs: ['test'] }) });
    const run = summary.postRun(pull.repo, pull.sha, { [test1]: 'skipped' });
    const { report } = await summary.runInJob(pull, success, { run });
    expect(report.findings).toMatchObject([
      { job: 'test', severity: 'error' },
      { rule: 'job-not-in-needs', file: CI },
    ]);
  });

  test('knows that the legs of a named job share one context', async () => {
    const pull = await pullWith({ [CI]: summary.workflow({ test: '{name: test, strategy: {matrix: {n: [1, 2]}}}' }) });
    const run = summary.postRun(pull.repo, pull.sha, { [test1]: 'success' });
    const passed = await summary.runInJob(pull, success, { run });
    const failed = await summary.runInJob(pull, { test: 'failure' }, { run });
    expect([passed.exitCode, passed.said, failed.exitCode]).toEqual([0, [], 1]);
  });

  test.each([
    ['label_updated', 1],
    ['review_requested', 0],
    ['review_request_removed', 0],
  ])('is held to the statuses only in a run that posts them: %s', async (action, exitCode) => {
    const pull = await pullWith({ [CI]: summary.workflow({ test: '{}' }) });
    summary.postRun(pull.repo, pull.sha, { [test1]: 'failure' });
    expect((await summary.runInJob(pull, success, { payload: { action } })).exitCode).toBe(exitCode);
  });

  test('with expect-all, finds the workflow that a new folder hides', async () => {
    const hidden = { '.gitea/workflows/lint.yml': 'name: Lint\non: pull_request\njobs:\n  lint: {}\n' };
    const pull = await pullWith(hidden, {
      [CI]: summary.workflow({ test: '{}' }, { head: 'name: CI\non: pull_request' }),
    });
    const run = summary.postRun(pull.repo, pull.sha, { [test1]: 'success', 'CI / all (pull_request)': 'running' });
    expect((await summary.runInJob(pull, success, { run, inputs: { 'expect-all': 'true' } })).said).toEqual([
      'error[workflow-ignored]: Forgejo no longer reads .gitea/workflows/lint.yml, because this change adds .forgejo/workflows',
    ]);
  });
});

test("the checklist posts its verdicts, and keeps one comment under Forgejo's name for the job's user", async () => {
  const config = checklist.config
    .replace('teams: [managers, leads]', 'users: [dana]')
    .replace('    required_teams: [qa]\n', '');
  const { repo, pull, runInJob } = checklist.sceneOn(await startFakeForgejo(), { config });
  const job = { token: repo.jobToken(), inputs: { comment: 'true' } };
  await runInJob(job);
  pull.comment('dana', checklist.bothAcks);
  await runInJob({ ...job, event: 'issue_comment' });
  expect(checklist.verdicts(pull)).toEqual([checklist.red, checklist.green]);
  expect(pull.comments.map(({ user }) => user)).toEqual(['forgejo-actions', 'dana']);
});

test("required-approvals judges a team's review, and says so when the job's token cannot", async () => {
  const { repo, pull, run } = approvals.sceneOn(await startFakeForgejo());
  await run();
  approvals.approve(pull, 'sam');
  await run();
  expect(approvals.verdicts(pull)).toEqual([approvals.waiting, approvals.green]);
  const { exitCode, output } = await run({}, repo.env());
  expect([exitCode, output]).toEqual([3, expect.stringContaining('may not list the teams')]);
});

test('release-tag follows the label, and does not wait for its own job', async () => {
  const repo = releases.seed(await startFakeForgejo(), ['v1.2.3', 'v1']);
  // In another repository, so that the id of a run is not its number.
  repo.gitea.createRepo('acme/other', { files: { a: 'a' } }).runJob('main', { context: 'CI / test (push)' });
  const sha = releases.merge(repo, { labels: ['release:minor'] });
  repo.runJob(sha, { context: 'CI / test (push)' });
  const { run } = repo.runJob(sha, { context: 'Release / tag (push)', result: 'running' });
  const { exitCode } = await runGateInJob(releaseTag, repo, {
    inputs: { token: repo.jobToken(), 'require-green': 'true', 'major-tag': 'true', wait: '0' },
    env: { GITHUB_RUN_ID: String(run.id), GITHUB_RUN_NUMBER: String(run.number) },
  });
  expect([exitCode, releases.tagsAt(repo).sort()]).toEqual([0, ['v1', 'v1.3.0']]);
});

test('forbidden-patterns judges a pull request with no checkout, by the config in `.gitea`', async () => {
  const repo = await repoWith({ ...patterns.configOf([patterns.oldPath]), [CI]: 'on: push\n' });
  const pull = repo.openPull({ files: { 'app.go': 'old/lib\n' } });
  const { exitCode, report } = await runGateInJob(forbidden, repo, { pull, inputs: { token: repo.jobToken() } });
  expect([exitCode, patterns.placesIn(report)]).toEqual([1, ['old-path app.go:1']]);
});

test('generated-files finds a stale file, and asks the server nothing', async () => {
  const files = { 'gen/a': 'old\n' };
  const repo = await repoWith(files);
  const inputs = { command: 'echo new > gen/a', paths: 'gen' };
  const { exitCode, report } = await runGateInJob(generated, repo, { workspace: tempRepo(files).dir, inputs });
  expect([exitCode, report.findings, repo.gitea.requests]).toMatchObject([1, [{ file: 'gen/a' }], []]);
});

test("branch-watchdog finds its issues again with a person's token, and takes no skip for a pass", async () => {
  const context = 'CI / test (push)';
  const repo = await repoWith({ [CI]: summary.workflow({ test: '{}' }) });
  repo.protect('main', ['CI / test (pull_request)']);
  repo.runJob(repo.openPull({ files: { a: 'a' } }).merge({ by: 'root' }), { context, result: 'failure' });
  await runGate(watchdog, { env: repo.env() });
  const states = [];
  for (const result of ['skipped', 'success']) {
    repo.runJob(repo.commit({ result }), { context, result });
    await runGate(watchdog, { env: repo.env(repo.gitea.token('root')) });
    states.push(repo.issues.slice(1).map(({ title, state }) => `${title}: ${state}`));
  }
  const merge = 'Pull request #1 was merged over its checks: open';
  expect(states).toEqual([
    ['main is red: open', merge],
    ['main is red: closed', merge],
  ]);
});

test('check passes a harmless change, and fails one that renames a required job', async () => {
  const moved = (files) => ({ [CI]: Object.values(files)[0] });
  const harmless = checks.openPull(await startFakeForgejo(), { a: 'a' }, { base: moved(checks.ci()) });
  const renaming = harmless.repo.openPull({ files: moved(checks.renamed) });
  expect([(await checks.check(harmless)).exitCode, (await checks.check(renaming)).exitCode]).toEqual([0, 1]);
});

test.each([
  ['src/**', true],
  ['docs/**', false],
])('changed-paths answers for %s', async (paths, changed) => {
  const repo = await repoWith({ a: 'a' });
  const pull = repo.openPull({ files: { 'src/a': 'a' } });
  const { report } = await runGateInJob(changedPaths, repo, { pull, inputs: { token: repo.jobToken(), paths } });
  expect([report.findings, report.details]).toMatchObject([[], { changed }]);
});

test('rerun-stranded says that it can only report', async () => {
  const repo = await repoWith({ [CI]: summary.workflow({ test: '{}' }) });
  const context = 'CI / test (pull_request)';
  repo.protect('main', [context]);
  repo.runJob(repo.openPull({ files: { a: 'a' } }).sha, { context, result: 'cancelled' });
  const { output } = await runGate(rerun, { env: repo.env() });
  expect([output, repo.gitea.writes]).toEqual([expect.stringContaining('Forgejo 15.0.1 cannot re-run a run'), []]);
});
