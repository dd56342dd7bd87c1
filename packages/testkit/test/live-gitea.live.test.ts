import { expect, test } from '@jest/globals';
import { startFakeGitea } from '../src/fake/gitea';
import { describeLive } from '../src/live/describe-live';
import { statesOf } from '../src/live/repo';
import { jobEvent } from '../src/run/job-event';

const CONTEXT = 'CI / test (pull_request)';
const workflow = (on, step) => ({
  '.gitea/workflows/ci.yml': `name: CI\non: ${on}\njobs:\n  test:\n    runs-on: ubuntu-latest\n    steps:\n      - ${step}\n`,
});

describeLive('The live Gitea', { runner: true }, (live) => {
  test('refuses a red pull request of a private repository, shows why, and merges the corrected one', async () => {
    const repo = await live.createRepo({ files: workflow('pull_request', 'run: echo "said $((6 * 7))"; exit 1') });
    await repo.protect('main', [CONTEXT]);
    const pull = await repo.openPull({ files: { 'a.txt': 'a' } });

    const red = await pull.waitFor(CONTEXT);
    expect(red.status).toBe('failure');
    expect(await repo.log(red)).toContain('said 42');
    expect(await pull.merge()).toEqual({ merged: false, message: expect.stringContaining('required status checks') });

    await pull.push(workflow('pull_request', 'run: exit 0'));
    expect(statesOf(await pull.settled())).toEqual({ [CONTEXT]: 'success' });
    expect((await pull.merge()).merged).toBe(true);
    await repo.push('main', { 'b.txt': 'b' });
    expect(await repo.api('GET', '/raw/a.txt')).toBe('a');
  });

  test('opens a pull request from a fork, and lets only an administrator force it', async () => {
    const repo = await live.createRepo({ files: { 'README.md': 'hello\n' } });
    await repo.protect('main', [CONTEXT]);
    const pull = await repo.openPull({ files: { 'a.txt': 'a' }, fork: true });
    await pull.push({ 'a.txt': 'b' });
    await pull.label('tier:low', 'peer');
    await pull.comment('peer', 'Fine');

    expect(await repo.api('GET', `/pulls/${pull.number}`)).toMatchObject({
      head: { sha: pull.sha, repo: { fork: true } },
      labels: [{ name: 'tier:low' }],
      comments: 1,
    });
    expect((await pull.merge({ force: true, as: 'peer' })).merged).toBe(false);
    expect((await pull.merge({ force: true })).merged).toBe(true);
  });

  test('runs an action of its own through uses, with a push event that has the fields of the fake one', async () => {
    const action = await live.createRepo({ name: 'molecule/print-event', private: false });
    await action.push('main', {
      'action.yml': 'name: Print\nruns: { using: node20, main: index.js }\n',
      'index.js': 'console.log("event", JSON.stringify(require(process.env.GITHUB_EVENT_PATH)))',
    });
    await action.tag('v1');
    const repo = await live.createRepo();
    const sha = await repo.push('main', workflow('push', 'uses: molecule/print-event@v1'));

    const real = JSON.parse(/event (\{.*)/.exec(await repo.log(await repo.waitFor(sha, 'CI / test (push)')))[1]);
    const fake = await startFakeGitea({ version: live.version });
    const { payload } = jobEvent(fake.createRepo('acme/app', { files: {} }), { event: 'push' });
    expect(Object.keys(real)).toEqual(expect.arrayContaining(Object.keys(payload)));
    expect(real).toMatchObject({ ref: payload.ref, after: sha, head_commit: { id: sha, message: 'change\n' } });
  });
});
