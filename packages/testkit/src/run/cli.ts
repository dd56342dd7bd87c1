import { readFileSync } from 'node:fs';
import { tempDir } from '../cleanup';
import { workspacePath } from '../workspace';
import { parseReport, runBundle, type Env, type Finished, type JsonReport } from './node-process';

export interface CliResult extends Finished {
  /** With `--format json`. */
  report?: JsonReport;
}

/** Runs the built `gates`, by default in an empty folder. */
export async function runCli(args: string[], { cwd, env = {} }: { cwd?: string; env?: Env } = {}): Promise<CliResult> {
  const { bin } = JSON.parse(readFileSync(workspacePath('package.json'), 'utf8')) as { bin: { gates: string } };
  const finished = await runBundle(workspacePath(bin.gates), args, cwd ?? tempDir(), env);
  return { ...finished, report: parseReport(finished.stdout) };
}
