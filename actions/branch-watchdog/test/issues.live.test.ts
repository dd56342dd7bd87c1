import { expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/gate';

const watchdog = `${readmeExamples('branch-watchdog')[0]
  .replace(/ {2}schedule:\n.*\n/, '  push:\n    branches: [tick]\n')
  .trimEnd()}
        with:
          assignees: peer, nobody
          labels: ci, company
`;
const ci = `name: CI
on: { push: { branches: [main] } }
jobs:
  test:
    if: \${{ !contains(github.event.head_commit.message, 'docs') }}
    runs-on: ubuntu-latest
    steps:
      - run: exit \${{ contains(github.event.head_commit.message, 'broken') && '1' || '0' }}
`;

describeLive("branch-watchdog's issues", { runner: true }, (live) => {
  test('reach people, stay open over a skip, and are not needed on a green branch', async () => {
    await live.publishAction('branch-watchdog');
    const repo = await live.createRepo({ private: false });
    await repo.api('POST', '/labels', { body: { name: 'ci', color: '#ff0000' } });
    await live.api('POST', '/orgs/acme/labels', { body: { name: 'company', color: '#ff0000' } });
    let ticks = 0;
    const pushAndWatch = async (message) => {
      const head = await repo.push('main', { '.gitea/workflows/ci.yml': ci, n: String(++ticks) }, { message });
      await repo.waitFor(head, 'CI / test (push)');
      const sha = await repo.push('tick', { '.gitea/workflows/watchdog.yml': watchdog, tick: String(ticks) });
      const status = await repo.waitFor(sha, 'Branch watchdog / watch (push)');
      return [status.status, await repo.log(status)];
    };
    const passed = (text) => ['success', expect.stringContaining(text)];

    expect(await pushAndWatch('broken')).toEqual(passed('could not be assigned to "nobody"'));
    expect(await repo.api('GET', '/issues/1')).toMatchObject({
      assignees: [{ login: 'peer' }],
      labels: [{ name: 'ci' }, { name: 'company' }],
    });
    expect(await pushAndWatch('docs')).toEqual(passed('Issue #1 stays open'));
    expect(await pushAndWatch('mended')).toEqual(passed('Issue #1 was closed.'));
    await repo.api('PATCH', '', { body: { has_issues: false } });
    expect(await pushAndWatch('fine')).toEqual(passed('issues are switched off'));
    expect(await pushAndWatch('broken')).toEqual(['failure', expect.stringContaining('"CI / test (push)" is red')]);
  }, 600_000);

  test('are opened, rewritten and closed once by runs that race', async () => {
    const repo = await live.createRepo({ files: { a: 'a\n' } });
    await repo.protect('main', ['test']);
    const race = async (state, round) => {
      await repo.postStatus((await repo.api('GET', '/branches/main')).commit.id, `deploy ${round}`, state);
      const runs = await Promise.all([1, 2, 3].map(() => runGate(gate, { env: repo.env() })));
      expect(runs.filter(({ exitCode }) => exitCode !== 0).map(({ output }) => output)).toEqual([]);
      return (await repo.api('GET', '/issues?state=open&type=issues')).map(({ title }) => title).sort();
    };
    const merges = [];
    for (const round of [1, 2, 3]) {
      const pull = await repo.openPull({ files: { [`file-${round}`]: 'a\n' } });
      await pull.merge({ force: true });
      merges.push(`Pull request #${pull.number} was merged over its checks`);
      const titles = merges.toSorted();
      expect(await race('failure', round)).toEqual([...titles, 'main is red']);
      expect(await race('error', round)).toEqual([...titles, 'main is red']);
      expect(await race('success', round)).toEqual(titles);
    }
    // Without one, the runs never met.
    expect(await repo.api('GET', '/issues?state=closed&type=issues')).toContainEqual(
      expect.objectContaining({ title: expect.stringContaining('Duplicate of') }),
    );
  }, 600_000);
});
