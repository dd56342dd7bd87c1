import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, job, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { gate } from '../../src/history/gate';

export const BUILD = 'CI / build (pull_request)';
export const chain = (...keys) => workflow({ jobs: [job('build'), job('test', { keys: ['needs: build', ...keys] })] });

export function seed(fake, files = { [CI]: workflow() }, required = [TEST]) {
  const repo = fake.createRepo('acme/app', { files: { 'README.md': 'hello\n', ...files } });
  repo.protect('main', required);
  return repo;
}

export const scene = async (version, files, required) => seed(await startFakeGitea({ version }), files, required);

/** Opens a pull request, and runs these jobs in one run. */
export function pullWith(repo, results, options = {}) {
  const pull = repo.openPull({ files: { [`${repo.issues.length}.txt`]: 'new\n' }, ...options });
  let sameRunAs;
  for (const [context, result] of Object.entries(results)) {
    sameRunAs = repo.runJob(pull.sha, { context, result, sameRunAs });
  }
  return pull;
}

export const history = (repo, flags = {}, env = {}) =>
  runGate(gate, { flags, env: { ...repo.env(repo.gitea.token('peer')), ...env } });
