import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/gate';
import { configOf, oldPath, secret, token } from './scene';

const files = { ...configOf([oldPath, token]), 'app.go': 'old/lib\n' };
const edit = { 'app.go': `old/lib\nold/lib ${secret}\n` };

export const sweeps = {
  'a new match beside an old one': defineSweep({
    setUp: (fake) => fake.createRepo('acme/app', { files }).openPull({ files: edit }),
    run: ({ repo }, env) => runGate(gate, { flags: { pull: '1' }, env: { ...repo.env(), ...env } }),
    finds: ['error old-path', 'error token'],
  }),
};
