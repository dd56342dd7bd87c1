// Every check of this repository. The last line holds jest's counts.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { recordedVersions } from '@molecule/gates-core/profile';
import * as v from 'valibot';
import { root } from './root';

const scratch = mkdtempSync(join(tmpdir(), 'gates-check-'));
const jestResults = join(scratch, 'jest.json');
const script = (name: string, ...args: string[]): string[] => ['npm', 'run', '--silent', name, '--', ...args];
const ownAudit = ['node', 'packages/cli/dist/index.js', 'audit', '--offline', '--branch', 'main', '--gitea-version'];

const checks: Record<string, string[]> = {
  lint: script('lint'),
  types: script('typecheck'),
  'generated files': script('generate', '--check'),
  bundles: script('bundle', '--check'),
  ...Object.fromEntries(
    recordedVersions.map((version) => [`our own workflows on Gitea ${version}`, [...ownAudit, version]]),
  ),
  tests: script('jest', '--json', `--outputFile=${jestResults}`),
};

const failed = Object.entries(checks).flatMap(([name, [command = '', ...args]]) => {
  console.log(`\n== ${name}`);
  return spawnSync(command, args, { cwd: root, stdio: 'inherit' }).status === 0 ? [] : [name];
});

console.log('\nThe live suite did not run: it needs a Gitea and a runner (see docs/contributing.md).');
if (failed.length > 0) console.log(`Failed: ${failed.join(', ')}.`);
if (existsSync(jestResults)) {
  const counts = v.object({ numPassedTests: v.number(), numFailedTests: v.number() });
  const { numPassedTests, numFailedTests } = v.parse(counts, JSON.parse(readFileSync(jestResults, 'utf8')));
  console.log(`${numPassedTests} passed, ${numFailedTests} failed`);
}
rmSync(scratch, { recursive: true });
process.exitCode = failed.length > 0 ? 1 : 0;
