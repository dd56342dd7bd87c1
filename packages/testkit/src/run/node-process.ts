import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { isolatedGitEnv } from '../temp-repo';
import { workspacePath } from '../workspace';

export type Env = Record<string, string | undefined>;

/** The JSON report. */
export interface JsonReport {
  [field: string]: unknown;
  verdict?: string;
  findings?: Record<string, unknown>[];
}

export interface Finished {
  exitCode: number | null;
  stdout: string;
  stderr: string;
  /** Both streams. */
  output: string;
}

/** Keeps the CLI's compiled code out of the home folder. */
export const ownCache = { XDG_CACHE_HOME: workspacePath('node_modules/.cache') };

/** All that the product inherits in a test. */
export const cleanEnv: Env = { ...isolatedGitEnv, ...ownCache, GATES_RETRY_DELAY: '0.001' };

export function runBundle(bundle: string, args: string[], cwd: string, env: Env): Promise<Finished> {
  if (!existsSync(bundle)) throw new Error(`${bundle} is missing: run pnpm bundle`);
  return runProgram(process.execPath, [bundle, ...args], cwd, env);
}

/** Does not block, so that a fake in this process can answer. */
export async function runProgram(program: string, args: string[], cwd: string, env: Env): Promise<Finished> {
  const child = spawn(program, args, {
    cwd,
    env: { ...cleanEnv, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: 100_000,
  });
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { exitCode: child.exitCode, stdout, stderr, output: stdout + stderr };
}

export function parseReport(json: string | undefined): JsonReport | undefined {
  return json?.startsWith('{') ? (JSON.parse(json) as JsonReport) : undefined;
}
