import { CouldNotCheck, UsageError } from '@molecule/gates-core/base';
import type { Progress } from '@molecule/gates-core/gate';
import { getPull, listOpenPulls } from '@molecule/gates-core/gitea';
import { settle, type Settled, type Settling } from './settle';

export interface Swept {
  readonly settled: readonly Settled[];
  readonly failed: readonly { readonly number: number; readonly error: Error }[];
}

/** Settles every open pull request. One that cannot be judged does not stop the others. */
export async function sweep(run: Settling, progress: Progress): Promise<Swept> {
  const numbers = [...new Set((await listOpenPulls(run.repo)).map(({ number }) => number))].sort((a, b) => a - b);
  const settled: Settled[] = [];
  const failed: Swept['failed'][number][] = [];
  for (const [index, number] of numbers.entries()) {
    try {
      // The list is out of date by the time a long sweep reaches its end.
      const pull = await getPull(run.repo, number);
      if (pull.state === 'open') settled.push(await settle(run, pull));
    } catch (error) {
      if (!(error instanceof CouldNotCheck || error instanceof UsageError)) throw error;
      failed.push({ number, error });
    }
    progress(index + 1, numbers.length);
  }
  const [first] = failed;
  if (first && settled.length === 0 && failed.every(({ error }) => error instanceof UsageError)) throw first.error;
  return { settled, failed };
}
