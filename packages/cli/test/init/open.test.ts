import { readdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../../src/init/gate';
import { publish, workflow } from './repositories';

test("--open proposes the files for the server's branch, once, and leaves the folder alone", async () => {
  const fake = await startFakeGitea();
  publish(fake, 'molecule/check', ['v1.0.0']);
  const repo = fake.createRepo('acme/app', { files: { '.github/workflows/ci.yml': workflow('CI') } });
  const dir = tempFolder({});
  const open = (flags = {}) =>
    runGate(gate, { dir, env: repo.env(fake.token('peer')), flags: { open: true, ...flags } });

  expect([(await open({ 'dry-run': true })).exitCode, fake.writes]).toEqual([0, []]);
  for (const { output, exitCode } of [await open(), await open()])
    expect([exitCode, output]).toEqual([0, expect.stringContaining('     gates protect --pull 1\n')]);
  expect((await open({ 'runs-on': 'other' })).exitCode).toBe(3);
  expect([repo.pulls.length, readdirSync(dir)]).toEqual([1, []]);
  expect(repo.git.entry(repo.pulls[0].sha, '.github/workflows/gates.yml')).toBeDefined();
});

test('--open needs a server', async () => {
  const dir = tempFolder({});
  expect([(await runGate(gate, { dir, flags: { open: true } })).exitCode, readdirSync(dir)]).toEqual([2, []]);
});
