import { posix } from 'node:path';
import type { Place } from '../../base/place';
import type { Known, Scope } from '../expressions/scope';
import { hasExpression } from '../expressions/template';
import { trimSpace } from '../go-text';
import type { Matcher } from '../patterns/matcher';
import type { Profile } from '../profile/profile';
import { escapePattern } from '../protection/patterns';
import { callInputs } from './calls';
import { jobName, nameAsWritten } from './job-names';
import { creationScope, legsOf } from './server-expressions';
import { isPullTrigger } from './triggers';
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
  /** For an undecided context that can have only one other name: that name. */
  readonly orElse?: string;
  /** What a deferred job posts in place of all its legs if it is skipped. */
  readonly whenSkipped?: string;
}

/** Fields of the `github` context that an event is known to have. */
export type EventFacts = Readonly<Record<string, Known>>;

/** Every context that a workflow can post, by trigger, job and leg. `target` is the branch that pull requests go into. */
export function contextsOf(workflow: Workflow, profile: Profile, target?: string): PostedContext[] {
  return workflow.triggers.flatMap((trigger) => {
    const facts: EventFacts = target !== undefined && isPullTrigger(trigger) ? { base_ref: target } : {};
    return contextsOfTrigger(workflow, trigger, profile, facts);
  });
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
    return owner.jobs.flatMap((job) => {
      const title = job.garbled && facts !== null ? fileName : ownTitle;
      const contextOf = (name: string): string => trimSpace(`${title} / ${name} (${event})`);
      const about = { event, trigger, workflow, job, place: job.place, caller };
      const asWritten = contextOf(nameAsWritten(job, profile));
      if (facts === null && needsEventToBeNamed(job, profile)) return [{ context: asWritten, ...about }];
      const whenSkipped = job.deferred && profile.defersJobsThatReadNeeds && { whenSkipped: asWritten };

      return legsOf(job).flatMap((leg) => {
        const { name, open } = jobName(job, leg, profile, known);
        const other =
          leg?.otherLabel === undefined ? name : jobName(job, { ...leg, label: leg.otherLabel }, profile, known).name;
        const doubt = open
          ? {
              undecided: `the job's name depends on ${open.expression}`,
              certain: { start: `${trimSpace(`${title} /`)} ${open.before}`, end: `${open.after} (${event})` },
            }
          : other !== name && {
              undecided: `we do not know whether ${profile.title} names this leg "${name}" or "${other}"`,
              orElse: contextOf(other),
            };
        const own = { context: contextOf(name), ...about, leg, ...doubt, ...whenSkipped };
        if (!job.called?.callable || !profile.expandsCalledWorkflows) return [own];
        const inputs = callInputs(job, job.called.callable, creationScope(leg, { ...known, needs: undefined }));
        const github = { ...facts, event_name: 'workflow_call' };
        return [own, ...postedBy(job.called, { github, inputs }, caller ?? job)];
      });
    });
  };
  const github = { ...facts, event_name: trigger.event };
  return postedBy(workflow, facts === null ? { github: null, vars: null, inputs: null } : { github, inputs: null });
}

function needsEventToBeNamed(job: Job, profile: Profile): boolean {
  return profile.evaluatesEveryJobName && (job.legs.length === 0 || !!job.deferred || !!job.computedMatrix);
}

/** Whether the `skipped` that stands in for a filtered workflow's job meets a pattern. Its name is made with no event. */
export function skippedStandInMeets(matcher: Matcher, posted: PostedContext, profile: Profile): boolean {
  const { workflow, trigger, job, caller } = posted;
  if (caller) return false;
  if (!hasExpression(job.name) && !job.deferred && !job.computedMatrix) return true;
  return contextsOfTrigger(workflow, trigger, profile, null).some(
    (each) => !each.caller && matcher.matches(each.context),
  );
}

/** The pattern that requires a context. It has a `*` for the part of the name that is made at run time. */
export function patternOf({ context, certain }: PostedContext): string {
  return certain ? `${escapePattern(certain.start)}*${escapePattern(certain.end)}` : escapePattern(context);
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
export function mightMatch(matcher: Matcher, { context, certain, orElse }: PostedContext): boolean {
  if (!certain) return matcher.matches(context) || (orElse !== undefined && matcher.matches(orElse));
  const { start, end } = certain;
  if (matcher.literal !== undefined) {
    const { literal } = matcher;
    if (hasExpression(literal) && !hasExpression(context)) return false;
    return literal.length >= start.length + end.length && literal.startsWith(start) && literal.endsWith(end);
  }
  const { prefix, suffix } = matcher;
  return (prefix.startsWith(start) || start.startsWith(prefix)) && (suffix.endsWith(end) || end.endsWith(suffix));
}
