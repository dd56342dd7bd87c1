import { exitWhenPrinted, type Gate } from '@molecule/gates-core/gate';
import { runCommand } from '../run-command';
import { readPlainLine } from './plain-line';

/** Starts the gate and gives `true`, if its arguments are plain enough to be read without commander. */
export function quickStart(gate: Gate): (args: readonly string[]) => boolean {
  return (args) => {
    const line = readPlainLine(args, gate);
    if (line) void exitWhenPrinted(runCommand(gate, line));
    return line !== undefined;
  };
}
