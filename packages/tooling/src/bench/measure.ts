import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { tempDir } from '@molecule/gates-testkit/cleanup';
import { isolatedGitEnv } from '@molecule/gates-testkit/temp-repo';
import { workspacePath } from '@molecule/gates-testkit/workspace';
import { startCountingProxy } from './counting-proxy';
import { median } from './figures';

export interface Contender {
  readonly command: readonly string[];
  readonly dir: string;
  readonly env?: Readonly<Record<string, string>>;
  /** `env` gives the variables that point it at the server, or at a proxy in its place. */
  readonly server?: { readonly url: string; env(url: string): Record<string, string> };
  /** What its output holds when it has done the work, so that an early exit is not taken for speed. */
  readonly prints: RegExp;
  /** By default those of a verdict: 0 and 1. */
  readonly exitCodes?: readonly (number | null)[];
}

interface Cost {
  readonly seconds: number;
  /** User and system time, with that of the processes which it started. */
  readonly cpuSeconds: number;
  readonly peakBytes: number;
}

export type Measurement = Cost & { readonly requests: number };

/** The command line of the built CLI. */
export function gates(...args: string[]): string[] {
  return [process.execPath, workspacePath('packages/cli/dist/index.js'), ...args];
}

/** Runs the contenders in turns, so that a busy moment slows them alike. Times are medians, memory is the highest. */
export async function measureInTurns(contenders: readonly Contender[], rounds: number): Promise<Measurement[]> {
  const trials: { contender: Contender; requests: number; costs: Cost[] }[] = [];
  for (const given of contenders) {
    // What was run before must not count, so each has a code cache of its own.
    const contender = { ...given, env: { XDG_CACHE_HOME: tempDir(), ...given.env } };
    trials.push({ contender, requests: await warmUp(contender), costs: [] });
  }
  for (let round = 0; round < rounds; round++) {
    for (const { contender, costs } of trials) costs.push(await run(contender));
  }
  return trials.map(({ requests, costs }) => ({
    seconds: median(costs.map(({ seconds }) => seconds)),
    cpuSeconds: median(costs.map(({ cpuSeconds }) => cpuSeconds)),
    peakBytes: Math.max(...costs.map(({ peakBytes }) => peakBytes)),
    requests,
  }));
}

/** Gives the number of requests. Only this run goes through the proxy, which thus costs the timed ones nothing. */
async function warmUp(contender: Contender): Promise<number> {
  const proxy = contender.server && (await startCountingProxy(contender.server.url));
  await run(contender, proxy?.url).finally(() => proxy?.stop());
  // The CLI fills its code cache in two runs.
  await run(contender);
  return proxy?.count() ?? 0;
}

async function run(contender: Contender, proxyUrl?: string): Promise<Cost> {
  const { command, dir, server, prints, exitCodes = [0, 1] } = contender;
  const env = { ...isolatedGitEnv, ...contender.env, ...server?.env(proxyUrl ?? server.url) };
  const start = performance.now();
  // Node cannot tell what a child has used, and GNU time can.
  const child = spawn('time', ['--format', '\n%U %S %M', ...command], { cwd: dir, env });
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  const seconds = (performance.now() - start) / 1000;
  const output = `${stdout}${stderr}`;
  const [, user, system, kibibytes] = /\n([\d.]+) ([\d.]+) (\d+)\n$/.exec(output) ?? [];
  if (kibibytes === undefined) throw new Error(`The benchmark needs GNU time as "time", which said: ${stderr}`);
  if (!exitCodes.includes(child.exitCode) || !prints.test(output)) {
    throw new Error(`${command.join(' ')} did not do the work, which prints ${prints}:\n${output.slice(-3000)}`);
  }
  return { seconds, cpuSeconds: Number(user) + Number(system), peakBytes: Number(kibibytes) * 1024 };
}
