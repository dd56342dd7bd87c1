import { analyse, type Analysis } from '@molecule/gates-core/analysis/analysis';
import type { BranchFacts } from '@molecule/gates-core/analysis/branch-facts';
import { concernsPulls } from '@molecule/gates-core/analysis/ordinary-pull';
import type { Finding } from '@molecule/gates-core/report/finding';
import { directiveIssueNotOpen } from '@molecule/gates-core/rules/directive-issue-not-open';
import { directiveMalformed } from '@molecule/gates-core/rules/directive-malformed';
import { directiveMissing } from '@molecule/gates-core/rules/directive-missing';
import { directiveNotRequired } from '@molecule/gates-core/rules/directive-not-required';
import { requiredContextRemoved } from '@molecule/gates-core/rules/required-context-removed';
import { undecidedContexts } from '@molecule/gates-core/rules/undecided';
import type { PostedContext } from '@molecule/gates-core/workflows/contexts';
import type { Job, WorkflowSet } from '@molecule/gates-core/workflows/workflow';

export interface Sides {
  readonly before: WorkflowSet;
  readonly after: WorkflowSet;
}

export interface Comparison {
  readonly before: Analysis;
  readonly after: Analysis;
  /** The jobs that post a context which the merge base did not. */
  readonly newJobs: ReadonlySet<Job>;
}

export function compareSides(sides: Sides, facts: Omit<BranchFacts, 'workflows'>): Comparison {
  const before = analyse({ ...facts, workflows: sides.before });
  const after = analyse({ ...facts, workflows: sides.after });
  const onPulls = ({ contexts }: Analysis): PostedContext[] => contexts.filter(({ trigger }) => concernsPulls(trigger));
  const known = new Set(onPulls(before).map(({ context }) => context));
  const added = onPulls(after).filter(({ context }) => !known.has(context));
  // A called job without a directive of its own goes by its caller's.
  return { before, after, newJobs: new Set(added.map(({ job, caller }) => (job.directive ? job : (caller ?? job)))) };
}

export function judgeChange({ before, after, newJobs }: Comparison, issues: BranchFacts['issues']): Finding[] {
  const rules = [directiveMissing, directiveMalformed, directiveNotRequired, directiveIssueNotOpen];
  return [
    ...rules.flatMap((rule) => rule.check({ ...after, issues }, { jobs: newJobs })),
    ...requiredContextRemoved.check(after, { before }),
    ...undecidedContexts.check(after),
  ];
}
