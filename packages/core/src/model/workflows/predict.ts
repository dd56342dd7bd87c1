import { compareBytes } from '../go-text';
import type { Profile } from '../profile/profile';
import { compilePattern } from '../protection/patterns';
import { mainTypes } from '../pulls/pull-events';
import { contextsOfTrigger, type EventFacts, type PostedContext } from './contexts';
import { judgeTrigger, type PullEvent, type PushEvent } from './triggers';
import { isIgnored, type IgnoredWorkflow, type Trigger, type Workflow, type WorkflowSet } from './workflow';

export interface PredictedContext extends PostedContext {
  /** Gitea posts it as `skipped` without running anything. */
  readonly filtered: boolean;
}

interface Shared {
  readonly changedFiles: readonly string[];
  /** The whole message of the commit at the tip. */
  readonly message?: string;
  /** The patterns of every protection rule of the repository that has checks on, as listed: no `*` for an empty list. */
  readonly required?: readonly string[];
}

export type Push = Shared & { readonly workflows: WorkflowSet } & (
    { readonly branch: string; readonly tag?: undefined } | { readonly tag: string; readonly branch?: undefined }
  );

export interface Pull extends Shared {
  readonly head: WorkflowSet;
  /** The workflows at the tip of the target branch. */
  readonly target: WorkflowSet;
  readonly action: string;
  readonly targetBranch: string;
  readonly headBranch?: string;
  readonly title?: string;
  readonly fromFork?: boolean;
}

const skipStrings = ['[skip ci]', '[ci skip]', '[no ci]', '[skip actions]', '[actions skip]'];

/** The string in a commit's message or a pull request's title that stops every workflow, if there is one. */
export function skipStringIn(...texts: (string | undefined)[]): string | undefined {
  return skipStrings.find((skip) => texts.some((text) => text?.includes(skip)));
}

/**
 * What a pull request's head is compared with to get the files that its path filters see.
 * A push is compared with the branch's previous tip, and the first push of a branch with its tip's parent.
 */
export function pullDiffStart(profile: Profile): 'target-tip' | 'merge-base' {
  return profile.twoDotPullDiff ? 'target-tip' : 'merge-base';
}

/** The contexts that a push posts on its tip. */
export function predictPush(push: Push, profile: Profile): PredictedContext[] {
  if (skipStringIn(push.message)) return [];
  const name = push.tag ?? push.branch;
  const [type, folder] = push.tag === undefined ? ['branch', 'heads'] : ['tag', 'tags'];
  const facts = { ref: `refs/${folder}/${name}`, ref_name: name, ref_type: type, head_ref: '', base_ref: '' };
  return predict([{ set: push.workflows, event: 'push' }], { ...push, kind: 'push' }, facts, push.required, profile);
}

/** The contexts that one event of a pull request posts on its head, beside those of the head's push. */
export function predictPull(pull: Pull, profile: Profile): PredictedContext[] {
  const isSilent = mainTypes.includes(pull.action)
    ? skipStringIn(pull.message, pull.title)
    : !(pull.action.startsWith('review_request')
        ? profile.reviewRequestsPostStatuses
        : profile.labelEventsPostStatuses);
  if (isSilent) return [];
  const facts = { base_ref: pull.targetBranch, ...(pull.headBranch !== undefined && { head_ref: pull.headBranch }) };
  const sources = [
    { set: pull.head, event: 'pull_request', getsNoSkipped: pull.fromFork && profile.forksGetNoSkipped },
    { set: pull.target, event: 'pull_request_target' },
  ];
  return predict(sources, { ...pull, kind: 'pull' }, facts, pull.required, profile);
}

function predict(
  sources: readonly { set: WorkflowSet; event: string; getsNoSkipped?: boolean }[],
  event: PushEvent | PullEvent,
  facts: EventFacts,
  required: readonly string[] = [],
  profile: Profile,
): PredictedContext[] {
  if (profile.readsJobsAtDetection && sources.some(({ set }) => set.ignored.some((file) => file.crashesEvent)))
    return [];
  const matchers = required
    .map((pattern) => compilePattern(pattern, profile))
    .filter((matcher) => 'matches' in matcher);
  const withoutSkipped = sources.filter(({ getsNoSkipped }) => getsNoSkipped).map((source) => source.event);
  const predicted: PredictedContext[][] = [];

  for (const { read, workflow, trigger } of sources.flatMap(({ set, event: name }) => triggersIn(set, name))) {
    const { outcome } = judgeTrigger(trigger, event, profile);
    if (outcome === 'runs') {
      // Runs are created file by file, so only the files before a crash get their runs.
      if (isIgnored(read) && read.crashesEvent) break;
      if (isIgnored(read)) continue;
      predicted.push(
        contextsOfTrigger(workflow, trigger, profile, facts).map((posted) => ({ ...posted, filtered: false })),
      );
    } else if (
      outcome === 'filtered' &&
      profile.filteredWorkflowsPostSkipped &&
      !withoutSkipped.includes(trigger.event)
    ) {
      const skipped = contextsOfTrigger(workflow, trigger, profile, null).filter(
        ({ context, caller }) => !caller && matchers.some((matcher) => matcher.matches(context)),
      );
      predicted.push(skipped.map((posted) => ({ ...posted, filtered: true })));
    }
  }
  return predicted.flat();
}

/** The triggers for one event that Gitea gets as far as matching, in its order. */
function triggersIn(
  set: WorkflowSet,
  event: string,
): { read: Workflow | IgnoredWorkflow; workflow: Workflow; trigger: Trigger }[] {
  return [...set.workflows, ...set.ignored.filter((file) => file.crashesEvent ?? file.refusedAtRun)]
    .sort((left, right) => compareBytes(left.file, right.file))
    .flatMap((read) => {
      const workflow = isIgnored(read) ? read.workflow : read;
      if (!workflow) return [];
      return workflow.triggers
        .filter((trigger) => trigger.event === event)
        .map((trigger) => ({ read, workflow, trigger }));
    });
}
