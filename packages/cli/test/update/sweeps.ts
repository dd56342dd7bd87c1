import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, OTHER } from '@molecule/gates-testkit/sample-workflow';
import { filesIn, tempFolder } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../../src/update/gate';
import { publish } from '../init/repositories';

const using = (action) => `on: pull_request\njobs:\n  gate: { runs-on: x, steps: [uses: molecule/${action}@v1.0.0] }\n`;

export const sweeps = {
  'two old pins, and a new major version': defineSweep({
    setUp(fake) {
      publish(fake, 'molecule/check', ['v1.0.0', 'v1.1.0', 'v2.0.0']);
      publish(fake, 'molecule/tests-ran', ['v1.0.0', 'v1.2.0']);
      return { fake, dir: tempFolder({ [CI]: using('check'), [OTHER]: using('tests-ran') }) };
    },
    run: ({ fake, dir }, env) =>
      runGate(gate, { dir, env: { GITEA_HOST: fake.url, GITEA_TOKEN: fake.token('peer'), ...env } }),
    finds: [],
    state: ({ dir }) => [filesIn(dir)],
  }),
};
