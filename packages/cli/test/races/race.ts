import { expect } from '@jest/globals';
import { runCli } from '@molecule/gates-testkit/run/cli';

/** Starts the command three times at once, each in a process of its own, and expects this exit code of each. */
export async function race(args: string[], options: Parameters<typeof runCli>[1], exitCode = 0) {
  const runs = await Promise.all([1, 2, 3].map(() => runCli([...args, '--format', 'json'], options)));
  expect(runs.filter((run) => run.exitCode !== exitCode).map(({ output }) => output)).toEqual([]);
  return runs.map(({ report }) => report);
}

export const rounds = [1, 2, 3];
