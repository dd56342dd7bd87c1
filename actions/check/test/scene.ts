import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGateInJob } from '@molecule/gates-testkit/run/gate-in-job';
import { CI, TEST } from '@molecule/gates-testkit/sample-workflow';
import { gate } from '../src/gate';

export const LINT = 'CI / lint (pull_request)';
export const OK = 'CI / ok (pull_request)';

export const job = (key, { run = `make ${key}`, comment = '', keys = [] as string[] } = {}) =>
  [comment, `${key}:`, ...[...keys, 'runs-on: ubuntu-latest', 'steps:', `  - run: ${run}`].map((line) => `  ${line}`)]
    .filter(Boolean)
    .map((line) => `  ${line}\n`)
    .join('');

export const summary = (...needs) =>
  job('ok', {
    keys: [`needs: [${needs.join(', ')}]`, 'if: always()'],
    run: needs.map((key) => `test "\${{ needs.${key}.result }}" = success`).join(' && '),
  });

export const ci = ({ name = 'CI', on = 'pull_request', jobs = [job('lint'), job('test')] } = {}) => ({
  [CI]: `name: ${name}\non: ${on}\njobs:\n${jobs.join('')}`,
});

export const typo = ci({ on: 'pull-request' });
export const ignored = { [CI]: `${ci()[CI]}on: pull_request\n` };
export const renamed = ci({ jobs: [job('lint'), job('unit', { run: 'make test' })] });
export const filtered = ci({ on: "\n  pull_request:\n    paths: ['src/**']" });

export function openPull(fake, files, { base = ci() as object, patterns = [LINT, TEST], ...pull } = {}) {
  const repo = fake.createRepo('acme/app', { files: base });
  repo.protect('main', patterns);
  return repo.openPull({ files, ...pull });
}

export async function pullWith(files, { version = '1.26.3', ...options } = {}) {
  return openPull(await startFakeGitea({ version }), files, options);
}

/** The job for the pull request's head as it is now. */
export function check(pull, inputs = {}, env = {}) {
  return runGateInJob(gate, pull.repo, { pull, inputs: { token: pull.repo.jobToken(), ...inputs }, env });
}
