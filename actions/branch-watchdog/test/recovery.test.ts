import { describe, expect, test } from '@jest/globals';
import { scene } from './scene';

const context = 'CI / test (push)';

describe.each(['1.22.6', '1.27.0'])('on %s, after a red commit', (version) => {
  test.each([
    [['skipped'], 'open'],
    [['skipped', 'filtered', 'cancelled'], 'open'],
    [['filtered'], 'open'],
    [['skipped', 'success'], 'closed'],
    [['success', 'skipped'], 'closed'],
    [['success', 'filtered'], 'closed'],
    [['success', 'failure', 'skipped'], 'open'],
  ])('%j leaves the issue %s', async (results, state) => {
    const { repo, push, watch, issues } = await scene(version);
    push('success');
    push('failure');
    await watch();
    for (const result of results) {
      repo.runJob(push(result === 'filtered' ? undefined : result), { context: 'Both / test (push)' });
    }
    expect([(await watch()).exitCode, ...issues().map((issue) => issue.state)]).toEqual([0, state]);
  });
});

test('a skip on the red commit itself does not bring back the pass before it', async () => {
  const { repo, push, watch, issues } = await scene();
  push('success');
  const sha = push('failure');
  await watch();
  repo.runJob(sha, { context, result: 'skipped' });
  expect([(await watch()).output, issues()[0].state]).toEqual([
    expect.stringContaining(`waits for "${context}"`),
    'open',
  ]);
});

test('a skipped check is remembered while another one is red', async () => {
  const { repo, push, watch, issues } = await scene();
  const states = [];
  for (const [result, deploy] of [
    ['failure', 'failure'],
    ['skipped', 'failure'],
    ['skipped', 'success'],
    ['success', 'success'],
  ]) {
    repo.postStatus(push(result), { context: 'deploy', state: deploy });
    await watch();
    states.push(issues()[0].state);
  }
  expect(states).toEqual(['open', 'open', 'open', 'closed']);
  expect(issues()[0].body).toContain(`not passed since: \`${context}\`.`);
});

test('a job that was removed from the workflows is not waited for', async () => {
  const { repo, push, watch, issues } = await scene();
  push('failure');
  await watch();
  repo.runJob(repo.commit({ '.gitea/workflows/ci.yml': null }), { context: 'Both / test (push)' });
  await watch();
  expect(issues()[0].state).toBe('closed');
});

test('a commit that skips the job, or filters it out, does not hide the first red one', async () => {
  const { repo, push, watch } = await scene();
  const [, first] = [push('success'), push('failure'), push('skipped')];
  repo.runJob(push(), { context: 'Both / test (push)' });
  push('failure');
  expect((await watch()).report.details.firstRed).toBe(first);
});
