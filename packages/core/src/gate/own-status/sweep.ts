import { CouldNotCheck, UsageError } from '../../base/errors';
import { getPull, listOpenPulls } from '../../read/gitea/pulls';
import type { Progress } from '../define-gate';
import type { PullJudge } from './pull-judge';
import { settle, type Settled } from './settle';

export interface Swept<Judged> {
  readonly settled: readonly Settled<Judged>[];
  readonly failed: readonly { readonly number: number; readonly error: Error }[];
}

/** Settles every open pull request. One that cannot be judged does not stop the others. */
export async function sweep<Judged>(
  judge: PullJudge<Judged>,
  dryRun: boolean,
  progress: Progress,
): Promise<Swept<Judged>> {
  const numbers = [...new Set((await listOpenPulls(judge.repo)).map(({ number }) => number))].sort((a, b) => a - b);
  const settled: Settled<Judged>[] = [];
  const failed: Swept<Judged>['failed'][number][] = [];
  for (const [index, number] of numbers.entries()) {
    try {
      // The list is out of date by the time a long sweep reaches its end.
      const pull = await getPull(judge.repo, number);
      if (pull.state === 'open') settled.push(await settle(judge, pull, dryRun));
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
