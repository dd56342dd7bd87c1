import { exitCodes, exitWhenPrinted, watchOutput, type Gate } from '@molecule/gates-core/gate';
import { inertLine, render, type Report } from '@molecule/gates-core/tell';
import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { commands } from './commands.generated';
import { describeCommand, flagsOf, withBareUnknownFlags, withPlainSwitches } from './gate-command';
import { commandGroups, exampleText, groupOf, helpLayout, wrapped } from './help';
import { runCommand } from './run-command';

const closingHelp = [
  exampleText("gates audit --offline --gitea-version 1.24.7 --require 'CI / test (pull_request)'"),
  wrapped('Exit codes: 0 no error found, 1 an error found, 2 wrong usage or config, 3 could not check.'),
].join('\n\n');

/** Runs any command line, and ends the process. */
export function startCli(args: readonly string[]): Promise<void> {
  watchOutput();
  return exitWhenPrinted(runCli(args));
}

/** Runs any command line, and gives its exit code. */
export async function runCli(args: readonly string[]): Promise<number> {
  let exitCode: number = exitCodes.pass;
  const format = machineFormatIn(args);
  const program = new Command('gates')
    .description(manifest.description)
    .version(manifest.version)
    .enablePositionalOptions()
    .addHelpText('after', closingHelp)
    .configureHelp(helpLayout)
    .configureOutput({ outputError: (text, write) => format ?? write(text.split('\n').map(inertLine).join('\n')) })
    .exitOverride();

  const named = Object.entries(commands).filter(([name, { action }]) => args[0] && [name, action].includes(args[0]));
  let plainArgs = args;
  const grouped = commandGroups.flatMap((group) =>
    Object.entries(commands).filter((each) => groupOf(...each) === group),
  );
  for (const [name, entry] of named.length > 0 ? named : grouped) {
    const { gate } = await entry.load();
    const command = describeCommand(program.command(name).helpGroup(groupOf(name, entry)), gate);
    if (entry.action && entry.action !== name) command.alias(entry.action);
    command.action(async () => void (exitCode = await run(gate, command)));
    if (named.length > 0) plainArgs = withBareUnknownFlags(withPlainSwitches(args, gate), command);
  }

  program.commandsGroup(commandGroups[2]).helpCommand('help [COMMAND]', 'Shows the flags of a command.');

  try {
    await program.parseAsync(plainArgs, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return exitCodes.pass;
    if (format) process.stdout.write(`${render(usageReport(named[0]?.[0] ?? 'gates', error), format)}\n`);
    return exitCodes.usage;
  }
}

/** A program that asks for one of these reads standard output, and must find a report there even after wrong usage. */
function machineFormatIn(args: readonly string[]): 'json' | 'sarif' | undefined {
  const given = args.flatMap((arg, index) =>
    arg === '--format' ? [args[index + 1]] : (/^--format=(.*)/.exec(arg)?.[1] ?? []),
  );
  return (['json', 'sarif'] as const).find((format) => format === given.at(-1)?.toLowerCase());
}

function usageReport(gate: string, { message }: CommanderError): Report {
  const error = message.replace(/^error: /, '');
  return { gate, verdict: 'unverified', summary: 'The check could not be finished', findings: [], checked: {}, error };
}

function run(gate: Gate, command: Command): Promise<number> {
  return runCommand(gate, { flags: flagsOf(command, gate), dir: command.args[gate.argument ? 1 : 0] });
}
