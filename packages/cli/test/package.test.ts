import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, jest, test } from '@jest/globals';
import { tempDir } from '@molecule/gates-testkit/cleanup';
import { ownCache } from '@molecule/gates-testkit/run/node-process';
import { isolatedGitEnv, tempFolder, tempRepo } from '@molecule/gates-testkit/temp-repo';
import { workspacePath } from '@molecule/gates-testkit/workspace';
import { Command } from 'commander';
import { commands } from '../src/commands.generated';
import { describeCommand, withPlainSwitches } from '../src/gate-command';
import { runCli } from '../src/run-cli';

const { version } = JSON.parse(readFileSync(workspacePath('package.json'), 'utf8'));

function npm(cwd: string, ...args: string[]): string {
  const flags = ['--offline', '--no-audit', '--no-fund', '--no-update-notifier'];
  const env = { ...isolatedGitEnv, HOME: tempDir() };
  return execFileSync('npm', [...args, ...flags], { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

/** What the source of the CLI says to a command line that starts no gate. */
async function parsed(args: string[]) {
  const writes = [process.stdout, process.stderr].map((stream) => jest.spyOn(stream, 'write').mockReturnValue(true));
  try {
    const exitCode = await runCli(args);
    const [stdout, stderr] = writes.map(({ mock }) => mock.calls.map(([text]) => text).join(''));
    return { exitCode, stdout, stderr };
  } finally {
    for (const write of writes) write.mockRestore();
  }
}

/** The files of the work tree that npm could look at, committed. */
function committedCopy(): string {
  const copy = tempRepo();
  const rootFiles = readdirSync(workspacePath(), { withFileTypes: true }).filter((entry) => entry.isFile());
  for (const path of [...rootFiles.map(({ name }) => name), 'packages/cli'].filter((name) => name !== '.git')) {
    const filter = (source: string) => basename(source) !== 'node_modules';
    cpSync(workspacePath(path), join(copy.dir, path), { recursive: true, filter });
  }
  copy.commit({});
  return copy.dir;
}

test.each([
  ['a tarball', (dir: string) => join(dir, npm(workspacePath(), 'pack', '--pack-destination', dir).trim())],
  ['a git URL', (dir: string) => `git+${pathToFileURL(dir)}`],
])('npm install -g of %s gives a gates that needs nothing else', (_, packageIn) => {
  const [source, prefix] = [committedCopy(), tempDir()];
  npm(prefix, 'install', '--global', '--prefix', prefix, packageIn(source));
  rmSync(source, { recursive: true });

  const cwd = tempFolder();
  const gates = (...args: string[]) =>
    spawnSync(join(prefix, 'bin/gates'), args, { cwd, env: { ...isolatedGitEnv, ...ownCache }, encoding: 'utf8' });
  expect(gates('--version').stdout).toBe(`${version}\n`);
  const listed = gates('--help').stdout.match(/(?<=^ {2})[a-z][\w-]+/gm);
  expect(listed).toEqual(expect.arrayContaining(Object.keys(commands)));
  expect(gates('init', '--offline').status).toBe(0);
  expect(gates('audit', '--offline', '--require', 'gates / gone (pull_request)')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('gates / gone (pull_request)'),
  });
});

test.each(Object.keys(commands))('the help of %s has an example that the command accepts', async (name) => {
  const { gate } = await commands[name].load();
  const { exitCode, stdout } = await parsed([name, '--help']);
  expect(exitCode).toBe(0);
  expect(stdout.replace(/\\\n +/g, '')).toContain(`Example:\n  ${gate.example}`);

  // Parsed and not run, since examples name servers.
  const words = [...gate.example.matchAll(/'([^']*)'|"([^"]*)"|\S+/g)].map(([all, a, b]) => a ?? b ?? all);
  const [command, ...args] = words.slice(words.indexOf('gates') + 1);
  expect(command).toBe(name);
  const parser = describeCommand(new Command().exitOverride(), gate);
  expect(() => parser.parse(withPlainSwitches(args, gate), { from: 'user' })).not.toThrow();
});

describe('a slip of the pen', () => {
  test.each([
    [['audti'], 'audit'],
    [['lint-preflip'], 'lint-pre-flip'],
    [['publsh', '--dry-run'], 'publish'],
    [['audit', '--ofline'], '--offline'],
    [['init', '--gitea-verison', '1.24.7'], '--gitea-version'],
    [['release-tag', '--prefx=app/'], '--prefix'],
    [['--verison'], '--version'],
  ])('%j suggests %s', async (args, meant) => {
    const { exitCode, stdout, stderr } = await parsed(args);
    expect([exitCode, stdout, stderr]).toEqual([2, '', expect.stringContaining(`Did you mean ${meant}?`)]);
  });
});
