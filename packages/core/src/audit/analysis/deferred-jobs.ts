import type { PostedContext } from '../../model/workflows/contexts';
import type { Analysis } from './analysis';

/**
 * Those of some skipped jobs that leave a pattern with no match, and so stop the merge. A deferred job that is
 * skipped never gets its legs: it posts once under its name as written, or not at all.
 */
export function missedWhenSkipped(skipped: readonly PostedContext[], analysis: Analysis): PostedContext[] {
  const deferred = new Set(skipped.filter(({ job }) => job.deferred));
  return [...deferred].filter((poster) =>
    analysis.requirementsOf(poster).some((requirement) => {
      const isMissed = (each: PostedContext): boolean =>
        deferred.has(each) && !(each.whenSkipped !== undefined && requirement.matcher.matches(each.whenSkipped));
      return analysis.runningPostersOf(requirement).every(isMissed);
    }),
  );
}
