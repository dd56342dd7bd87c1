import { aligned } from '@molecule/gates-core/base';
import type { IgnoredWorkflow, PostedContext } from '@molecule/gates-core/model';
import { escapePattern } from '@molecule/gates-core/protection';

export interface ListedContext {
  readonly context: string;
  readonly event: string;
  readonly file: string;
  readonly line: number;
  readonly job: string;
  /** Matches this context and no other. */
  readonly pattern: string;
  readonly filtered?: true;
  /** Why `context` is only a guess. */
  readonly undecided?: string;
}

export type ListedFile = Pick<IgnoredWorkflow, 'file' | 'reason' | 'fix'> & { readonly line?: number };

/** One entry for each job that posts a context. Where a run and a filter both post it, the run's is the one that counts. */
export function listContexts(contexts: readonly (PostedContext & { readonly filtered?: boolean })[]): ListedContext[] {
  const entries = new Map<string, ListedContext>();
  for (const { context, event, place, job, filtered, undecided } of contexts) {
    const { file, line } = place;
    const key = JSON.stringify([context, file, job.key]);
    if (entries.has(key) && filtered) continue;
    const pattern = escapePattern(context);
    entries.set(key, { context, event, file, line, job: job.key, pattern, filtered: filtered || undefined, undecided });
  }
  return [...entries.values()];
}

export function listFile({ file, place, reason, fix }: IgnoredWorkflow): ListedFile {
  return { file, line: place.line, reason, fix };
}

export function contextLines(contexts: readonly ListedContext[]): string[] {
  return aligned(
    contexts.flatMap(({ context, pattern, file, line, filtered }) => [
      [`${file}:${line}`, context],
      ...(pattern === context ? [] : [['  as a pattern', pattern]]),
      ...(filtered ? [['  filtered', 'posted as skipped, without a run']] : []),
    ]),
  );
}
