import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { CI, postRun, runInJob, workflow } from './scene';

const files = { [CI]: workflow({ test: '{continue-on-error: true}' }, { head: 'name: CI\non: pull_request' }) };
const results = { 'CI / test (pull_request)': 'failure', 'CI / all (pull_request)': 'running' };

export const sweeps = {
  'a failure that `needs` hides': defineSweep({
    version: '1.27.0',
    setUp(fake) {
      const pull = fake.createRepo('acme/app', { files }).openPull({ files: { 'a.txt': '' } });
      return { pull, run: postRun(pull.repo, pull.sha, results) };
    },
    run: ({ pull, run }, env) => runInJob(pull, { test: 'success' }, { inputs: { 'expect-all': 'true' }, run, env }),
    finds: ['error needed-job-misreported'],
    doubts: ['result-unconfirmed'],
  }),
};
