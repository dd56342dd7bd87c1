import { expect, test } from '@jest/globals';
import { ruleCatalogue } from '@molecule/gates-core/base';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/rules/gate';

test('lists the rules of the audit, of actions, of commands and of core', async () => {
  const { exitCode, stdout } = await runCli(['rules']);
  const listed = [...stdout.matchAll(/^ {2}(\S+) +(?:error|warning|note) +\S/gm)].map(([, id]) => id);
  expect([exitCode, listed.toSorted()]).toEqual([0, Object.keys(ruleCatalogue).sort()]);
  expect(listed).toEqual(expect.arrayContaining(['masked-step', 'red-branch', 'H1', 'skip-string', 'no-server']));
});

test("explains a rule of the audit with the manual's section", async () => {
  const { exitCode, stdout } = await runCli(['rules', 'required-path-filter']);
  expect(exitCode).toBe(0);
  expect(stdout).toMatch(/^required-path-filter \(error\): .+\n\nReleases: [^]+paths: [^]+gates-ignore: required-path/);
});

test('explains every rule in JSON, whatever the letter case of its id', async () => {
  for (const [id, { about, severity }] of Object.entries(ruleCatalogue)) {
    const { report } = await runGate(gate, { flags: { id: id.toUpperCase(), format: 'json' } });
    expect(report.details).toMatchObject({ rules: [{ id, about, severity, help: expect.stringMatching(/\w+ \w+/) }] });
  }
});

test.each([
  ['required-path-filtr', 'The nearest is "required-path-filter"'],
  ['constructor', 'There is no rule "constructor"'],
])('refuses the unknown id %s', async (id, says) => {
  const { exitCode, stderr } = await runCli(['rules', id]);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining(says)]);
});

test('takes no second argument', async () => {
  expect((await runCli(['rules', 'masked-step', 'undecided'])).exitCode).toBe(2);
});
