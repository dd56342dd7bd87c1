import {
  analyse,
  isUnmet,
  jobNeverFinishes,
  needsNeverMet,
  patternInvalid,
  requiredContextMissing,
  triggerNeverFires,
  workflowHidden,
  workflowIgnored,
} from '@molecule/gates-core/audit';
import { Problems, type Finding } from '@molecule/gates-core/base';
import type { Pull, Status } from '@molecule/gates-core/gitea';
import { contextsOf, type ChangeFacts, type PostedContext, type WorkflowSet } from '@molecule/gates-core/model';
import type { Profile } from '@molecule/gates-core/profile';
import type { Subject } from '@molecule/gates-core/subject';
import { readBranch, readChangeFacts, workflowsOf } from '@molecule/gates-core/workflows';
import { findJobsElsewhere, type JobElsewhere } from './other-pulls';

/** All that is known of why a pull request's head has the statuses that it has. */
export interface PullState {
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
];

export async function readPullState(subject: Subject, pull: Pull, statuses: readonly Status[]): Promise<PullState> {
  const [facts, mergeBase, branch] = await Promise.all([
    readChangeFacts(subject, { targetBranch: pull.base.ref, headBranch: pull.head.ref }),
    subject.revisions.change().then(({ base }) => workflowsOf(subject).at(base)),
    readBranch(subject),
  ]);
  const { profile, disabled = [], caveats = [] } = branch;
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
  return { profile, statuses, facts, mergeBase, posters, disabled, audit, elsewhere, caveats };
}

export function postersIn({ workflows }: WorkflowSet, profile: Profile): PostedContext[] {
  return workflows
    .flatMap((workflow) => contextsOf(workflow, profile))
    .filter(({ trigger }) => trigger.event === 'push' || trigger.event.startsWith('pull_request'));
}

export function isReadFromTarget({ trigger }: PostedContext): boolean {
  return trigger.event === 'pull_request_target';
}
