import { cpSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { workspacePath } from '@molecule/gates-testkit/workspace';

test.each([
  ['leaked-keys', 'Keys / scan (pull_request)'],
  ['registry-snapshots', 'Snapshots / current (pull_request)'],
])('the workflow of the example %s is sound to require', async (name, pattern) => {
  const cwd = tempFolder();
  cpSync(workspacePath(`examples/${name}`), cwd, { recursive: true });
  const { exitCode, report } = await runCli(['audit', '--require', pattern, '--format', 'json'], { cwd });
  expect([exitCode, report.details.requirements]).toMatchObject([0, [{ pattern, status: 'sound' }]]);
});
