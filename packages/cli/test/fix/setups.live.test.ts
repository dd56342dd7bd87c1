import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { playSetup, stageSetup } from '@molecule/gates-testkit/live/play-setup';
import { publishStandIns } from '@molecule/gates-testkit/live/stand-in-actions';
import { decodeFiles } from '@molecule/gates-testkit/recordings';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { brokenSetups, withoutRemedy } from './broken-setups';

const lineOf = (version) => version.split('.').slice(0, 2).join('.');

describeLive('gates fix and gates protect', { runner: true }, (live) => {
  beforeAll(async () => {
    await publishStandIns(live);
    for (const action of ['all-required', 'changed-paths']) await live.publishAction(action);
  });

  for (const setup of brokenSetups.filter(({ brokenOn }) => brokenOn.map(lineOf).includes(lineOf(live.version)))) {
    (setup.name in withoutRemedy ? test.skip : test.concurrent)(
      `repair ${setup.name}`,
      async () => {
        const files = decodeFiles(setup.files);
        const repo = await stageSetup(live, files, setup.required);
        const cwd = tempFolder(files);
        const gates = async (...args) =>
          (await runCli([...args, '--runner-label', 'ubuntu-latest', '--format', 'json'], { cwd, env: repo.env() }))
            .report;

        const edited = (await gates('fix', '--unsafe')).details.files.map(({ file }) => [
          file,
          readFileSync(join(cwd, file)),
        ]);
        if (edited.length > 0) await repo.push('main', Object.fromEntries(edited), { message: 'Fix it [skip ci]' });
        expect(await gates('protect', '--prune')).toMatchObject({ verdict: 'pass' });

        expect(await playSetup(repo, setup.how)).toMatchObject({ good: { merged: true }, bad: { merged: false } });
      },
      600_000,
    );
  }
});
