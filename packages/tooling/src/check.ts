// Every check of this repository, or with --lint only the linters. The last line holds jest's counts.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ownCache } from '@molecule/gates-testkit/run/node-process';
import { recordedVersions } from '@molecule/gates-core/profile';
import * as v from 'valibot';
import { root } from './root';

const scratch = mkdtempSync(join(tmpdir(), 'gates-check-'));
const jestResults = join(scratch, 'jest.json');
const onlyLints = process.argv.includes('--lint');

/** Node's defaults suit a server that lives long. These tools end before much of their optimising pays. */
const node = [
  process.execPath,
  ...['--min-semi-space-size=64', '--max-semi-space-size=64', '--initial-old-space-size=900'],
  ...['--single-threaded-gc', '--no-turbo-inlining', '--interrupt-budget=500000'],
];
const script = (name: string, ...args: string[]): string[] => ['npm', 'run', '--silent', name, '--', ...args];
const ownAudit = ['node', 'packages/cli/dist/index.js', 'audit', '--offline', '--branch', 'main', '--gitea-version'];

const lints: Record<string, string[]> = {
  'types and ESLint': [...node, '--import', 'tsx', 'packages/tooling/src/types-and-lint.ts'],
  layers: script('layers'),
  format: [...node, 'node_modules/prettier/bin/prettier.cjs', '--check', '--log-level', 'warn', '.'],
};
const checks: Record<string, string[]> = {
  ...lints,
  'generated files': script('generate', '--check'),
  bundles: script('bundle', '--check'),
  ...Object.fromEntries(
    recordedVersions.map((version) => [`our own workflows on Gitea ${version}`, [...ownAudit, version]]),
  ),
  tests: script('jest', '--json', `--outputFile=${jestResults}`),
};

// No check uses the network, and Node reads this file of certificates again at each start.
const env = { ...process.env, ...ownCache, NODE_EXTRA_CA_CERTS: undefined };
const failed = Object.entries(onlyLints ? lints : checks).flatMap(([name, [command = '', ...args]]) => {
  console.log(`\n== ${name}`);
  return spawnSync(command, args, { cwd: root, env, stdio: 'inherit' }).status === 0 ? [] : [name];
});

if (!onlyLints) console.log('\nThe live suite did not run: it needs a Gitea and a runner (see docs/contributing.md).');
if (failed.length > 0) console.log(`Failed: ${failed.join(', ')}.`);
if (existsSync(jestResults)) {
  const counts = v.object({ numPassedTests: v.number(), numFailedTests: v.number() });
  const { numPassedTests, numFailedTests } = v.parse(counts, JSON.parse(readFileSync(jestResults, 'utf8')));
  console.log(`${numPassedTests} passed, ${numFailedTests} failed`);
}
rmSync(scratch, { recursive: true });
process.exitCode = failed.length > 0 ? 1 : 0;
