import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { filesIn, tempFolder } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../../src/init/gate';
import { proposalsIn, publish } from './repositories';

function setUp(fake) {
  publish(fake, 'molecule/check', ['v1.0.0']);
  return { repo: fake.createRepo('acme/app', { files: { 'README.md': '' } }), dir: tempFolder() };
}

const init =
  (flags) =>
  ({ repo, dir }, env) =>
    runGate(gate, { dir, flags, env: { ...repo.env(repo.gitea.token('peer')), ...env } });

export const sweeps = {
  'into a folder': defineSweep({
    setUp,
    run: init({}),
    finds: ['warning branch-unprotected'],
    state: ({ dir }) => [filesIn(dir)],
  }),
  '--open': defineSweep({
    setUp,
    run: init({ open: true }),
    finds: ['warning branch-unprotected'],
    only: /pulls|contents/,
    state: ({ repo }) => [proposalsIn(repo)],
  }),
};
