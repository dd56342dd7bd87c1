import { headTypes, pullEvents, type EventFacts } from '@molecule/gates-core/model';
import type { Profile } from '@molecule/gates-core/profile';
import type { Snapshot } from '@molecule/gates-core/sources';
import type { RunningJob, Subject } from '@molecule/gates-core/subject';
import * as v from 'valibot';

/** The run whose jobs are summed up. */
export interface ThisRun {
  readonly event: string;
  /** Where its workflow was read from. */
  readonly files: Snapshot;
  /** The commit that has its statuses; absent where the event posts none, or no commit is named. */
  readonly sha?: string;
  /** As the links of its statuses give it; unknown in a terminal. */
  readonly id?: number;
  /** The actions of the pull request, one of which brought its head. */
  readonly headActions: readonly string[];
  readonly facts: EventFacts;
}

const withAction = v.object({ action: v.string() });
const actionsInPayload = new Map<string, string>(
  [pullEvents.opened, pullEvents.reopened, pullEvents.synchronized].map(({ action, type }) => [action, type]),
);
const labelLikeAction = /^(label_|(un)?assigned|(de)?milestoned)/;

export async function readThisRun(subject: Subject, job: RunningJob | undefined, event: string): Promise<ThisRun> {
  const { revisions, settings } = subject;
  const isOfPull = event.startsWith('pull_request');
  const [profile, pull] = await Promise.all([subject.profile(), isOfPull ? subject.pull() : undefined]);
  const head = await (job?.sha && !isOfPull ? revisions.commits.open(settings.head ?? job.sha) : revisions.files());
  const action = v.is(withAction, job?.payload) ? job.payload.action : '';
  const headAction = actionsInPayload.get(action);
  return {
    event,
    files: (event === 'pull_request_target' ? await revisions.target() : undefined) ?? head,
    sha: postsStatuses(action, profile)
      ? (head.commit ?? (await revisions.commits.openLocal('HEAD'))?.commit)
      : undefined,
    id: profile.targetUrlEndsInJobId ? job?.runId : job?.runNumber,
    headActions: headAction ? [headAction] : headTypes,
    facts: { ...(job && { ref: job.ref }), ...(pull && { base_ref: pull.base.ref, head_ref: pull.head.ref }) },
  };
}

/** On some servers a run for a label or a review request posts nothing, so the commit's statuses are an earlier run's. */
function postsStatuses(action: string, profile: Profile): boolean {
  if (action.startsWith('review_request')) return profile.reviewRequestsPostStatuses;
  return profile.labelEventsPostStatuses || !labelLikeAction.test(action);
}
