import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { check, cleanLog, failingLog, PULL, PUSH, seed } from './scene';

export const sweeps = {
  'a masked failure': defineSweep({
    version: '1.27.0',
    setUp(fake) {
      const { repo, pull } = seed(fake);
      repo.runJob('main', { context: PUSH, log: failingLog });
      return pull;
    },
    run: (pull, env) => check(pull, {}, env),
    finds: ['error flip-over-masked-failure'],
    // A log that has expired.
    isTrueAnswer: (request, fault) => fault === '404' && request.endsWith('/logs'),
  }),
  "a proof by the head's run": defineSweep({
    version: '1.22.6',
    setUp(fake) {
      const { repo, pull } = seed(fake, { private: false });
      repo.runJob('main', { context: PUSH, result: 'failure' });
      repo.runJob(pull.sha, { context: PULL, log: cleanLog });
      return pull;
    },
    run: (pull, env) => check(pull, {}, env),
    finds: [],
    doubts: ['flip-unproven'],
    only: /status|logs/,
  }),
};
