import { execSync } from 'node:child_process';
import { beforeAll, expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { poll } from '@molecule/gates-testkit/live/poll';
import { LivePull } from '@molecule/gates-testkit/live/pull';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { workflow } from './repositories';

const [ownTest, check] = ['CI / test (pull_request)', 'gates / check (pull_request)'];
const steps = `[{ run: "test '\${{ github.head_ref }}' != broken" }]`;

describeLive('from a clone to a protected branch', { runner: true }, (live) => {
  async function cloned() {
    const files = { '.gitea/workflows/ci.yml': workflow('CI', { runsOn: 'ubuntu-latest', steps }) };
    const repo = await live.createRepo({ files });
    const { clone } = repo;
    clone.git('remote', 'add', 'origin', `${live.url}/${repo.fullName}.git`);
    clone.git('config', 'http.extraHeader', `Authorization: token ${live.token()}`);
    clone.git('config', 'user.name', 'root');
    clone.git('config', 'user.email', 'root@example.com');
    await poll('the first push', async () => !(await repo.api('GET', '')).empty);

    /** Runs a command, and gives those that it prints as the next steps. */
    const run = async (command: string): Promise<string[]> => {
      const [program, ...args] = command.split(' ');
      if (program === 'git') return execSync(command, { cwd: clone.dir, stdio: 'pipe' }) && [];
      const result = await runCli(args, { cwd: clone.dir, env: { GITEA_HOST: live.url, GITEA_TOKEN: live.token() } });
      expect(result).toMatchObject({ exitCode: 0 });
      return [...result.stdout.matchAll(/^ {5}((?:git|gates) (?!\/).*)$/gm)].map(([, next]) => next);
    };
    const firstPull = async () => {
      const { head } = await repo.api('GET', '/pulls/1');
      return new LivePull(
        repo,
        { number: 1, author: 'root', headRepo: repo.fullName, head: head.ref, base: 'main' },
        head.sha,
      );
    };
    return { repo, run, firstPull };
  }

  async function expectGreen(repo, pull) {
    const status = await pull.waitFor(check, { seconds: 240 });
    expect(await repo.log(status)).toContain('No errors');
    expect([status.status, (await pull.waitFor(ownTest)).status]).toEqual(['success', 'success']);
    expect(await repo.api('GET', `/issues/${pull.number}/comments`)).toEqual([]);
  }

  beforeAll(async () => {
    const published = await live.publishAction('check');
    await published.tag('v1.0.0', published.clone.sha('main'));
  }, 120_000);

  test('takes two commands with --open, and red tests then cannot merge', async () => {
    const { repo, run, firstPull } = await cloned();
    expect(await run('gates init --open')).toEqual(['gates protect --pull 1']);
    // The job is quicker than a person, so it runs before the branch is protected.
    const pull = await firstPull();
    await expectGreen(repo, pull);
    await run('gates protect --pull 1');
    expect(await repo.api('GET', '/branches/main')).toMatchObject({ status_check_contexts: [ownTest, check] });
    expect((await pull.merge()).merged).toBe(true);

    repo.fetch('main');
    const broken = await repo.openPull({ files: { 'a.txt': 'a' }, head: 'broken' });
    expect([(await broken.waitFor(ownTest)).status, (await broken.waitFor(check)).status]).toEqual([
      'failure',
      'success',
    ]);
    expect((await broken.merge()).merged).toBe(false);
  }, 600_000);

  test('takes five commands with git, also past a stale pattern', async () => {
    const { repo, run, firstPull } = await cloned();
    await repo.protect('main', ['CI / old (pull_request)']);
    const commands = await run('gates init');
    expect([commands.length, commands.at(-1)]).toEqual([4, 'gates protect --prune --pull N']);
    for (const command of commands.slice(0, -1)) await run(command);
    await poll(
      'the branch',
      async () => (await live.request('GET', `/repos/${repo.fullName}/branches/add-gates`)).status === 200,
    );
    await repo.api('POST', '/pulls', { body: { base: 'main', head: 'add-gates', title: 'Add the gates' } });
    await run('gates protect --prune --pull 1');
    expect(await repo.api('GET', '/branches/main')).toMatchObject({ status_check_contexts: [ownTest, check] });
    const pull = await firstPull();
    await expectGreen(repo, pull);
    expect((await pull.merge()).merged).toBe(true);
  }, 600_000);

  test("a pull request that git opens through refs/for is green too, although its job gets a fork's token", async () => {
    const { repo, run, firstPull } = await cloned();
    const [add, commit] = await run('gates init');
    for (const command of [add, commit, 'git push origin HEAD:refs/for/main/add-gates']) await run(command);
    await expectGreen(repo, await firstPull());
  }, 600_000);
});
