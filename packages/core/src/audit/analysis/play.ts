import { uniqueBy } from '../../base/group-by';
import { decideMerge, type PostedStatus } from '../../model/protection/merge';
import type { Scenario } from '../../model/pulls/scenario';
import type { Analysis } from './analysis';
import { checksNothing } from './job-checks';
import { firesAt } from './ordinary-pull';
import type { Run } from './runs';
import { resultOfLeg, type Failure, type Result } from './simulate-run';

const states: Readonly<Record<Result, string>> = {
  success: 'success',
  skipped: 'success',
  failure: 'failure',
  pending: 'pending',
  // A value that is known only at run time is never assumed to let a pull request through.
  unknown: 'pending',
};

export function runsIn(scenario: Scenario, runs: readonly Run[], analysis: Analysis): Run[] {
  return runs.filter(({ trigger }) => firesAt(trigger, scenario, analysis));
}

/** Plays a scenario in which these checks fail wherever they run, and asks the merge decision about the last head. */
export function mergesDespite(failure: Failure, scenario: Scenario, analysis: Analysis): boolean {
  const { protection, profile, requirements } = analysis;
  const statuses = runsIn(scenario, analysis.runs(), analysis).flatMap((run): PostedStatus[] => {
    const isHit = failure.jobs.some((job) => run.graph.workflow.jobs.includes(job));
    const jobs = isHit ? failure.jobs.filter((job) => !checksNothing(job, run, scenario)) : [];
    const fates = isHit ? run.fatesAfter({ ...failure, jobs }, scenario) : undefined;
    return run.posters.map(({ context, job, leg }) => ({
      context,
      state: fates ? states[resultOfLeg(fates, job, leg)] : 'success',
    }));
  });
  // The red ones go first, and none is overwritten: other rules judge what depends on the order of statuses.
  const worstFirst = uniqueBy(
    [...statuses.filter(({ state }) => state !== 'success'), ...statuses],
    ({ context }) => context,
  );
  const isPosted = new Set(
    requirements
      .filter((each) => !each.external && analysis.runningPostersOf(each).length > 0)
      .map(({ pattern }) => pattern),
  );
  return (
    !!protection &&
    decideMerge(protection, worstFirst, profile).patterns.every(
      ({ pattern, state }) => state === 'passed' || !isPosted.has(pattern),
    )
  );
}
