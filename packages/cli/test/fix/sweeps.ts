import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, OTHER, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { filesIn, tempFolder } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../../src/fix/gate';

const once = (name) => workflow({ name, on: '{ pull_request: { types: [opened] } }' });
const files = { [CI]: once('CI'), [OTHER]: once('Other') };

export const sweeps = {
  'two files, judged by the patterns on the server': defineSweep({
    setUp(fake) {
      const repo = fake.createRepo('acme/app', { files });
      repo.protect('main', [TEST, 'Other / test (pull_request)']);
      return { repo, dir: tempFolder(files) };
    },
    run: ({ repo, dir }, env) => runGate(gate, { dir, flags: { unsafe: true }, env: { ...repo.env(), ...env } }),
    finds: [],
    state: ({ dir }) => [filesIn(dir)],
  }),
};
