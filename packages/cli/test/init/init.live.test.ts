import { expect, test } from '@jest/globals';
import { resolveProfile } from '@molecule/gates-core/profile';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { poll } from '@molecule/gates-testkit/live/poll';
import type { LiveRepo } from '@molecule/gates-testkit/live/repo';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../../src/init/gate';
import { approvals, check, checklist, reaper, rerunStranded } from '../../src/init/templates';
import { approvalRules } from './repositories';

const files = {
  ...approvalRules,
  '.gitea/sop-checklist-config.yaml': 'items: [{ slug: tested, required_users: [peer] }]\n',
  '.gitea/workflows/nightly.yml': `name: Nightly
on: { schedule: [{ cron: '* * * * *' }] }
jobs:
  job: { runs-on: ubuntu-latest, steps: [{ run: exit 1 }] }
`,
};

describeLive('the further gates that init writes', { runner: true }, (live) => {
  const { profile } = resolveProfile(live.version);
  let repo: LiveRepo;
  let verdict = '';
  let approved = '';
  let merged = '';

  test('come in with a pull request that passes the gates', async () => {
    for (const { action } of [check, profile.scheduleRunsPostAsPush ? reaper : rerunStranded, checklist, approvals]) {
      const published = await live.publishAction(action);
      await published.tag('v1.0.0', published.clone.sha('main'));
    }
    repo = await live.createRepo({ files });
    const { report } = await runGate(gate, { dir: repo.clone.dir, env: repo.env('author') });
    const { files: written, patterns, patternsAfterMerge } = report.details;
    expect([patterns, written.length]).toEqual([['gates / check (pull_request)'], 5]);

    await repo.protect('main', patterns);
    const everyMinute = written.map(({ path, content }) => [
      path,
      path.includes('approvals') ? content : content.replace(/\*\/\d+/, '*'),
    ]);
    const pull = await repo.openPull({ files: Object.fromEntries(everyMinute) });
    for (const pattern of patterns) expect(await repo.log(await pull.waitFor(pattern))).toContain('No errors');
    const merge = await pull.merge();
    expect(merge.merged).toBe(true);
    merged = merge.sha;
    [verdict, approved] = patternsAfterMerge;
    await repo.protect('main', patternsAfterMerge);
  }, 600_000);

  test("the checklist blocks until a peer acknowledges, and its schedule judges a fork's pull request", async () => {
    const pull = await repo.openPull({ files: { 'a.txt': 'a' } });
    const red = await pull.waitFor(verdict);
    expect([red.status, (await pull.merge()).merged]).toEqual(['failure', false]);
    expect((await pull.waitFor(approved)).description).toContain('peer');
    await pull.comment('peer', '/sop-ack tested');
    expect((await pull.waitFor(verdict, { after: red })).status).toBe('success');

    const forked = await repo.openPull({ files: { 'b.txt': 'b' }, fork: true });
    expect((await forked.waitFor(verdict, { seconds: 240 })).status).toBe('failure');
    const event = profile.pullRequestTargetPostsAsPullRequest ? 'pull_request' : 'pull_request_target';
    expect((await forked.waitFor(`sop-checklist / judge (${event})`)).status).toBe('success');
  }, 600_000);

  (profile.scheduleRunsPostAsPush ? test : test.skip)(
    'the reaper compensates a failed scheduled run',
    async () => {
      const compensation = await poll(
        'the reaper',
        async () => (await repo.history(merged)).find(({ description }) => description.startsWith('Compensated')),
        240,
      );
      expect(compensation).toMatchObject({ context: 'Nightly / job (push)', status: 'success' });
    },
    600_000,
  );
});
