import { existsSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runAction } from '@molecule/gates-testkit/run/action';
import { runProgram } from '@molecule/gates-testkit/run/node-process';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { workspacePath } from '@molecule/gates-testkit/workspace';
import { manyFindings } from './many-findings';

const jobs = Array.from({ length: 600 }, (_, n) => `  job-${n}: { runs-on: x, steps: [run: make] }\n`).join('');
const dir = tempFolder({ '.gitea/workflows/ci.yml': `name: CI\non: pull_request\njobs:\n${jobs}` });
const env = { NODE: process.execPath, CLI: workspacePath('packages/cli/dist/index.js') };
const inShell = (script: string) =>
  runProgram('bash', ['-c', `gates() { "$NODE" "$CLI" "$@" --offline --format json; }; ${script}`], dir, env);

test.each([
  ...(existsSync('/dev/full') ? [['a full disk', 'gates contexts >/dev/full']] : []),
  ['a limit on the size of files', 'ulimit -f 1; gates contexts >report.json'],
])('%s is exit 3, with the cause', async (_, script) => {
  expect(await inShell(script)).toMatchObject({
    exitCode: 3,
    stderr: expect.stringMatching(/^The output is not complete, .*(ENOSPC|EFBIG)/),
  });
});

test.each([
  ['a file gets the whole report', 'gates contexts >report.json && tail -n 1 report.json', '}\n'],
  ['a pipe that is closed early is harmless', 'set -o pipefail; gates contexts | head -n 1', '{\n'],
])('%s', async (_, script, stdout) => {
  expect(await inShell(script)).toMatchObject({ exitCode: 0, stdout, stderr: '' });
});

test("an action's report of more than 64 KiB is an output that every runner can read", async () => {
  const repo = (await startFakeGitea()).createRepo('acme/app', { files: manyFindings });
  const { outputs, report } = await runAction('forbidden-patterns', { repo, inputs: { scope: 'all' } });
  expect(JSON.stringify(report).length).toBeGreaterThan(64 * 1024);
  expect([outputs.verdict, report.findings.length]).toEqual(['fail', 400]);
});
