import {
  analyse,
  contextsOnlyIn,
  directiveIssueNotOpen,
  directiveMalformed,
  directiveMissing,
  directiveNotRequired,
  requiredCheckRemoved,
  requiredContextRemoved,
  summaryNeedRemoved,
  undecidedContexts,
  type Analysis,
  type BranchFacts,
} from '@molecule/gates-core/audit';
import { keyOf, uniqueBy, type Finding } from '@molecule/gates-core/base';
import type { Job, PostedContext } from '@molecule/gates-core/model';
import type { Sides } from '@molecule/gates-core/workflows';

export interface Comparison {
  readonly before: Analysis;
  readonly after: Analysis;
  /** The jobs that are responsible for a context which the merge base did not post, each with one such context. */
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

export function judgeChange(
  { before, after, newJobs }: Comparison,
  issues: BranchFacts['issues'],
  listed?: readonly string[],
): Finding[] {
  const rules = [directiveMissing, directiveMalformed, directiveNotRequired, directiveIssueNotOpen];
  const oldDoubts = new Set(undecidedContexts.check(before).map(keyOf));
  return [
    ...rules.flatMap((rule) => rule.check({ ...after, issues }, { jobs: newJobs, before })),
    ...requiredContextRemoved.check(after, { before }),
    ...requiredCheckRemoved.check(after, { before, listed }),
    ...summaryNeedRemoved.check(after, { before }),
    ...undecidedContexts.check(after).filter((doubt) => !oldDoubts.has(keyOf(doubt))),
  ];
}
