import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/gate';

export const TEST = 'CI / test (pull_request)';
export const LINT = 'CI / lint (pull_request)';
export const evicted = { context: TEST, result: 'cancelled', inQueue: true };

export const workflow = (extra = '') =>
  `name: CI\non: pull_request\njobs:\n  test:\n    runs-on: x\n${extra}    steps: [{ run: make test }]\n`;

export function sceneOn(fake, { text = workflow(), fork = false } = {}) {
  const repo = fake.createRepo('acme/app', { files: { '.gitea/workflows/ci.yml': text } });
  repo.protect('main', [TEST]);
  const pull = repo.openPull({ files: { 'a.txt': 'a\n' }, fork });
  const job = (options) => repo.runJob(pull.sha, { context: TEST, ...options });
  const sweep = async (flags = {}, env = {}) => {
    const before = fake.writes.length;
    const result = await runGate(gate, { flags, env: { ...repo.env(), ...env } });
    const writes = fake.writes.slice(before).map(({ path }) => path.replace('/repos/acme/app/actions/runs/', ''));
    return { ...result, writes, left: result.report.details?.left.map(({ reason }) => reason) };
  };
  return { fake, repo, pull, job, sweep };
}

export const scene = async (version = '1.26.3', options = {}) => sceneOn(await startFakeGitea({ version }), options);

/** The job ends, and its status stays as it was. */
export function endSilently(job, result) {
  job.result = result;
}
