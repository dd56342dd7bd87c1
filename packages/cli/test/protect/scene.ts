import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, job, workflow } from '@molecule/gates-testkit/sample-workflow';
import { gate } from '../../src/protect/gate';

export const context = (name, of = 'CI') => `${of} / ${name} (pull_request)`;
export const required = (key, keys = []) => job(key, { comment: '# bp-required: yes', keys });
export const ci = (...jobs) => ({ [CI]: workflow({ jobs }) });

export const working = (key, run, keys = []) =>
  job(key, { keys }).replace('{ run: node -e 0 }', `{ run: ${JSON.stringify(run)} }`);

export const summary = (needs, condition = ['if: always()']) =>
  working('all', needs.map((key) => `test "\${{ needs.${key}.result }}" = success`).join(' && '), [
    `needs: [${needs.join(', ')}]`,
    ...condition,
  ]);

export const protect = (repo, flags = {}, user = 'root', env = {}) =>
  runGate(gate, { flags, env: { ...repo.env(repo.gitea.token(user)), ...env } });

/** A repository on a fake server. Without patterns its branch has no rule. */
export async function sceneOf(files, patterns?, { version = '1.26.3', enabled = true } = {}) {
  const fake = await startFakeGitea({ version });
  const repo = fake.createRepo('acme/app', { files });
  if (patterns) repo.protect('main', patterns, { enabled });
  return { fake, repo };
}
