import { readFileSync } from 'node:fs';
import { startFakeGitea, type FakeGitea } from '@molecule/gates-testkit/fake/gitea';
import type { FakePull } from '@molecule/gates-testkit/fake/pull';
import { runGate, type GateOptions } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/gate';

export const CI = '.gitea/workflows/ci.yml';
export const PUSH = 'CI / test (push)';
export const PULL = 'CI / test (pull_request)';

export const readmeWorkflow = /```yaml\n([^]*?)```/.exec(
  readFileSync(new URL('../README.md', import.meta.url), 'utf8'),
)![1]!;

/** A workflow whose one job, `test`, has these fields. JSON is YAML. */
export function ci(job: object = {}, top: object = {}) {
  const test = { 'runs-on': 'ubuntu-latest', steps: [{ name: 'Test', run: 'make test' }], ...job };
  return JSON.stringify({ name: 'CI', on: ['push', 'pull_request'], jobs: { test }, ...top }, null, 2);
}

export const mask = { 'continue-on-error': true };

export function logOf(...lines: string[]) {
  return lines.map((line) => `2026-12-21T13:29:38.0590827Z ${line}\n`).join('');
}
export const cleanLog = logOf('ok', 'Job succeeded');
export const failingLog = logOf('--- FAIL: TestThing (0.00s)', 'Job succeeded');

export interface Change {
  before?: string;
  after?: string;
  private?: boolean;
  fork?: boolean;
}

/** A repository, and a pull request that takes the mask off its job. */
export function seed(fake: FakeGitea, { before = ci(mask), after = ci(), fork, private: closed = true }: Change = {}) {
  const repo = fake.createRepo('acme/app', { files: { [CI]: before }, private: closed });
  return { fake, repo, pull: repo.openPull({ files: { [CI]: after }, fork }) };
}

export async function scene({ version = '1.27.0', ...change }: Change & { version?: string } = {}) {
  return seed(await startFakeGitea({ version }), change);
}

export async function check(pull: FakePull, flags: GateOptions['flags'] = {}, env = {}) {
  const result = await runGate(gate, {
    flags: { pull: String(pull.number), ...flags },
    env: { ...pull.repo.env(), GATES_RETRY_DELAY: '0.001', ...env },
  });
  const findings = result.report.findings.filter(({ severity }) => severity !== 'note');
  return { ...result, rules: findings.map(({ severity, rule }) => `${severity} ${rule}`) };
}
