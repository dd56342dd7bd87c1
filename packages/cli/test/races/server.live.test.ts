import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { poll } from '@molecule/gates-testkit/live/poll';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { CI, job, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { tempRepo } from '@molecule/gates-testkit/temp-repo';
import { ci, context, working } from '../protect/scene';
import { race, rounds } from './race';

const approvals = 'required-approvals: { rules: [{ name: auth, paths: [auth/], needs: [{ users: [peer] }] }] }\n';
const tests = (key = 'test') => ci(working(key, 'make test'));
const labelled = ['--runner-label', 'ubuntu-latest'];

describeLive('runs that race on the server', {}, (live) => {
  async function repoWith(files, options = {}) {
    const repo = await live.createRepo({ files, ...options });
    await poll('the first push', async () => !(await repo.api('GET', '')).empty);
    return repo;
  }
  const openIssues = (repo) => repo.api('GET', '/issues?state=open&type=issues');
  const commentsOn = async (repo, { number }) =>
    (await repo.api('GET', `/issues/${number}/comments`)).map(({ body }) => body);
  const stateOf = async (repo, { sha }) => Object.values(await repo.statuses(sha)).map(({ status }) => status);

  test('`audit --issue` opens, rewrites and closes one issue', async () => {
    const holed = (needs) => workflow({ jobs: [job(needs), job('test', { keys: [`needs: ${needs}`] })] });
    const repo = await repoWith(tests());
    await repo.protect('main', [TEST], { enable_push: true });
    const raceAt = async (files, exitCode) => {
      await repo.push('main', files);
      await race(['audit', '--issue', ...labelled], { env: repo.env() }, exitCode);
      return (await openIssues(repo)).map(({ body }) => body);
    };
    for (const round of rounds) {
      expect(await raceAt({ [CI]: holed(`build${round}`) }, 1)).toEqual([expect.stringContaining(`build${round}`)]);
      expect(await raceAt({ [CI]: holed(`setup${round}`) }, 1)).toEqual([expect.stringContaining(`setup${round}`)]);
      expect(await raceAt(tests(), 0)).toEqual([]);
    }
  });

  test('`branch-watchdog` opens one issue for a merge without its approvals', async () => {
    const repo = await repoWith({ '.gitea/gates.yaml': approvals });
    for (const round of rounds) {
      await (await repo.openPull({ files: { [`auth/${round}`]: '' } })).merge();
      await race(['branch-watchdog'], { env: repo.env() });
      expect(await openIssues(repo)).toHaveLength(round);
    }
  });

  test('`check --comment` keeps one comment through a mistake and its repair', async () => {
    const repo = await repoWith(tests());
    await repo.protect('main', [TEST]);
    const pull = await repo.openPull({ files: { a: '' } });
    const args = ['check', '--comment', '--pull', String(pull.number), ...labelled];
    for (const round of rounds) {
      await pull.push(tests(`unit${round}`));
      await race(args, { env: repo.env() }, 1);
      expect(await commentsOn(repo, pull)).toEqual([expect.stringContaining('found 1 error')]);
      await pull.push(tests());
      await race(args, { env: repo.env() });
      expect(await commentsOn(repo, pull)).toEqual([expect.stringContaining('Molecule Gates: fixed')]);
    }
  });

  test.each(['--pull=1', '--all'])(
    '`sop-checklist-gate %s` ends on the last command, with one table',
    async (which) => {
      const repo = await repoWith({
        '.gitea/sop-checklist-config.yaml': 'items: [{ slug: tested, required_users: [peer] }]\n',
      });
      const pull = await repo.openPull({ files: { a: '' } });
      const run = () => runCli(['sop-checklist-gate', which, '--comment'], { env: repo.env() });
      for (const [round, command] of ['ack', 'revoke', 'ack', 'revoke'].entries()) {
        const commented = sleep(round * 200).then(() => pull.comment('peer', `/sop-${command} tested`));
        const runs = await Promise.all([run(), run(), commented.then(run)]);
        expect(runs.filter(({ exitCode }) => exitCode > 1).map(({ output }) => output)).toEqual([]);
        expect(await stateOf(repo, pull)).toEqual([command === 'ack' ? 'success' : 'failure']);
        const tables = (await commentsOn(repo, pull)).filter((body) => body.includes('<!-- molecule-gates'));
        expect(tables).toEqual([expect.stringContaining(command === 'ack' ? '1/1' : '0/1')]);
      }
    },
  );

  test('`required-approvals --all` gives each pull request its verdict', async () => {
    const repo = await repoWith({ '.gitea/gates.yaml': approvals });
    const pulls = [await repo.openPull({ files: { 'auth/a': '' } }), await repo.openPull({ files: { b: '' } })];
    await race(['required-approvals', '--all'], { env: repo.env() }, 1);
    expect(await Promise.all(pulls.map((pull) => stateOf(repo, pull)))).toEqual([['failure'], ['success']]);
  });

  test('`release-tag` gives one commit one version', async () => {
    const repo = await repoWith({ a: '' });
    await repo.tag('v1.0.0');
    for (const round of rounds) {
      const sha = await repo.push('main', { a: String(round) });
      await race(['release-tag', '--major-tag'], { env: repo.env() });
      const tags = (await repo.api('GET', '/tags')).filter(({ commit }) => commit.sha === sha);
      expect(tags.map(({ name }) => name).sort()).toEqual(['v1', `v1.0.${round}`]);
    }
  });

  test('`protect --pull` follows a rename once', async () => {
    const repo = await repoWith(tests());
    await repo.protect('main', [TEST]);
    await repo.openPull({ files: tests('unit') });
    await race(['protect', '--pull', '1', '--prune', ...labelled], { env: repo.env() });
    expect(await repo.api('GET', '/branch_protections')).toMatchObject([{ status_check_contexts: [context('unit')] }]);
  });

  test('`protect --org` leaves one rule in each repository', async () => {
    const repos = [];
    for (const name of ['a', 'b', 'c', 'd']) repos.push(await repoWith(tests(), { name: `many/${name}` }));
    await repos[0].protect('main', [context('gone')]);
    await race(['protect', '--org', 'many', '--prune', ...labelled], { env: repos[0].env() });
    for (const repo of repos) {
      expect(await repo.api('GET', '/branch_protections')).toMatchObject([{ status_check_contexts: [TEST] }]);
    }
  });

  test('`init --open` leaves one open pull request', async () => {
    for (const round of rounds) {
      const repo = await repoWith(tests());
      const reports = await race(['init', '--open'], { env: repo.env() });
      const open = (await repo.api('GET', '/pulls?state=open')).map(({ number }) => number);
      expect([round, open]).toEqual([round, [...new Set(reports.map(({ details }) => details.pull))]]);
      expect(open).toHaveLength(1);
    }
  });

  test('`publish` makes each version once, from a new organisation on', async () => {
    const actions = ['one', 'two'];
    const bundles = (text) => Object.fromEntries(actions.map((name) => [`actions/${name}/dist/index.js`, text]));
    const manifests = Object.fromEntries(actions.map((name) => [`actions/${name}/action.yml`, '']));
    for (const org of ['first', 'second']) {
      const clone = tempRepo({ LICENSE: 'MIT\n', ...manifests });
      for (const patch of [0, 1]) {
        clone.commit(bundles(`// ${patch}`));
        await race(['publish', '--org', org], {
          cwd: clone.dir,
          env: { GITEA_HOST: live.url, GITEA_TOKEN: live.token() },
        });
        for (const action of actions) {
          const refs = await live.api('GET', `/repos/${org}/${action}/git/refs`);
          const at = Object.fromEntries(refs.map(({ ref, object }) => [ref.split('/').at(-1), object.sha]));
          const newest = at[`v1.0.${patch}`];
          expect(at).toEqual({ 'v1.0.0': expect.any(String), [`v1.0.${patch}`]: newest, v1: newest, main: newest });
        }
      }
    }
  });
});
