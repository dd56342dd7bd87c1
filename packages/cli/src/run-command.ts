import {
  isTerminal,
  print,
  runInTerminal,
  sharedInputs,
  type Flags,
  type Gate,
  type Input,
} from '@molecule/gates-core/gate';
import { progressBar } from './progress-bar';

export interface CommandLine {
  readonly flags: Flags;
  readonly dir?: string;
}

/** The inputs that the gate's command takes as flags. */
export function inputsOf(gate: Gate): [string, Input<unknown>][] {
  // A gate's own inputs come first, and one of them can take the place of a shared one.
  const all: Record<string, Input<unknown>> = { ...gate.inputs, ...sharedInputs, ...gate.inputs };
  return Object.entries(all).filter(([, input]) => input.only !== 'action');
}

/** Runs a gate, prints its report and gives its exit code. */
export async function runCommand(gate: Gate, line: CommandLine): Promise<number> {
  const { env } = process;
  const { report, format, output, exitCode } = await runInTerminal(gate, {
    ...line,
    env,
    coloured: isTerminal('stdout') && !env.NO_COLOR && env.TERM !== 'dumb',
    progress: isTerminal('stderr') ? progressBar(process.stderr) : undefined,
  });
  print(report.error !== undefined && format === 'text' ? 'stderr' : 'stdout', `${output}\n`);
  return exitCode;
}
