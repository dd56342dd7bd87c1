import { beforeAll, expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { poll } from '@molecule/gates-testkit/live/poll';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { workflow } from '@molecule/gates-testkit/sample-workflow';
import { filesIn, tempFolder } from '@molecule/gates-testkit/temp-repo';
import { approvalRules, checklistConfig } from '../init/repositories';
import { race, rounds } from './race';

const names = Array.from({ length: 8 }, (_, n) => `W${n}`);
const many = (text) => Object.fromEntries(names.map((name) => [`.gitea/workflows/${name}.yml`, text(name)]));

describeLive('runs that race for the files of a folder', {}, (live) => {
  beforeAll(async () => {
    const published = await live.createRepo({ name: 'molecule/check', private: false, files: { a: '' } });
    await published.tag('v1.0.0');
    await published.tag('v1.1.0', await published.push('main', { b: '' }));
  });

  test.each([
    ['fix --unsafe', many((name) => workflow({ name, on: '{ pull_request: { types: [opened] } }' }))],
    ['update', many((name) => workflow({ name }).replace('run: node -e 0', 'uses: molecule/check@v1.0.0'))],
    ['init', { ...many((name) => workflow({ name })), ...checklistConfig, ...approvalRules }],
  ])('`gates %s` leaves what one run leaves', async (command, files) => {
    const repo = await live.createRepo({ files });
    await poll('the first push', async () => !(await repo.api('GET', '')).empty);
    await repo.protect(
      'main',
      names.map((name) => `${name} / test (pull_request)`),
    );
    const args = [...command.split(' '), '--runner-label', 'ubuntu-latest'];
    const alone = tempFolder(files);
    expect((await runCli(args, { cwd: alone, env: repo.env() })).exitCode).toBe(0);
    expect(filesIn(alone)).not.toEqual(files);
    for (const round of [...rounds, ...rounds]) {
      const cwd = tempFolder(files);
      await race(args, { cwd, env: repo.env() });
      expect([round, filesIn(cwd)]).toEqual([round, filesIn(alone)]);
    }
  });
});
