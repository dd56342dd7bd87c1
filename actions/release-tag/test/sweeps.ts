import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/gate';
import { merge, seed, tagsAt } from './scene';

const releasing = (servesGit, flags) => ({
  setUp(fake) {
    fake.servesGit = servesGit;
    const repo = seed(fake, ['v1.2.3', 'v1']);
    repo.runJob(merge(repo, { labels: ['release:minor'], style: 'squash' }), { context: 'CI / test (push)' });
    return repo;
  },
  run: (repo, env) => runGate(gate, { flags: { 'major-tag': true, ...flags }, env: { ...repo.env(), ...env } }),
  finds: [],
  doubts: ['release-unchecked'],
  state: (repo) => [tagsAt(repo).filter((tag) => tag !== 'v1'), tagsAt(repo).includes('v1')],
});

export const sweeps = {
  'a minor version, and its major tag': defineSweep(releasing(true, { paths: ['app'] })),
  'the same through the API, after green checks': defineSweep({
    ...releasing(false, { 'require-green': true }),
  }),
};
