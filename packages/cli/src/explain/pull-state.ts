import { analyse } from '@molecule/gates-core/analysis/analysis';
import type { Pull } from '@molecule/gates-core/gitea/pulls';
import type { Status } from '@molecule/gates-core/gitea/statuses';
import type { Profile } from '@molecule/gates-core/profile';
import type { Finding } from '@molecule/gates-core/report/finding';
import { jobNeverFinishes } from '@molecule/gates-core/rules/job-never-finishes';
import { needsNeverMet } from '@molecule/gates-core/rules/needs-never-met';
import { patternInvalid } from '@molecule/gates-core/rules/pattern-invalid';
import { requiredContextMissing } from '@molecule/gates-core/rules/required-context-missing';
import { triggerNeverFires } from '@molecule/gates-core/rules/trigger-never-fires';
import { workflowHidden } from '@molecule/gates-core/rules/workflow-hidden';
import { workflowIgnored } from '@molecule/gates-core/rules/workflow-ignored';
import { readChangeFacts, type ChangeFacts } from '@molecule/gates-core/subject/predict-change';
import { readBranch } from '@molecule/gates-core/subject/read-branch';
import type { Subject } from '@molecule/gates-core/subject/subject';
import { contextsOf, type PostedContext } from '@molecule/gates-core/workflows/contexts';
import type { WorkflowSet } from '@molecule/gates-core/workflows/workflow';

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
    subject.revisions.change().then(({ base }) => subject.workflows(base)),
    readBranch(subject),
  ]);
  const { profile, disabled = [] } = branch;
  const posters = [
    ...postersIn(facts.head, profile).filter((posted) => !isReadFromTarget(posted)),
    ...postersIn(facts.target, profile).filter(isReadFromTarget),
  ];
  const analysis = analyse(branch);
  const audit = stoppingRules.flatMap((rule) => rule.check(analysis));
  return { profile, statuses, facts, mergeBase, posters, disabled, audit };
}

export function postersIn({ workflows }: WorkflowSet, profile: Profile): PostedContext[] {
  return workflows
    .flatMap((workflow) => contextsOf(workflow, profile))
    .filter(({ trigger }) => trigger.event === 'push' || trigger.event.startsWith('pull_request'));
}

export function isReadFromTarget({ trigger }: PostedContext): boolean {
  return trigger.event === 'pull_request_target';
}
