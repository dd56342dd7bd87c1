import { existsSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { sweepFaults } from '@molecule/gates-testkit/fake/sweep';
import { workspacePath } from '@molecule/gates-testkit/workspace';
import { commands } from '../src/commands.generated';

const asking = [];
for (const [name, { action, load }] of Object.entries(commands)) {
  const { gate } = await load();
  if (!gate.reads.includes('server') && !gate.reads.includes('server-url')) continue;
  const file = `${action ? `actions/${action}/test` : `packages/cli/test/${name}`}/sweeps.ts`;
  const { sweeps } = existsSync(workspacePath(file)) ? await import(workspacePath(file)) : { sweeps: {} };
  asking.push({ name, gate, file, scenes: Object.entries(sweeps) });
}

test('every command that asks the server has a scene to sweep', () => {
  expect(asking.map(({ name }) => name)).toEqual(expect.arrayContaining(['check', 'publish']));
  expect(asking.filter(({ scenes }) => scenes.length === 0).map(({ file }) => file)).toEqual([]);
});

test.each(asking.flatMap(({ scenes, ...command }) => scenes.map(([title, scene]) => ({ ...command, title, scene }))))(
  'on a bad network, $name: $title',
  async ({ gate, scene }) => {
    const gates = new Set();
    const run = async (...given) => {
      const result = await scene.run(...given);
      gates.add(result.report.gate);
      return result;
    };
    expect(await sweepFaults({ ...scene, run })).toEqual([]);
    expect([...gates]).toEqual([gate.name]);
  },
  900_000,
);
