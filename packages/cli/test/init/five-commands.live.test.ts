import { execSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { LivePull } from '@molecule/gates-testkit/live/pull';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { workflow } from './repositories';

const [ownTest, check] = ['CI / test (pull_request)', 'gates / check (pull_request)'];
const steps = `[{ run: "test '\${{ github.head_ref }}' != broken" }]`;

describeLive('from a clone to a protected branch', { runner: true }, (live) => {
  test('takes the five commands that init prints, and red tests then cannot merge', async () => {
    const published = await live.publishAction('check');
    await published.tag('v1.0.0', published.clone.sha('main'));
    const repo = await live.createRepo({
      files: { '.gitea/workflows/ci.yml': workflow('CI', { runsOn: 'ubuntu-latest', steps }) },
    });
    const { clone } = repo;
    const env = { GITEA_HOST: live.url, GITEA_TOKEN: live.token() };
    clone.git('remote', 'add', 'origin', `${live.url}/${repo.fullName}.git`);
    clone.git('config', 'http.extraHeader', `Authorization: token ${live.token()}`);
    clone.git('config', 'user.name', 'root');
    clone.git('config', 'user.email', 'root@example.com');

    const init = await runCli(['init'], { cwd: clone.dir, env });
    const commands = [...init.stdout.matchAll(/^ {5}((?:git|gates) (?!\/).*)$/gm)].map(([, command]) => command);
    expect([init.exitCode, commands.length, commands.at(-1)]).toEqual([0, 4, 'gates protect --pull N']);
    for (const command of commands.slice(0, -1)) execSync(command, { cwd: clone.dir, stdio: 'pipe' });

    // The job is quicker than a person, so it is green before the branch is protected.
    const facts = { number: 1, author: 'root', headRepo: repo.fullName, head: 'add-gates', base: 'main' };
    const pull = new LivePull(repo, facts, clone.sha());
    const status = await pull.waitFor(check, { seconds: 240 });
    expect(await repo.log(status)).toMatch(/protect --pull 1[^]*No errors/);
    expect(status.status).toBe('success');
    expect(await repo.api('GET', '/issues/1/comments')).toEqual([]);

    expect(await runCli(['protect', '--pull', '1'], { cwd: clone.dir, env })).toMatchObject({ exitCode: 0 });
    expect(await repo.api('GET', '/branches/main')).toMatchObject({ status_check_contexts: [ownTest, check] });
    await pull.waitFor(ownTest);
    expect((await pull.merge()).merged).toBe(true);

    repo.fetch('main');
    const broken = await repo.openPull({ files: { 'a.txt': 'a' }, head: 'broken' });
    expect([(await broken.waitFor(ownTest)).status, (await broken.waitFor(check)).status]).toEqual([
      'failure',
      'success',
    ]);
    expect((await broken.merge()).merged).toBe(false);
  }, 600_000);
});
