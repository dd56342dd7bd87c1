import { expect, test } from '@jest/globals';
import { runInTerminal } from '@molecule/gates-core/gate';
import { CI, gist, job, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { gate } from '../../src/history/gate';
import { BUILD, history, pullWith, scene } from './scene';

const twoJobs = { [CI]: workflow({ jobs: [job('build'), job('test')] }) };

async function busyRepo() {
  const repo = await scene('1.24.7', twoJobs, ['CI / *', 'ci/other']);
  for (const results of [['failure', 'success'], ['failure', 'success'], ['cancelled', 'success'], ['success']]) {
    const pull = pullWith(repo, { [BUILD]: 'skipped' });
    for (const result of results) repo.runJob(pull.sha, { context: TEST, result });
  }
  return repo;
}

test('counts the results of each required check, and names a flaky and an always skipped one', async () => {
  const { output, report, exitCode } = await history(await busyRepo());
  expect(output).toContain(`
Required check             Passed  Failed  Skipped  Cancelled  Failed, then passed  Usual time
CI / build (pull_request)  0       0       4        0          0                    -
CI / test (pull_request)   4       2       0        1          2                    1 s
ci/other                   0       0       0        0          0                    -
`);
  expect(report.findings).toMatchObject([
    { rule: 'check-always-skipped', severity: 'warning', context: BUILD },
    { rule: 'check-flaky', severity: 'warning', context: TEST },
  ]);
  expect(exitCode).toBe(0);
});

test('Markdown draws the runs and the merges', async () => {
  const repo = await busyRepo();
  repo.protect('main', [TEST]);
  repo.pulls[0].merge();
  const { output } = await history(repo, { format: 'markdown' });
  expect(output).toContain(`| \`${TEST}\` | 4 | 2 | 0 | 1 | 2 | 1 s | 🟥🟩🟥🟩⬛🟩🟩 |`);
  expect(output).toContain('```mermaid\npie showData title Merged pull requests\n"Checks met": 1\n```');
});

test('a failure that a new commit fixed is counted, and is no flake', async () => {
  const repo = await scene('1.27.0');
  repo.runJob(pullWith(repo, { [TEST]: 'failure' }).push({ 'fix.txt': 'fix\n' }), { context: TEST });
  const { report } = await history(repo);
  expect(report.details.checks).toMatchObject([{ passed: 1, failed: 1, failedThenPassed: 0 }]);
  expect(gist(report)).toEqual([]);
});

test('a check of the title may fail and then pass on one commit', async () => {
  const repo = await scene('1.27.0', {
    [CI]: workflow({ on: '{pull_request: {types: [opened, synchronize, edited]}}' }),
  });
  repo.runJob(pullWith(repo, { [TEST]: 'failure' }).sha, { context: TEST });
  const { report } = await history(repo);
  expect([report.details.checks[0].failedThenPassed, gist(report)]).toEqual([1, []]);
});

test("the usual time is the median, from the job's own time or else from the statuses", async () => {
  const repo = await scene('1.27.0', {}, ['timed', 'untimed']);
  for (const time of ['1h0m0s', '1m30s', '2s']) {
    const { sha } = pullWith(repo, {});
    repo.postStatus(sha, { context: 'timed', state: 'success', description: `Successful in ${time}` });
    const { created } = repo.postStatus(sha, { context: 'untimed', state: 'pending' });
    repo.postStatus(sha, { context: 'untimed', state: 'success', created: created + 7 });
  }
  expect((await history(repo)).report.details.checks.map(({ usualSeconds }) => usualSeconds)).toEqual([90, 7]);
});

test('shows its progress, writes nothing, and asks a few requests for each pull request', async () => {
  const repo = await scene('1.27.0');
  for (let index = 0; index < 40; index++) pullWith(repo, { [TEST]: 'success' }).merge();
  const steps = [];
  const progress = (done, total) => steps.push(`${done}/${total}`);
  await runInTerminal(gate, { flags: {}, env: repo.env(), progress });
  expect(steps).toEqual(Array.from({ length: 31 }, (_, done) => `${done}/30`));
  expect(repo.gitea.writes).toEqual([]);
  expect(repo.gitea.requests.length).toBeLessThanOrEqual(30 * 5 + 10);
});

test('a repository without pull requests says so', async () => {
  const { exitCode, output } = await history(await scene('1.27.0'));
  expect([exitCode, output]).toEqual([0, expect.stringContaining('Read 0 pull requests of acme/app')]);
});
