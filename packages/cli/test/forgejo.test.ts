import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { startFakeForgejo } from '@molecule/gates-testkit/fake/forgejo';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { gate as watchdog } from '../../../actions/branch-watchdog/src/gate';
import { gate as preFlip } from '../../../actions/lint-pre-flip/src/gate';
import { gate as contextExists } from '../../../actions/lint-required-context-exists-in-bp/src/gate';
import { gate as noPaths } from '../../../actions/lint-required-no-paths/src/gate';
import { gate as audit } from '../../../actions/protection-audit/src/gate';
import { gate as reaper } from '../../../actions/status-reaper/src/gate';
import { gate as explain } from '../src/explain/gate';
import { gate as init } from '../src/init/gate';

// The fake follows Forgejo's source. No Forgejo was recorded.
const CI = '.forgejo/workflows/ci.yml';
const filtered = workflow({ on: "{ pull_request: { paths: ['src/**'] } }" });

async function repoWith(text, options = {}) {
  const fake = await startFakeForgejo();
  const repo = fake.createRepo('acme/app', { files: { [CI]: text }, ...options });
  repo.protect('main', [TEST]);
  return repo;
}

test.each([audit, noPaths])('$name reads its folder, and says that the release was only read', async (gate) => {
  const { output, report, exitCode } = await runGate(gate, { env: (await repoWith(filtered)).env() });
  expect(output).toContain('Forgejo 15.0.1 posts nothing for a filtered workflow');
  expect(output).toContain('for Forgejo 15.0.1. We have not tested this release on a real server');
  expect([exitCode, report.evidence]).toEqual([1, 'read']);
});

test('a change that removes a required job is found, and explained', async () => {
  const repo = await repoWith(workflow());
  const pull = repo.openPull({ files: { [CI]: workflow({ name: 'Other' }) } });
  const run = (gate) => runGate(gate, { env: repo.env(), flags: { pull: String(pull.number) } });
  expect((await run(contextExists)).exitCode).toBe(1);
  expect((await run(explain)).output).toContain('Other / test (pull_request)');
});

test("the audit's issue stays its own, under Forgejo's name for the job's user", async () => {
  const repo = await repoWith(filtered);
  await runGate(audit, { env: repo.env(), flags: { issue: true } });
  await runGate(audit, { env: repo.env(repo.gitea.token('root')), flags: { issue: true } });
  expect(repo.issues).toHaveLength(1);
});

test('the watchdog sees a red branch, and the reaper clears the red of a schedule', async () => {
  const repo = await repoWith(workflow({ on: 'push' }));
  repo.commit({
    '.forgejo/workflows/night.yml': workflow({ name: 'Night', on: "{ schedule: [{ cron: '0 3 * * *' }] }" }),
  });
  repo.runJob('main', { context: 'CI / test (push)', result: 'failure' });
  repo.runJob('main', { context: 'Night / test (push)', result: 'failure', event: 'schedule', workflow: 'night.yml' });
  expect((await runGate(watchdog, { env: repo.env() })).output).toContain('CI / test (push)');
  await runGate(reaper, { env: repo.env() });
  expect(['CI', 'Night'].map((name) => repo.status(repo.sha(), `${name} / test (push)`).state)).toEqual([
    'failure',
    'success',
  ]);
});

test.each([
  [false, 'a green run hides its failure'],
  [true, 'Forgejo 15.0.1 hides the logs of a private repository'],
])('lint-pre-flip asks for the log of the last attempt (private: %s)', async (isPrivate, words) => {
  const plain = 'name: CI\non: push\njobs:\n  test:\n    runs-on: x\n    steps: [{ run: make test }]\n';
  const repo = await repoWith(`${plain}    continue-on-error: true\n`, { private: isPrivate });
  const log = '2026-12-21T13:29:38.0590827Z --- FAIL: TestThing (0.00s)\n2026-12-21T13:29:39.0590827Z Job succeeded\n';
  const job = repo.runJob('main', { context: 'CI / test (push)', result: 'running', log });
  for (const result of ['cancelled', 'running', 'success']) job.finish(result);
  const pull = repo.openPull({ files: { [CI]: plain } });
  const { output } = await runGate(preFlip, { env: repo.env(), flags: { pull: String(pull.number) } });
  expect(output).toContain(words);
  expect(repo.gitea.requests.map((request) => request.path)).toContainEqual(expect.stringContaining('/attempt/2/logs'));
});

test('init writes to its folder, and says where a short `uses:` leads', async () => {
  const dir = tempFolder();
  const { output } = await runGate(init, { dir, flags: { offline: true, 'gitea-version': '15.0.1+gitea-1.22.0' } });
  expect(existsSync(join(dir, '.forgejo/workflows'))).toBe(true);
  expect(output).toContain('fetched from data.forgejo.org');
});
