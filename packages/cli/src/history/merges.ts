import { JobGraph } from '@molecule/gates-core/audit';
import { uniqueBy } from '@molecule/gates-core/base';
import { resultOf, type Pull, type Status } from '@molecule/gates-core/gitea';
import { isPostedAs } from '@molecule/gates-core/model';
import type { Profile } from '@molecule/gates-core/profile';
import {
  decideMerge,
  judgeState,
  postedUntil,
  requiredPatterns,
  unmetAtMerge,
  type Unmet,
} from '@molecule/gates-core/protection';
import { isShared, type PastPull } from './past-pull';

/** One way in which a check did not protect a merge. `check` is the required context, or the pattern that had none. */
export type MissedCheck = { readonly check: string; readonly pattern: string } & (
  | { readonly kind: 'red' | 'cancelled' | 'red-overwritten' | 'red-then-skipped' | 'unfinished' | 'never-posted' }
  | { readonly kind: 'passed-over-red' | 'skipped-after-red'; readonly failed: readonly string[] }
);

export interface JudgedMerge {
  readonly pull: Pull;
  readonly missedChecks: readonly MissedCheck[];
}

/** `undefined` where the pull request was not merged, or its target requires no check. */
export function judgeMerge(past: PastPull, profile: Profile): JudgedMerge | undefined {
  const { pull, mergedAt, protection, laterPatterns } = past;
  if (mergedAt === undefined || !protection || requiredPatterns(protection).length === 0) return undefined;
  const unmet = unmetAtMerge(past.statuses, mergedAt, protection, profile)
    .filter(({ pattern }) => !laterPatterns.includes(pattern))
    .map((each) => missedCheckOf(each, profile));
  const atMerge = { ...past, statuses: postedUntil(past.statuses, mergedAt) };
  const behindGreen = decideMerge(protection, atMerge.statuses, profile).patterns.flatMap(({ pattern, matches }) =>
    matches
      .filter(({ state }) => judgeState(state, profile) === 'passed')
      .flatMap((status) => missedCheckBehind(status, pattern, atMerge) ?? []),
  );
  return { pull, missedChecks: uniqueBy([...unmet, ...behindGreen], ({ check }) => check) };
}

function missedCheckOf({ pattern, status }: Unmet<Status>, profile: Profile): MissedCheck {
  if (!status) return { kind: 'never-posted', check: pattern, pattern };
  const about = { check: status.context, pattern };
  if (judgeState(status.state, profile) === 'pending') return { kind: 'unfinished', ...about };
  return { kind: resultOf(status) === 'cancelled' ? 'cancelled' : 'red', ...about };
}

/** The failure that a required status hides, although it passes. */
function missedCheckBehind(status: Status, pattern: string, past: PastPull): MissedCheck | undefined {
  const about = { check: status.context, pattern };
  const isSkipped = resultOf(status) === 'skipped';
  const failed = redNeedsOf(status, past).map(({ context }) => context);
  if (failed.length > 0) return { kind: isSkipped ? 'skipped-after-red' : 'passed-over-red', failed, ...about };

  const own = past.statuses.filter(({ context }) => context === status.context);
  if (isShared(status.context, past.posters)) {
    const lastOfEachRun = [...new Map(own.map((row) => [runOf(row), row])).values()];
    const jobs = past.posters.filter(({ context }) => context === status.context);
    // With more runs than jobs, the red one may have been run again.
    const hidesRed = lastOfEachRun.length <= jobs.length && lastOfEachRun.some((row) => resultOf(row) === 'failure');
    return hidesRed ? { kind: 'red-overwritten', ...about } : undefined;
  }
  const lastVerdict = own.map(resultOf).findLast((result) => result === 'success' || result === 'failure');
  return isSkipped && lastVerdict === 'failure' ? { kind: 'red-then-skipped', ...about } : undefined;
}

/** The red statuses of the jobs that this one needs, directly or not. */
function redNeedsOf(status: Status, { statuses, posters }: PastPull): Status[] {
  const latest = [...new Map(statuses.map((row) => [row.context, row])).values()];
  const red = latest.filter((row) => ['failure', 'cancelled'].includes(resultOf(row)));
  const isSkipped = resultOf(status) === 'skipped';
  const posted = posters.find((each) => isPostedAs(each, status.context));
  // Without the job's workflow, the run is all that ties a skip to a failure.
  if (!posted) return red.filter((row) => isSkipped && runOf(row) !== undefined && runOf(row) === runOf(status));
  const needed = new JobGraph(posted.workflow).before(posted.caller ?? posted.job);
  // A job with `continue-on-error` is meant to fail without consequence, unless that keeps the check from running.
  const needs = posters.filter(
    ({ job, trigger }) => trigger === posted.trigger && needed.has(job) && (isSkipped || !job.continueOnError?.masks),
  );
  return red.filter(({ context }) => needs.some((need) => isPostedAs(need, context)));
}

function runOf({ targetUrl }: Status): string | undefined {
  return /\/actions\/runs\/(\d+)\/jobs\/\d+$/.exec(targetUrl)?.[1];
}
