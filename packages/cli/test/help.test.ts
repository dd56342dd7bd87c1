import { expect, test } from '@jest/globals';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { Command } from 'commander';
import { commands } from '../src/commands.generated';
import { describeCommand } from '../src/gate-command';
import { exampleText, helpLayout } from '../src/help';

const tooWide = (text) => text.split('\n').filter((line) => line.length > 80);

test('the list of commands fits in 80 columns, in three groups', async () => {
  const { stdout } = await runCli(['--help']);
  expect(tooWide(stdout)).toEqual([]);
  expect(stdout).toMatch(
    /^Start here:[^]*^ {2}audit [^]*^Gates [^]*^ {2}tests-ran [^]*^Other commands:[^]*^ {2}publish /m,
  );
});

test.each(Object.keys(commands))('the help of %s fits in 80 columns, with its own flags first', async (name) => {
  const { gate } = await commands[name].load();
  const help = describeCommand(new Command(name).configureHelp(helpLayout), gate).helpInformation();
  expect(tooWide(`${help}${exampleText(gate.example)}`)).toEqual([]);
  const [own] = help.split('Flags that the commands share:');
  const flags = Object.entries(gate.inputs).filter(([flag, { only }]) => only !== 'action' && flag !== gate.argument);
  expect(flags.filter(([flag]) => !own.includes(`--${flag}`))).toEqual([]);
  expect(own).not.toMatch(/^ {2}--format/m);
});

test.each([
  [['audit', '--format', 'json', '--ofline'], 'audit', /unknown option '--ofline'/],
  [['audit', '--format=json', '--require'], 'audit', /argument missing/],
  [['audt', '--format', 'json'], 'gates', /unknown command 'audt'/],
])('wrong usage in %j is JSON too', async (args, gate, error) => {
  const { exitCode, stdout, stderr } = await runCli(args);
  expect([exitCode, stderr]).toEqual([2, '']);
  expect(JSON.parse(stdout)).toMatchObject({
    schema: 1,
    gate,
    verdict: 'unverified',
    error: expect.stringMatching(error),
  });
});
