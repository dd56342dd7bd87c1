import type { Profile } from '../profile/profile';
import { decideMerge, judgeState, type MergeDecision, type PostedStatus } from './merge';
import type { Protection } from './protection';

interface TimedStatus extends PostedStatus {
  readonly createdAt: string;
}

/** What stood in the way of a merge: a status that had not passed, or a pattern that nothing matched. */
export interface Unmet<Status extends PostedStatus> {
  readonly pattern: string;
  readonly status?: Status;
}

/** The statuses that were posted up to a time, its own second included. */
export function postedUntil<Status extends TimedStatus>(history: readonly Status[], time: string): Status[] {
  return history.filter(({ createdAt }) => Date.parse(createdAt) <= Date.parse(time));
}

/** The checks that were not met when the pull request was merged, given its head's statuses in the order of posting. */
export function unmetAtMerge<Status extends TimedStatus>(
  history: readonly Status[],
  mergedAt: string,
  protection: Protection,
  release: Profile,
): Unmet<Status>[] {
  // Up to 1.24.2 a red match can pass a pattern without a forced merge, and that is reported too.
  const profile = { ...release, judgesFirstMatchOnly: false };
  const merged = Date.parse(mergedAt);
  const posted = postedUntil(history, mergedAt);
  const after = (count: number): MergeDecision<Status> => decideMerge(protection, posted.slice(0, count), profile);

  // Times are whole seconds, so the merge may have come at any point among the statuses of its own second.
  const earlier = posted.filter(({ createdAt }) => Date.parse(createdAt) < merged).length;
  for (let count = earlier; count <= posted.length; count++) if (after(count).allowed) return [];

  const { patterns } = after(posted.length);
  // A pattern that does not compile blocks only where none does.
  const compiled = patterns.filter(({ state }) => state !== 'dropped');
  return (compiled.length > 0 ? compiled : patterns).flatMap(({ pattern, state, matches }): Unmet<Status>[] => {
    if (state === 'passed') return [];
    const blocking = matches.filter((status) => judgeState(status.state, profile) !== 'passed');
    return blocking.length > 0 ? blocking.map((status) => ({ pattern, status })) : [{ pattern }];
  });
}
