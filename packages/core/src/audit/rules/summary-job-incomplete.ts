import { groupBy } from '../../base/group-by';
import { listed } from '../../base/wording';
import type { Job } from '../../model/workflows/workflow';
import { isRequired, patternsMatching, type Analysis } from '../analysis/analysis';
import { defineRule, type Found } from '../analysis/define-rule';
import type { Run } from '../analysis/runs';
import { allowancesOf, isSummary } from '../analysis/summary-jobs';
import { holeOf, wedge } from '../analysis/witnesses';
import { requireJobs } from '../remedies/pattern-remedies';
import { completeNeeds } from '../remedies/summary-remedies';

export const summaryJobIncomplete = defineRule({
  id: 'summary-job-incomplete',
  about: 'A job is missing from the `needs` of the required summary job.',
  severity: 'error',
  check: (analysis) => {
    return [...groupBy(analysis.runs(), ({ graph }) => graph)].flatMap(([graph, runs]) => {
      const required = graph.order.filter((job) => isRequired(job, analysis));
      const ours = required.find((job) => allowancesOf(job));
      if (ours) return refusedByAction(ours, runs.find((run) => posts(run, ours, analysis)) ?? runs[0], analysis);

      const summary = required.findLast(isSummary);
      if (!summary) return [];
      const accountedFor = new Set([...required, ...graph.before(...required), ...graph.after(summary)]);
      return graph.order.flatMap((job): Found[] => {
        const isExcused = job.directive?.kind === 'exempt' || job.directive?.kind === 'pending';
        const escape =
          accountedFor.has(job) || isExcused
            ? undefined
            : analysis.escapeOf(
                { jobs: [job] },
                runs.filter((run) => posts(run, summary, analysis)),
              );
        if (!escape) return [];
        return [
          {
            severity: 'error',
            message: `${job.key} is missing from the needs of the required summary job ${summary.key}`,
            explanation: 'It is not required itself, so its failure stops no merge.',
            fix: `add it to the needs of ${summary.key} and check its result there, or mark it "# bp-exempt: <reason>"`,
            propose: () => [...completeNeeds(summary, [job], escape.run), requireJobs([job], escape.run, analysis)],
            ...job.place,
            related: [{ ...summary.place, job: summary.key, label: 'the summary job' }],
            job: job.key,
            ...holeOf(analysis, escape),
            affects: patternsMatching(analysis.requiredPostersOf(summary), analysis),
          },
        ];
      });
    });
  },
});

function posts(run: Run, job: Job, analysis: Analysis): boolean {
  return analysis.requiredPostersOf(job).some(({ trigger }) => trigger === run.trigger);
}

/** Our own action refuses to pass while a job is left out, so there the same slip is a wedge. */
function refusedByAction(summary: Job, run: Run, analysis: Analysis): Found[] {
  const { graph, trigger } = run;
  const accountedFor = new Set([summary, ...graph.needsOf(summary), ...graph.after(summary)]);
  const missing = graph.order.filter((job) => !accountedFor.has(job) && job.directive?.kind !== 'exempt');
  if (missing.length === 0) return [];
  return [
    {
      severity: 'error',
      message: `the required job ${summary.key} always fails, because its needs lack ${listed(missing.map(({ key }) => key))}`,
      fix: 'add each to the needs, or mark it "# bp-exempt: <reason>"',
      propose: () => completeNeeds(summary, missing, run),
      ...summary.place,
      related: missing.map(({ key, place }) => ({ ...place, job: key, label: `${key} is left out` })),
      job: summary.key,
      affects: patternsMatching(analysis.requiredPostersOf(summary), analysis),
      ...wedge(analysis, 'can never merge', { triggers: [trigger] }),
    },
  ];
}
