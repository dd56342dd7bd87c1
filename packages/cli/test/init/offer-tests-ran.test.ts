import { expect, test } from '@jest/globals';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../../src/init/gate';
import { workflow } from './repositories';

test.each([
  ['[{ run: python -m pytest -q }]', true],
  ['[{ run: go vet ./... && go test ./... }]', true],
  ['[{ run: ./mvnw -B verify }]', true],
  ['[{ run: pip install pytest }]', false],
  ['[{ run: npm test }, { uses: molecule/tests-ran@v1 }]', false],
])('for the steps %s, that tests-ran is offered is %s', async (steps, isOffered) => {
  const dir = tempFolder({ '.gitea/workflows/ci.yml': workflow('CI', { steps }) });
  const { output } = await runGate(gate, { dir });
  expect(output.includes('add the action `tests-ran` to the job `test` in .gitea/workflows/ci.yml')).toBe(isOffered);
});
