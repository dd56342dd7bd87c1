import { uniqueBy } from '../../base/group-by';
import { patternOf } from '../../model/workflows/contexts';
import { isRequired, type Analysis } from './analysis';
import type { Found } from './define-rule';
import type { Requirement } from './requirements';
import { hole } from './witnesses';

/**
 * A deferred job posts nothing while it waits, so other jobs can meet a wildcard before it has started. That is only
 * a moment if its needs are required, and a required job after it closes the gap.
 */
export function metBeforePosted(requirement: Requirement, analysis: Analysis): Found[] {
  const posters = analysis.runningPostersOf(requirement);
  const early = posters.find(({ job }) => !job.deferred);
  if (!early) return [];
  const late = uniqueBy(
    posters.filter(({ job }) => job.deferred),
    ({ job }) => job,
  );
  return late.flatMap((poster): Found[] => {
    const { job, trigger, context, place } = poster;
    const graph = analysis.runsStartedBy(trigger).find((run) => run.posters.includes(poster))?.graph;
    const slow = graph?.needsOf(job).find((need) => !isRequired(need, analysis));
    const hasOwnPattern = analysis
      .requirementsOf(poster)
      .some((each) => each.posters.every((other) => other.job === job));
    const isAwaited = [...(graph?.after(job) ?? [])].some((after) => !after.deferred && isRequired(after, analysis));
    if (!slow || hasOwnPattern || isAwaited) return [];
    return [
      {
        severity: 'warning',
        message: `\`${early.job.key}\` alone meets "${requirement.pattern}" while \`${job.key}\` waits for \`${slow.key}\``,
        explanation: `On ${analysis.profile.title} a job whose name or matrix comes from its needs posts nothing until they have ended.`,
        fix: `require "${patternOf(poster)}" too, or a summary job that needs \`${job.key}\``,
        ...place,
        job: job.key,
        context,
        pattern: requirement.pattern,
        ...hole(analysis, { jobs: [job] }, { triggers: [trigger, early.trigger] }),
      },
    ];
  });
}
