import { describe, expect, test } from '@jest/globals';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';
import { runGateInJob } from '@molecule/gates-testkit/run/gate-in-job';
import { gate } from '../src/gate';
import { merge, released, run, tagsAt } from './scene';

const context = 'CI / test (push)';
const green = { 'require-green': true, 'major-tag': true };
const gist = ({ findings }) => findings.map(({ severity, rule }) => `${severity} ${rule}`);

async function checked(result, options?) {
  const repo = await released(['v1.2.3', 'v1'], options);
  return { repo, job: repo.runJob(merge(repo), { context, result }) };
}

test('a red commit is tagged with a warning that names the check', async () => {
  const { repo } = await checked('failure');
  const { report, exitCode } = await run(repo);
  expect([exitCode, tagsAt(repo)]).toEqual([0, ['v1.2.4']]);
  expect(report.findings).toMatchObject([{ rule: 'release-check-failed', severity: 'warning', context }]);
});

test('checks that cannot be read stop the release only with require-green', async () => {
  const { repo } = await checked('success');
  repo.gitea.failRequest(/\/status\?/, '500', { always: true });
  expect([(await run(repo, green)).exitCode, tagsAt(repo)]).toEqual([3, []]);
  expect([gist((await run(repo)).report), tagsAt(repo)]).toEqual([['warning release-unchecked'], ['v1.2.4']]);
});

describe('require-green', () => {
  test("is in the README's workflow", () => {
    expect(readmeExamples('release-tag')[0]).toContain('require-green: true');
  });

  test.each([
    ['success', 0, ['v1', 'v1.2.4'], []],
    ['skipped', 0, ['v1', 'v1.2.4'], ['warning release-unchecked']],
    ['failure', 1, [], ['error release-check-failed']],
    ['cancelled', 1, [], ['error release-check-failed']],
    ['running', 3, [], []],
  ])('after a check that is %s ends with %d', async (result, code, tags, findings) => {
    const { repo } = await checked(result);
    const { report, exitCode } = await run(repo, { ...green, wait: '0' });
    expect([exitCode, tagsAt(repo).sort(), gist(report)]).toEqual([code, tags, findings]);
  });

  test('waits for a running check, and then counts from a version that came in the meantime', async () => {
    const repo = await released();
    const older = merge(repo, { labels: ['release:minor'] });
    const job = repo.runJob(merge(repo), { context, result: 'running' });
    let looks = 0;
    repo.gitea.route('GET', '/repos/acme/app/commits/{sha}/status', ({ query }) => {
      if (query.get('page') !== '1' || ++looks !== 2) return;
      job.finish('success');
      repo.tag('v2.0.0', older);
    });
    await run(repo, { 'require-green': true });
    expect(tagsAt(repo)).toEqual(['v2.0.1']);
  });

  test.each(['1.22.6', '1.27.0'])('on %s does not wait for its own run, but minds a failure in it', async (version) => {
    const { repo } = await checked('success', { version });
    const own = repo.runJob('main', { context: 'release.yml / Tag it (push)', result: 'running' });
    const sibling = repo.runJob('main', { context: 'release.yml / lint (push)', result: 'failure', sameRunAs: own });
    repo.runJob('main', { context: 'release.yml / publish (push)', result: 'waiting', sameRunAs: own });
    const env = { GITHUB_RUN_ID: String(own.run.id), GITHUB_RUN_NUMBER: String(own.run.number) };
    const inputs = { token: repo.jobToken(), 'require-green': 'true', wait: '0' };
    const release = () => runGateInJob(gate, repo, { workflow: '', job: 'tag', inputs, env });
    expect((await release()).exitCode).toBe(1);
    sibling.finish('success');
    expect([(await release()).exitCode, tagsAt(repo)]).toEqual([0, ['v1.2.4']]);
  });
});
