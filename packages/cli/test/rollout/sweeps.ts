import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../../src/rollout/gate';
import { proposalsIn, publish } from '../init/repositories';
import { outdated } from './scene';

const run = ({ gitea }, env) =>
  runGate(gate, {
    flags: { org: 'acme', yes: true },
    env: { GITEA_HOST: gitea.url, GITEA_TOKEN: gitea.token('peer'), ...env },
  });
const state = ({ gitea }) => gitea.repos.filter(({ owner }) => owner === 'acme').map(proposalsIn);

export const sweeps = {
  'a repository without gates': defineSweep({
    setUp(fake) {
      publish(fake, 'molecule/check', ['v1.0.0']);
      return fake.createRepo('acme/app', { files: { 'README.md': '' } });
    },
    run,
    finds: [],
    state,
  }),
  'an old pin and a remedy, beside a second repository': defineSweep({
    setUp(fake) {
      for (const action of ['check', 'all-required']) publish(fake, `molecule/${action}`, ['v1.0.0', 'v1.1.0']);
      fake.createRepo('acme/other', { files: { 'README.md': '' } });
      const repo = fake.createRepo('acme/app', { files: outdated });
      repo.protect('main', ['CI / all (pull_request)']);
      return repo;
    },
    run,
    finds: [],
    state,
  }),
};
