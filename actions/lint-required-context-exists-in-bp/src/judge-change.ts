import { analyse, type Analysis } from '@molecule/gates-core/analysis/analysis';
import type { BranchFacts } from '@molecule/gates-core/analysis/branch-facts';
import { uniqueBy } from '@molecule/gates-core/group-by';
import type { Finding } from '@molecule/gates-core/report/finding';
import { directiveIssueNotOpen } from '@molecule/gates-core/rules/directive-issue-not-open';
import { directiveMalformed } from '@molecule/gates-core/rules/directive-malformed';
import { directiveMissing } from '@molecule/gates-core/rules/directive-missing';
import { directiveNotRequired } from '@molecule/gates-core/rules/directive-not-required';
import { contextsOnlyIn, requiredContextRemoved } from '@molecule/gates-core/rules/required-context-removed';
import { undecidedContexts } from '@molecule/gates-core/rules/undecided';
import type { Sides } from '@molecule/gates-core/subject/changed-workflows';
import type { PostedContext } from '@molecule/gates-core/workflows/contexts';
import type { Job } from '@molecule/gates-core/workflows/workflow';

export interface Comparison {
  readonly before: Analysis;
  readonly after: Analysis;
  /** The jobs that answer for a context which the merge base did not post, each with one such context. */
  readonly newJobs: ReadonlyMap<Job, string>;
}

export function compareSides(sides: Sides, facts: Omit<BranchFacts, 'workflows'>): Comparison {
  const before = analyse({ ...facts, workflows: sides.before });
  const after = analyse({ ...facts, workflows: sides.after });
  const pullsFirst = contextsOnlyIn(after, before).sort(
    (a, b) => Number(a.event === 'push') - Number(b.event === 'push'),
  );
  const added = uniqueBy(pullsFirst, jobAnsweringFor);
  return { before, after, newJobs: new Map(added.map((posted) => [jobAnsweringFor(posted), posted.context])) };
}

/** A called job goes by its caller's directive, unless it has its own and lies in this repository. */
function jobAnsweringFor({ job, caller }: PostedContext): Job {
  return !caller || (job.directive && caller.uses?.text.startsWith('./')) ? job : caller;
}

export function judgeChange({ before, after, newJobs }: Comparison, issues: BranchFacts['issues']): Finding[] {
  const rules = [directiveMissing, directiveMalformed, directiveNotRequired, directiveIssueNotOpen];
  const oldDoubts = new Set(undecidedContexts.check(before).map(({ message }) => message));
  return [
    ...rules.flatMap((rule) => rule.check({ ...after, issues }, { jobs: newJobs })),
    ...requiredContextRemoved.check(after, { before }),
    ...undecidedContexts.check(after).filter(({ message }) => !oldDoubts.has(message)),
  ];
}
