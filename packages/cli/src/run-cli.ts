import { exitCodes, runInTerminal, type Gate } from '@molecule/gates-core/gate';
import { inertLine } from '@molecule/gates-core/tell';
import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { commands } from './commands.generated';
import { describeCommand, flagsOf, withBareUnknownFlags, withPlainSwitches } from './gate-command';
import { progressBar } from './progress-bar';

const closingHelp = `
Example:
  gates audit --offline --gitea-version 1.24.7 --require 'CI / test (pull_request)'

Exit codes: 0 no error found, 1 an error found, 2 wrong usage or config, 3 could not check.`;

export async function runCli(args: readonly string[]): Promise<number> {
  let exitCode: number = exitCodes.pass;
  const program = new Command('gates')
    .description(manifest.description)
    .version(manifest.version)
    .enablePositionalOptions()
    .addHelpText('after', closingHelp)
    .configureOutput({ outputError: (text, write) => write(text.split('\n').map(inertLine).join('\n')) })
    .exitOverride();

  const named = Object.entries(commands).filter(([name, { action }]) => args[0] && [name, action].includes(args[0]));
  let plainArgs = args;
  for (const [name, entry] of named.length > 0 ? named : Object.entries(commands)) {
    const { gate } = await entry.load();
    const command = describeCommand(program.command(name), gate);
    if (entry.action && entry.action !== name) command.alias(entry.action);
    command.action(async () => void (exitCode = await run(gate, command)));
    if (named.length > 0) plainArgs = withBareUnknownFlags(withPlainSwitches(args, gate), command);
  }

  try {
    await program.parseAsync(plainArgs, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? exitCodes.pass : exitCodes.usage;
  }
}

async function run(gate: Gate, command: Command): Promise<number> {
  const { env, stdout, stderr } = process;
  const { report, format, output, exitCode } = await runInTerminal(gate, {
    flags: flagsOf(command, gate),
    dir: command.args[gate.argument ? 1 : 0],
    env,
    coloured: stdout.isTTY && !env.NO_COLOR && env.TERM !== 'dumb',
    progress: stderr.isTTY ? progressBar(stderr) : undefined,
  });
  (report.error !== undefined && format === 'text' ? stderr : stdout).write(`${output}\n`);
  return exitCode;
}
