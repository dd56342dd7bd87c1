import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/gate';

export const sweeps = {
  'a pull request that changes a listed path': defineSweep({
    setUp: (fake) => fake.createRepo('acme/app', { files: { 'README.md': '' } }).openPull({ files: { 'new.js': 'b' } }),
    run: ({ repo }, env) => runGate(gate, { flags: { pull: '1', paths: ['*.js'] }, env: { ...repo.env(), ...env } }),
    finds: [],
  }),
};
