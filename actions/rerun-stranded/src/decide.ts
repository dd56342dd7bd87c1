import type { Run, RunJob, Status } from '@molecule/gates-core/gitea';

export interface Policy {
  /** What happened at this time or earlier is as old as `min-age`. */
  readonly oldEnough: number;
  readonly maxAttempts: number;
  /** Empty where every workflow may be re-run. */
  readonly workflows: readonly string[];
}

/** Reasons that a later sweep can overcome. */
export const passingReasons = ['too-young', 'workflow-busy', 'changed', 'end-unknown'] as const;

export type Reason =
  | (typeof passingReasons)[number]
  | 'real-failure'
  | 'cancelled-after-start'
  | 'maybe-unapproved'
  | 'max-attempts'
  | 'not-listed'
  | 'workflow-disabled'
  | 'no-run'
  | 'no-api';

export type Decision =
  | { readonly action: 'rerun'; readonly jobs: 'all' | 'unsuccessful'; readonly attempt: number }
  | { readonly action: 'left'; readonly reason: Reason };

export const left = (reason: Reason): Decision => ({ action: 'left', reason });

/** A run whose jobs have all ended, and which owes some required statuses a result. */
export interface EndedRun {
  readonly run: Run;
  readonly jobs: readonly RunJob[];
  /** Each of those statuses, with its job where the last attempt has one of that name. */
  readonly stranded: readonly { readonly status: Status; readonly job?: RunJob }[];
  readonly attempts: number;
  /** One of the workflow's jobs has a `concurrency` of its own, and so can be cancelled in the middle of a run. */
  readonly queuesJobs: boolean;
  /** It is a fork's code, and nothing shows that anyone allowed it to run. */
  readonly mayLackApproval: boolean;
}

// Gitea cancels a job that no runner has taken after this long, unless the server sets another time.
const abandonedAfter = 24 * 3_600_000;

export const isCancelled = (job?: RunJob): boolean => job?.conclusion === 'cancelled';
export const hasStarted = (job: RunJob): boolean => job.startedAt !== undefined;

export function decide(ended: EndedRun, policy: Policy): Decision {
  const { run, jobs, stranded, attempts } = ended;
  // Either kind of re-run would give a failed job another try.
  if (jobs.some(({ conclusion }) => conclusion === 'failure')) return left('real-failure');
  if (mayHaveBeenStoppedByHand(ended)) return left('cancelled-after-start');
  if (ended.mayLackApproval) return left('maybe-unapproved');
  if (policy.workflows.length > 0 && !policy.workflows.includes(run.workflow)) return left('not-listed');
  if (attempts >= policy.maxAttempts) return left('max-attempts');

  const changes = [
    ...stranded.map(({ status }) => Date.parse(status.createdAt)),
    ...jobs.map((job) => job.endedAt ?? 0),
  ];
  if (!changes.every((time) => time <= policy.oldEnough)) return left('too-young');
  const onlyCancelled = stranded.every(({ job }) => isCancelled(job));
  return { action: 'rerun', jobs: onlyCancelled ? 'unsuccessful' : 'all', attempt: attempts + 1 };
}

/** Gitea does not say who cancelled. Once a run has started, we take it for a person unless the server had a cause. */
function mayHaveBeenStoppedByHand({ jobs, queuesJobs }: EndedRun): boolean {
  const cancelled = jobs.filter(isCancelled);
  if (cancelled.some(hasStarted)) return true;
  const wasAbandoned = ({ createdAt, endedAt = 0 }: RunJob): boolean => endedAt - createdAt >= abandonedAfter;
  return jobs.some(hasStarted) && !queuesJobs && !cancelled.every(wasAbandoned);
}
