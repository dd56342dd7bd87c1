import type { Gate } from '@molecule/gates-core/gate';
import { inputsOf, type CommandLine } from '../run-command';

/**
 * Reads `--flag value`, `--flag=value`, `--switch` and `DIR`, as commander would. Anything else gives `undefined` and
 * is left to commander: help, mistakes, other names of a flag, and a switch with `true` or `false`.
 */
export function readPlainLine(args: readonly string[], gate: Gate): CommandLine | undefined {
  if (args.some((arg) => arg === 'true' || arg === 'false')) return undefined;
  const kinds = new Map(inputsOf(gate).map(([name, { kind }]) => [name, kind]));
  const flags: Record<string, string | string[] | boolean> = {};
  const rest = [...args];
  let dir: string | undefined;
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (!arg.startsWith('-')) {
      if (dir !== undefined || gate.argument || gate.withoutDir) return undefined;
      dir = arg;
      continue;
    }
    const [, name = '', joined] = /^--([\w-]+)(?:=(.*))?$/s.exec(arg) ?? [];
    const kind = kinds.get(name);
    const value = kind === 'switch' && joined === undefined ? true : (joined ?? rest.shift());
    if (value === true) {
      flags[name] = value;
      continue;
    }
    if (!kind || kind === 'switch' || value === undefined || value.startsWith('-')) return undefined;
    const earlier = flags[name];
    flags[name] = kind === 'list' ? [...(Array.isArray(earlier) ? earlier : []), value] : value;
  }
  return { flags, dir };
}
