import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { CI, TEST } from '@molecule/gates-testkit/sample-workflow';
import { BUILD, chain, history, pullWith, seed } from './scene';

export const sweeps = {
  'a merge through a hole': defineSweep({
    setUp(fake) {
      const repo = seed(fake, { [CI]: chain() });
      pullWith(repo, { [BUILD]: 'failure', [TEST]: 'skipped' }).merge();
      return repo;
    },
    run: (repo, env) => history(repo, {}, env),
    finds: ['error merged-unchecked'],
  }),
  'a merge over a failure, and a context that was never posted': defineSweep({
    version: '1.27.0',
    setUp(fake) {
      const repo = seed(fake, { [CI]: chain() });
      pullWith(repo, { [BUILD]: 'success', [TEST]: 'failure' }).merge({ by: 'root' });
      pullWith(repo, { [TEST]: 'success' });
      pullWith(repo, {}, { author: 'gitea-actions' });
      return repo;
    },
    run: (repo, env) => history(repo, {}, env),
    finds: ['error merged-over-failure', 'warning model-mismatch'],
    doubts: ['history-assumed'],
  }),
};
