import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { poll } from '@molecule/gates-testkit/live/poll';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';

const workflow = (name: string) => `name: ${name}\non: push\njobs:\n  test: {runs-on: any, steps: [{run: make}]}\n`;

describeLive('workflows that are passed over', {}, (live) => {
  test('post nothing, and the audit names each cause through the API', async () => {
    const repo = await live.createRepo({
      files: { 'ci/linked.yml': workflow('Linked'), '.gitea/workflows/.keep': '' },
    });
    symlinkSync('../../ci/linked.yml', join(repo.clone.dir, '.gitea/workflows/linked.yml'));
    await repo.push('main', {
      '.gitea/workflows/docs.YML': workflow('Docs'),
      '.gitea/workflow/typo.yml': workflow('Typo'),
      // The server goes by name, so it has seen the others when it posts for this one.
      '.gitea/workflows/z.yml': workflow('Last'),
    });
    const posted = async () => (await repo.history(repo.clone.sha())).map(({ context }) => context);
    await poll('the status of the last workflow', async () => (await posted()).includes('Last / test (push)'));
    expect((await posted()).filter((context) => context.includes('/ test'))).toEqual(['Last / test (push)']);

    const { stdout } = await runCli(['audit'], { cwd: tempFolder(), env: repo.env() });
    expect(stdout).toMatch(/docs\.YML, because its name must end/);
    expect(stdout).toMatch(/typo\.yml, because its folder is/);
    expect(stdout).toMatch(/linked\.yml: it is a symbolic link/);
  });
});
