import { expect, test } from '@jest/globals';
import { statesAtRest } from '@molecule/gates-testkit/live/at-rest';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { resolveProfile } from '../../src/model/profile/profile';
import { ci, job, script, steps } from './sketch';

// The witnesses that the tables cannot stage.
describeLive('what the audit takes a server to do', { runner: true }, (live) => {
  const { profile } = resolveProfile(live.version);
  const when = (holds) => (holds ? test : test.skip);
  const quick = job('test', steps('run: sleep 1'));

  when(profile.disabledWorkflowsReadable)('a disabled workflow and pull_request_target', async () => {
    const repo = await live.createRepo({ files: ci('pull_request_target', quick) });
    await repo.api('PUT', '/actions/workflows/ci.yml/disable');
    const pull = await repo.openPull({ files: { 'a.txt': 'a' } });
    expect(Object.values(await statesAtRest(repo, pull.sha))).toEqual(
      profile.disabledWorkflowsRunForTarget ? ['success'] : [],
    );
  });

  when(profile.honoursConcurrency)('a review cancels the run whose group it shares', async () => {
    const concurrency = 'concurrency:\n  group: ci-${{ github.event.pull_request.number }}\n  cancel-in-progress: true';
    const slow = job('test', steps('run: test $GITHUB_EVENT_NAME != pull_request || sleep 60'));
    const repo = await live.createRepo({ files: ci('[pull_request, pull_request_review]', concurrency, slow) });
    const pull = await repo.openPull({ files: { 'a.txt': 'a' } });
    await repo.api('POST', `/pulls/${pull.number}/reviews`, { as: 'peer', body: { event: 'APPROVED' } });
    expect((await pull.waitFor('CI / test (pull_request)')).status).toBe('failure');
  });

  // On 1.26 no later job of the server starts, so this comes last.
  when(!profile.leadingBlankIgnoresFile)('a garbled job stays pending', async () => {
    const repo = await live.createRepo({ files: ci('pull_request', job('test', steps(script('', 'true')))) });
    await repo.protect('main', ['*']);
    const pull = await repo.openPull({ files: { 'a.txt': 'a' } });
    expect(await statesAtRest(repo, pull.sha, 30)).toEqual({ 'ci.yml / test (pull_request)': 'pending' });
    expect((await pull.merge()).merged).toBe(false);
  });
});
