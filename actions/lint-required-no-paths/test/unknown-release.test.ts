import { expect, test } from '@jest/globals';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../src/gate';

test.each([
  ['1.24.x', 1, 'can never merge'],
  ['3.5', 0, `"${TEST}" may have a wedge`],
])('a path filter, with the version %s in the config', async (version, code, words) => {
  const dir = tempFolder({
    [CI]: workflow({ on: "{ pull_request: { paths: ['src/**'] } }" }),
    '.gitea/gates.yaml': `gitea-version: ${version}\n`,
  });
  const { exitCode, output } = await runGate(gate, { dir, flags: { offline: true, require: [TEST], verbose: true } });
  expect([exitCode, output]).toEqual([code, expect.stringContaining(words)]);
});
