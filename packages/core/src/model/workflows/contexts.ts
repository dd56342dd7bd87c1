import { posix } from 'node:path';
import type { Place } from '../../base/place';
import type { Known, Scope } from '../expressions/scope';
import { trimSpace } from '../go-text';
import type { Matcher } from '../patterns/matcher';
import type { Profile } from '../profile/profile';
import { callInputs } from './calls';
import { jobName } from './job-names';
import { creationScope, legsOf } from './server-expressions';
import type { Job, Leg, Trigger, Workflow } from './workflow';

/** A commit status that a job posts. */
export interface PostedContext {
  readonly context: string;
  /** The event in the context's suffix, which is not always the trigger's. */
  readonly event: string;
  readonly trigger: Trigger;
  /** The workflow that the event starts, also for a job of a workflow that it calls. */
  readonly workflow: Workflow;
  readonly job: Job;
  readonly leg?: Leg;
  /** The job's key, in the file that defines it. */
  readonly place: Place;
  /** For a job of a called workflow: the job of `workflow` whose call leads to it. */
  readonly caller?: Job;
  /** Why `context` is only a guess. Ask `mightMatch` about such a context. */
  readonly undecided?: string;
  /** What an undecided context surely starts and ends with. */
  readonly certain?: { readonly start: string; readonly end: string };
}

/** Fields of the `github` context that an event is known to have. */
export type EventFacts = Readonly<Record<string, Known>>;

/** Every context that a workflow can post, by trigger, job and leg. */
export function contextsOf(workflow: Workflow, profile: Profile): PostedContext[] {
  return workflow.triggers.flatMap((trigger) => contextsOfTrigger(workflow, trigger, profile));
}

/** The contexts that a run started by one trigger posts. `facts` is `null` for names made with no event at all. */
export function contextsOfTrigger(
  workflow: Workflow,
  trigger: Trigger,
  profile: Profile,
  facts: EventFacts | null = {},
): PostedContext[] {
  const event = postedEvent(trigger, profile);
  if (event === undefined) return [];
  const fileName = posix.basename(workflow.file);

  const postedBy = (owner: Workflow, known: Scope, caller?: Job): PostedContext[] => {
    const ownTitle = profile.namelessWorkflowUsesFileName ? trimSpace(owner.name) || fileName : owner.name;
    return owner.jobs.flatMap((job) =>
      legsOf(job).flatMap((leg) => {
        const title = job.garbled && facts !== null ? fileName : ownTitle;
        const { name, open } = jobName(job, leg, profile, known);
        const context = trimSpace(`${title} / ${name} (${event})`);
        const doubt = open && {
          undecided: `the job's name depends on ${open.expression}`,
          certain: { start: `${trimSpace(`${title} /`)} ${open.before}`, end: `${open.after} (${event})` },
        };
        const own = { context, event, trigger, workflow, job, leg, place: job.place, caller, ...doubt };
        if (!job.called?.callable) return [own];
        const inputs = callInputs(job, job.called.callable, creationScope(leg, { ...known, needs: undefined }));
        const github = { ...facts, event_name: 'workflow_call' };
        return [own, ...postedBy(job.called, { github, inputs }, caller ?? job)];
      }),
    );
  };
  const github = { ...facts, event_name: trigger.event };
  return postedBy(workflow, facts === null ? { github: null, vars: null, inputs: null } : { github, inputs: null });
}

/** The suffix under which runs of a trigger post, if they post at all. */
function postedEvent({ event, neverFires }: Trigger, profile: Profile): string | undefined {
  if (neverFires !== undefined) return undefined;
  switch (event) {
    case 'push':
    case 'pull_request':
    case 'release':
      return event;
    case 'pull_request_target':
      return profile.pullRequestTargetPostsAsPullRequest ? 'pull_request' : event;
    case 'pull_request_review':
    case 'pull_request_review_comment':
      return profile.reviewEventsPostStatuses ? event : undefined;
    case 'schedule':
      return profile.scheduleRunsPostAsPush ? 'push' : undefined;
    default:
      return undefined;
  }
}

/** Whether a pattern matches a context or, where the context is undecided, some name that it may turn out to have. */
export function mightMatch(matcher: Matcher, { context, certain }: PostedContext): boolean {
  if (!certain) return matcher.matches(context);
  const { start, end } = certain;
  if (matcher.literal !== undefined) {
    const { literal } = matcher;
    return literal.length >= start.length + end.length && literal.startsWith(start) && literal.endsWith(end);
  }
  const { prefix, suffix } = matcher;
  return (prefix.startsWith(start) || start.startsWith(prefix)) && (suffix.endsWith(end) || end.endsWith(suffix));
}
