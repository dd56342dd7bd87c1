import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, job, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { gate } from '../src/gate';

export const LINT = 'CI / lint (pull_request)';

export function withLint(comment?: string, { on = 'pull_request', keys = [] as string[] } = {}) {
  return {
    [CI]: workflow({ on, jobs: [job('test', { comment: '# bp-exempt: old' }), job('lint', { comment, keys })] }),
  };
}

/** A pull request with these files, in a repository with the open issue 7 and the closed issue 8. */
export function openPull(fake, files, { base = { [CI]: workflow() }, patterns = [TEST], ...pull } = {}) {
  const repo = fake.createRepo('acme/app', { files: base });
  repo.protect('main', patterns);
  repo.openIssue({ number: 7 });
  repo.openIssue({ number: 8, state: 'closed' });
  return repo.openPull({ files, ...pull });
}

export function judge(pull, { flags = {}, env = {} } = {}) {
  return runGate(gate, { flags: { pull: String(pull.number), ...flags }, env: { ...pull.repo.env(), ...env } });
}

export async function judgeChange(files, { version = '1.24.7', ...options } = {}) {
  const fake = await startFakeGitea({ version });
  return { fake, ...(await judge(openPull(fake, files, options))) };
}
