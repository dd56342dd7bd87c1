import { runInTerminal } from '@molecule/gates-core/gate';
import { oncePerFile, tempDir } from '../cleanup';
import { cleanEnv, type Env } from './node-process';

export interface GateOptions {
  flags?: Record<string, string | string[] | boolean>;
  /** By default an empty folder. */
  dir?: string;
  env?: Env;
}

const emptyDir = oncePerFile(tempDir);

/** Runs a gate's source in this process, as the CLI would. */
export function runGate(
  gate: Parameters<typeof runInTerminal>[0],
  { flags = {}, dir = emptyDir(), env }: GateOptions = {},
): ReturnType<typeof runInTerminal> {
  return runInTerminal(gate, { flags, dir, env: { ...cleanEnv, ...env } });
}
