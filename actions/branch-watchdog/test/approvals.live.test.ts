import { expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/gate';

const config =
  'required-approvals: { rules: [{ name: auth, paths: [auth/], labels: [risk], needs: [{ users: [peer] }] }] }\n';

describeLive('branch-watchdog and approvals', {}, (live) => {
  test('reports the one merge that lacked its approval, once', async () => {
    const repo = await live.createRepo({ files: { '.gitea/gates.yaml': config } });
    const approved = await repo.openPull({ files: { 'auth/a': 'a\n' } });
    await repo.api('POST', `/pulls/${approved.number}/reviews`, { as: 'peer', body: { event: 'APPROVED' } });
    await approved.merge({ style: 'squash' });
    const labelledLater = await repo.openPull({ files: { b: 'b\n' } });
    await labelledLater.merge();
    await labelledLater.label('risk');
    const sly = await repo.openPull({ files: { '.gitea/gates.yaml': null } });
    await sly.push({ 'auth/c': 'c\n' });
    await sly.merge({ style: 'rebase' });

    const first = await runGate(gate, { env: repo.env() });
    expect([first.exitCode, first.report.details]).toMatchObject([0, { mergedWithoutApprovals: [sly.number] }]);
    await runGate(gate, { env: repo.env() });
    expect(await repo.api('GET', '/issues?type=issues')).toHaveLength(1);
  });
});
