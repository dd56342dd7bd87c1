import { expect, test } from '@jest/globals';
import { resolveProfile } from '@molecule/gates-core/profile';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { poll } from '@molecule/gates-testkit/live/poll';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { CI, workflow } from '@molecule/gates-testkit/sample-workflow';
import { race } from './race';

const context = 'CI / test (push)';

describeLive('runs of `status-reaper` that race', { runner: true }, (live) => {
  const { scheduleRunsPostAsPush } = resolveProfile(live.version).profile;

  (scheduleRunsPostAsPush ? test : test.skip)('agree on the correction, and leave nothing to correct', async () => {
    // Once an hour, so that it fires once.
    const on = `{ schedule: [{ cron: '${new Date(Date.now() + 80_000).getUTCMinutes()} * * * *' }] }`;
    const repo = await live.createRepo();
    const sha = await repo.push('main', { [CI]: workflow({ on }).replace('node -e 0', 'exit 1') });
    await poll('the scheduled run', async () => (await repo.statuses(sha))[context]?.status === 'failure', 240);
    const before = await repo.history(sha);

    await race(['status-reaper'], { env: repo.env() });
    const after = await repo.history(sha);
    const written = after
      .slice(before.length)
      .map(({ context, status, description }) => `${context} ${status} ${description}`);
    expect([...new Set(written)]).toEqual([expect.stringContaining(`${context} success Compensated by status-reaper`)]);
    expect((await runCli(['status-reaper'], { env: repo.env() })).exitCode).toBe(0);
    expect(await repo.history(sha)).toEqual(after);
  });
});
