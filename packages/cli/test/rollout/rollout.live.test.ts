import { expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { poll } from '@molecule/gates-testkit/live/poll';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate as protect } from '../../src/protect/gate';
import { gate } from '../../src/rollout/gate';
import { ci, outdated, statesIn } from './scene';

describeLive('gates rollout', {}, (live) => {
  test('three runs at once leave one open pull request in each repository, and a later run opens nothing', async () => {
    const published = await live.createRepo({ name: 'molecule/check', private: false, files: { a: '' } });
    await published.tag('v1.0.0');
    await published.tag('v1.1.0', await published.push('main', { b: '' }));
    const [fresh, old] = [await live.createRepo({ files: ci }), await live.createRepo({ files: outdated })];
    await old.protect('main', ['CI / all (pull_request)'], { enable_push: false });
    for (const repo of [fresh, old]) await poll('the first push', async () => !(await repo.api('GET', '')).empty);
    const token = await live.createToken('author', ['read:organization', 'write:repository', 'write:issue']);
    const run = () =>
      runGate(gate, { flags: { org: 'acme', yes: true }, env: { GITEA_HOST: live.url, GITEA_TOKEN: token } });

    const raced = await Promise.all([run(), run(), run()]);
    expect(raced.map(({ report }) => report.unverified)).toEqual([[], [], []]);
    expect(Object.values(statesIn(await run()))).toEqual(['already-open', 'already-open']);
    for (const repo of [fresh, old]) expect(await repo.api('GET', '/pulls?state=open')).toHaveLength(1);
    const { content } = await old.api(
      'GET',
      `/contents/.gitea/workflows/ci.yml?ref=${(await old.api('GET', '/pulls/1')).head.sha}`,
    );
    expect(atob(content)).toMatch(/check@v1\.1\.0[^]*needs: \[test, lint\]/);

    const { report } = await runGate(protect, {
      flags: { pull: '1', 'runner-label': ['ubuntu-latest'] },
      env: fresh.env(),
    });
    expect(report.details.after).toEqual(['CI / test (pull_request)', 'gates / check (pull_request)']);
    await fresh.api('PATCH', '/pulls/1', { body: { state: 'closed' } });
    expect(statesIn(await run())[fresh.fullName]).toBe('declined');
  }, 300_000);
});
