import { existsSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { tempDir } from '@molecule/gates-testkit/cleanup';
import { runProgram } from '@molecule/gates-testkit/run/node-process';
import { tempRepo } from '@molecule/gates-testkit/temp-repo';
import { workspacePath } from '@molecule/gates-testkit/workspace';
import { Command } from 'commander';
import fc from 'fast-check';
import { commands } from '../src/commands.generated';
import { describeCommand, flagsOf, withPlainSwitches } from '../src/gate-command';
import { readPlainLine } from '../src/quick/plain-line';
import { inputsOf } from '../src/run-command';

const quick = ['audit', 'lint-pre-flip', 'lint-required-context-exists-in-bp', 'lint-required-no-paths'];

test.each(quick)('a line of %s that is read without commander means what it means to commander', async (name) => {
  const { gate } = await commands[name].load();
  const flag = fc.constantFrom(...inputsOf(gate).map(([input]) => `--${input}`), '--require', '--nothing');
  const word = fc.constantFrom('a', 'a b', 'a=b\nc', '', 'true', 'false', '-', '--', '-h', '--no-offline', '-1');
  const part = fc.oneof(
    fc.tuple(flag),
    fc.tuple(word),
    fc.tuple(flag, word),
    fc.tuple(flag, word).map((pair) => [pair.join('=')]),
  );
  let plain = 0;
  const agrees = (parts) => {
    const line = readPlainLine(parts.flat(), gate);
    if (!line) return;
    plain++;
    const command = describeCommand(new Command().exitOverride(), gate);
    command.parse(withPlainSwitches(parts.flat(), gate), { from: 'user' });
    expect(line).toEqual({ flags: flagsOf(command, gate), dir: command.args[0] });
  };
  fc.assert(fc.property(fc.array(part, { minLength: 1, maxLength: 4 }), agrees), { numRuns: 1000, seed: 1 });
  expect(plain).toBeGreaterThan(50);
});

test('a flag that repeats gives a list, or its last value', async () => {
  const { gate } = await commands.audit.load();
  const args = ['--require', 'a', '--branch=x', 'dir', '--require=b', '--offline', '--branch', 'y'];
  expect(readPlainLine(args, gate)).toEqual({ flags: { require: ['a', 'b'], branch: 'y', offline: true }, dir: 'dir' });
});

const jobs = Array.from({ length: 300 }, (_, n) => `  job-${n}: { runs-on: x, steps: [run: make] }\n`).join('');
const { dir } = tempRepo({ '.gitea/workflows/ci.yml': `name: CI\non: pull_request\njobs:\n${jobs}` });
const audit = ['audit', '--offline', '--require', 'CI / job-1 (pull_request)', '--format', 'json'];
const cli = workspacePath('packages/cli/dist/index.js');

/** Starts the audit after this script has run in the same process. */
function auditAfter(script: string, shell = '"$@"', env = {}) {
  const first = join(tempDir(), 'first.cjs');
  writeFileSync(first, script);
  return runProgram('bash', ['-c', shell, '-', process.execPath, '--require', first, cli, ...audit], dir, env);
}

test('a report that is larger than a pipe arrives whole, also where the pipe does not wait', async () => {
  // To open the stream makes the pipe one that answers "try again".
  const { stdout, exitCode } = await auditAfter('process.stdout;', 'set -o pipefail; "$@" | (sleep 2; cat)');
  expect(stdout.length).toBeGreaterThan(64 * 1024);
  expect([exitCode, JSON.parse(stdout).verdict]).toEqual([0, 'pass']);
});

test.each([
  ...(existsSync('/dev/full') ? [['a full disk', '"$@" >/dev/full', 3]] : []),
  ['a limit on the size of files', `ulimit -f 1; "$@" >"${join(tempDir(), 'report.json')}"`, 3],
  ['a pipe that is closed early', 'set -o pipefail; "$@" | head -n 1', 0],
])('the audit tells %s from a whole report', async (_, shell, exitCode) => {
  const stderr = exitCode === 0 ? '' : expect.stringMatching(/^The output is not complete/);
  expect(await auditAfter('', shell)).toMatchObject({ exitCode, stderr });
});

test('an offline audit loads no file and no part of Node that it does not need', async () => {
  const tell = `require('fs').writeSync(2, JSON.stringify([Object.keys(require.cache), process.moduleLoadList]))`;
  // Only then does Node know which files were loaded.
  const withoutCache = { NODE_DISABLE_COMPILE_CACHE: '1' };
  const { stderr } = await auditAfter(`process.on('exit', () => ${tell});`, '"$@"', withoutCache);
  const [files, builtins] = JSON.parse(stderr);
  expect(files.map((file) => basename(file))).toEqual(['first.cjs', 'index.js', 'audit.js']);
  expect(builtins.filter((name) => /^NativeModule (child_process|crypto|https?|net|zlib)$/.test(name))).toEqual([]);
});
