import {
  analyse,
  isUnmet,
  jobNeverFinishes,
  knownRunners,
  needsNeverMet,
  patternInvalid,
  requiredContextMissing,
  runnerMissing,
  triggerNeverFires,
  workflowHidden,
  workflowIgnored,
} from '@molecule/gates-core/audit';
import { Problems, type Finding } from '@molecule/gates-core/base';
import {
  listTimeline,
  resultOf,
  unlessRefusedTwice,
  type Pull,
  type Runner,
  type Status,
  type TimelineEntry,
} from '@molecule/gates-core/gitea';
import { contextsOf, type ChangeFacts, type PostedContext, type WorkflowSet } from '@molecule/gates-core/model';
import type { Profile } from '@molecule/gates-core/profile';
import type { PatternResult } from '@molecule/gates-core/protection';
import type { Subject } from '@molecule/gates-core/subject';
import { findJobsElsewhere, type JobElsewhere } from './other-pulls';
import { readBranch, readChangeFacts, runnersOf, workflowsOf } from '@molecule/gates-core/workflows';
import { readJobProgress, type JobProgress } from './job-progress';

/** All that is known of why a pull request's head has the statuses that it has. */
export interface PullState {
  readonly pull: Pull;
  readonly profile: Profile;
  readonly statuses: readonly Status[];
  readonly facts: ChangeFacts;
  readonly mergeBase: WorkflowSet;
  /** What some event of this pull request, or a push of its branch, can post. */
  readonly posters: readonly PostedContext[];
  /** Workflow ids. */
  readonly disabled: readonly string[];
  /** What the audit finds in the head's workflows that can keep a pattern from being met. */
  readonly audit: readonly Finding[];
  /** By the pattern, for those that neither the head nor the target posts. */
  readonly elsewhere: ReadonlyMap<string, JobElsewhere>;
  readonly actionsOff: boolean;
  /** Read only where a required status is missing or was posted without a run, and empty if the token may not. */
  readonly timeline: readonly TimelineEntry[];
  /** By the id of a pending status. */
  readonly progress: ReadonlyMap<number, JobProgress>;
  /** The labels of each runner where all are known, and the runners that the token may list. */
  readonly runners: { readonly all?: readonly (readonly string[])[]; readonly some: readonly Runner[] };
  readonly caveats: readonly Finding[];
}

// Asked one by one, since a waiver does not make a status appear.
const stoppingRules = [
  patternInvalid,
  requiredContextMissing,
  workflowIgnored,
  workflowHidden,
  triggerNeverFires,
  needsNeverMet,
  jobNeverFinishes,
  runnerMissing,
];

export async function readPullState(
  subject: Subject,
  pull: Pull,
  statuses: readonly Status[],
  required: readonly PatternResult<Status>[],
): Promise<PullState> {
  const repo = await subject.requireRepo();
  const isWaiting = required.some(({ matches }) => matches.some((row) => resultOf(row) === 'pending'));
  const pending = isWaiting ? statuses.filter((row) => resultOf(row) === 'pending') : [];
  const lacksRun = required.some(({ state, matches }) => state === 'missing' || matches.some(isStandIn));
  const [facts, mergeBase, branch, timeline = [], progress, some] = await Promise.all([
    readChangeFacts(subject, { targetBranch: pull.base.ref, headBranch: pull.head.ref }),
    subject.revisions.change().then(({ base }) => workflowsOf(subject).at(base)),
    readBranch(subject),
    lacksRun ? unlessRefusedTwice([403], () => listTimeline(repo, pull.number, () => true)) : [],
    readJobProgress(repo, pull.head.sha, pending),
    isWaiting ? runnersOf(subject).some() : [],
  ]);
  const { profile, disabled = [], actionsOff = false, caveats = [] } = branch;
  const posters = [
    ...postersIn(facts.head, profile).filter((posted) => !isReadFromTarget(posted)),
    ...postersIn(facts.target, profile).filter(isReadFromTarget),
  ];
  const analysis = analyse(branch);
  const audit = stoppingRules.flatMap((rule) => rule.check(analysis));
  const known = [...statuses, ...postersIn(facts.target, profile)];
  const unmet = analysis.requirements.filter(
    (requirement) =>
      isUnmet(requirement) &&
      requirement.dormant.length === 0 &&
      !known.some(({ context }) => requirement.matcher.matches(context)),
  );
  // The verdict does not depend on the other pull requests, so one that cannot be read costs only this hint.
  const elsewhere =
    (await new Problems().unlessUnchecked(findJobsElsewhere(subject, pull, unmet))) ?? new Map<string, never>();
  const runners = { all: knownRunners(branch), some };
  return {
    pull,
    profile,
    statuses,
    facts,
    mergeBase,
    posters,
    disabled,
    actionsOff,
    timeline,
    progress,
    runners,
    audit,
    elsewhere,
    caveats,
  };
}

export function postersIn({ workflows }: WorkflowSet, profile: Profile): PostedContext[] {
  return workflows
    .flatMap((workflow) => contextsOf(workflow, profile))
    .filter(({ trigger }) => trigger.event === 'push' || trigger.event.startsWith('pull_request'));
}

export function isReadFromTarget({ trigger }: PostedContext): boolean {
  return trigger.event === 'pull_request_target';
}

/** The `skipped` that the server posts in place of a filtered workflow's job. */
export function isStandIn(status: Status): boolean {
  return resultOf(status) === 'skipped' && status.targetUrl === '';
}
