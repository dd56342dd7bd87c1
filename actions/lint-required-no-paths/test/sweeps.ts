import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { gate } from '../src/gate';

export const sweeps = {
  'a new filter on a required job': defineSweep({
    setUp(fake) {
      const repo = fake.createRepo('acme/app', { files: { [CI]: workflow() } });
      repo.protect('main', [TEST]);
      return repo.openPull({ files: { [CI]: workflow({ on: "{ pull_request: { paths: ['src/**'] } }" }) } });
    },
    run: ({ repo }, env) => runGate(gate, { flags: { pull: '1' }, env: { ...repo.env(), ...env } }),
    finds: ['error required-path-filter'],
  }),
};
