import type { Profile } from '../profile/profile';
import { isPathFilter } from './filters';
import { predictPull, predictPush, type PredictedContext, type Pull } from './predict';
import type { Job } from './workflow';

/** All that decides which contexts a change's head gets. */
export interface ChangeFacts extends Omit<Pull, 'action' | 'fromFork'> {
  /** Absent where no push to this repository brings the head: from a fork, or through AGit. */
  readonly push?: { readonly branch: string; readonly changedFiles: readonly string[] };
}

/** The contexts on the head once its branch is pushed and its pull request has had this action. */
export function predictChange(facts: ChangeFacts, action: string, profile: Profile): PredictedContext[] {
  const { push, head: workflows, message, required } = facts;
  return [
    ...(push ? predictPush({ ...push, workflows, message, required }, profile) : []),
    ...predictPull({ ...facts, action, fromFork: !push }, profile),
  ];
}

/**
 * The contexts of the runs that must have started on the head of an open pull request, whichever of these actions
 * brought it. A later push is judged by the commits that it held, which nothing records, so a path filter leaves it open.
 */
export function certainContexts(facts: ChangeFacts, actions: readonly string[], profile: Profile): PredictedContext[] {
  const [first = [], ...others] = actions.map((action) =>
    predictChange(facts, action, profile).filter((posted) => !posted.filtered && !dependsOnCall(posted, facts)),
  );
  const startedByOthers = others.map((contexts) => new Set(contexts.map(({ trigger }) => trigger)));
  return first
    .filter(({ trigger }) => startedByOthers.every((started) => started.has(trigger)))
    .filter(({ job }) => !postsLate(job, profile))
    .filter(({ trigger }) => trigger.event !== 'push' || !trigger.filters.some(isPathFilter));
}

/** Whether the run that posts a context starts with a call that could not be looked up: if it fails, there is no run. */
export function dependsOnCall({ workflow, filtered }: PredictedContext, { head, target }: ChangeFacts): boolean {
  const open = [...head.undecided, ...target.undecided].map(({ place }) => place);
  return !filtered && workflow.jobs.some(({ needs, uses }) => needs.length === 0 && uses && open.includes(uses.place));
}

/** Whether a job may post nothing until its needs have ended. */
function postsLate({ deferred = false, needs }: Job, profile: Profile): boolean {
  return deferred || (needs.length > 0 && profile.waitingJobsPostOnlyIfRequired);
}
