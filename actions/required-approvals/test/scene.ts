import { defaultApprovalsContext } from '@molecule/gates-core/base';
import { startFakeGitea, type FakeGitea, type FakeOptions } from '@molecule/gates-testkit/fake/gitea';
import type { FakePull, PullOptions } from '@molecule/gates-testkit/fake/pull';
import { runGate, type GateOptions } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/gate';

export const configPath = '.gitea/gates.yaml';
export const configOf = (...rules: string[]) =>
  `required-approvals:\n  rules:\n${rules.map((rule) => `    - { ${rule} }\n`).join('')}`;
export const authRule = "name: auth, paths: ['auth/**'], needs: [{ teams: [security] }]";
export const waiting = 'failure: needs: team security';
export const green = 'success: approved by: sam';
export const noRule = 'success: no rule applies';

/** The verdicts on the head, oldest first. */
export function verdicts(pull: FakePull): string[] {
  const rows = pull.repo.statuses(pull.sha).filter(({ context }) => context === defaultApprovalsContext);
  return rows.map(({ state, description }) => `${state}: ${description}`);
}

export const approve = (pull: FakePull, ...users: string[]) => users.map((user) => pull.review(user, ''));

export type SceneOptions = PullOptions & FakeOptions & { config?: string };

/** One pull request that changes `auth/login.js`. `bo` is in both teams. */
export function sceneOn(fake: FakeGitea, options: SceneOptions = {}) {
  const files = { [configPath]: options.config ?? configOf(authRule), 'auth/old.js': 'old' };
  const repo = fake.createRepo('acme/app', { files });
  fake.addTeam('acme', 'security', ['sam', 'bo', 'author']);
  fake.addTeam('acme', 'leads', ['lee', 'lou', 'bo']);
  fake.addTeam('acme', 'Owners', ['bot']);
  const pull = repo.openPull({ files: { 'auth/login.js': 'new' }, ...options });
  const run = (flags: GateOptions['flags'] = {}, env = {}) =>
    runGate(gate, { flags: { pull: String(pull.number), ...flags }, env: { ...repo.env(fake.token('bot')), ...env } });
  return { fake, repo, pull, run };
}

export async function startScene(options: SceneOptions = {}) {
  return sceneOn(await startFakeGitea(options), options);
}
