import { expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { poll } from '@molecule/gates-testkit/live/poll';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';

const scheduled = readmeExamples('branch-watchdog')[0].replace('*/15', '*');
// A scheduled run can be neither timed nor, from 1.26, found by its status, so most runs here start by a push.
const watchdog = scheduled.replace(/ {2}schedule:\n.*\n/, '  push:\n    branches: [tick]\n');
const ci = `name: CI
on:
  pull_request:
  push:
    branches: [main]
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - run: exit \${{ (github.head_ref == 'broken' || contains(github.event.head_commit.message, 'broken')) && '1' || '0' }}
`;

describeLive('branch-watchdog', { runner: true }, (live) => {
  test('passes, reports a red head and a forced merge once, and closes on recovery', async () => {
    await live.publishAction('branch-watchdog');
    const repo = await live.createRepo({ files: { '.gitea/workflows/ci.yml': ci } });
    await repo.protect('main', ['CI / test (pull_request)']);
    let ticks = 0;
    const watch = async () => {
      const sha = await repo.push('tick', { '.gitea/workflows/watchdog.yml': watchdog, tick: String(++ticks) });
      const status = await repo.waitFor(sha, 'Branch watchdog / watch (push)');
      const log = await repo.log(status);
      expect([status.status, log]).toEqual(['success', expect.stringContaining('No errors')]);
      return log;
    };
    const issues = async () => (await repo.api('GET', '/issues?state=all&type=issues')).reverse();

    const good = await repo.openPull({ files: { 'good.txt': 'good\n' }, head: 'good' });
    await good.waitFor('CI / test (pull_request)');
    await repo.waitFor((await good.merge()).sha, 'CI / test (push)');
    await repo.push('good', { 'later.txt': 'pushed after the merge\n' });
    expect(await watch()).toContain('on the head of main and 1 merge');
    expect(await issues()).toEqual([]);

    const bad = await repo.openPull({ files: { 'bad.txt': 'bad\n' }, head: 'broken' });
    await bad.waitFor('CI / test (pull_request)');
    expect((await bad.merge()).merged).toBe(false);
    const { sha: red } = await bad.merge({ force: true });
    const failure = await repo.waitFor(red, 'CI / test (push)');
    expect(await watch()).toContain(`root merged #${bad.number} over "CI / test (pull_request)" (failure)`);
    const reported = await issues();
    expect(reported.map(({ title }) => title)).toEqual([
      'main is red',
      `Pull request #${bad.number} was merged over its checks`,
    ]);
    expect(reported[0].body).toContain(`/commit/${red}`);
    expect(reported[0].body).toContain(live.url + failure.target_url);

    expect(await watch()).toContain(`Issue #${reported[0].number} is up to date.`);
    expect(await issues()).toEqual(reported);

    await repo.api('PATCH', `/issues/${reported[1].number}`, { body: { state: 'closed' } });
    await repo.push('main', { 'bad.txt': null, '.gitea/workflows/watchdog.yml': scheduled });
    await poll('a scheduled run to close the issue', async () => (await issues())[0].state === 'closed');
    await watch();
    expect((await issues()).map(({ state }) => state)).toEqual(['closed', 'closed']);
  }, 600_000);
});
