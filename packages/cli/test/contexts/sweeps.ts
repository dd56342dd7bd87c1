import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { gate } from '../../src/contexts/gate';

export const sweeps = {
  'a pull request whose filter drops a required context': defineSweep({
    setUp(fake) {
      const on = "{ pull_request: { paths: ['src/**'] } }";
      const repo = fake.createRepo('acme/app', { files: { [CI]: workflow({ on }) } });
      repo.protect('main', [TEST]);
      return repo.openPull({ files: { 'README.md': '' } });
    },
    run: ({ repo }, env) => runGate(gate, { flags: { pull: '1' }, env: { ...repo.env(), ...env } }),
    finds: [],
  }),
};
