import { groupBy } from '../../base/group-by';
import { listed } from '../../base/wording';
import type { Job } from '../../model/workflows/workflow';
import { isRequired, patternsMatching, type Analysis } from '../analysis/analysis';
import { defineRule, type Found } from '../analysis/define-rule';
import { fatesOfStep } from '../analysis/job-checks';
import { code } from '../analysis/mistake';
import { onlyKeepHouse } from '../analysis/result-scripts';
import type { Run } from '../analysis/runs';
import { isSwitchedOn, jobsCoveredBy, summaryActionOf } from '../analysis/summary-actions';
import { isSummary } from '../analysis/summary-jobs';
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
      const ours = required.find((job) => refusesGaps(job, runs));
      if (ours) return refusedByAction(ours, runs.find((run) => posts(run, ours, analysis)) ?? runs[0], analysis);

      const summary = required.findLast((job) => isSummary(job) && runsForPulls(job, runs));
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
        const missing = {
          message: `\`${job.key}\` is missing from the \`needs\` of the required summary job \`${summary.key}\``,
          ...job.place,
          related: [{ ...summary.place, job: summary.key, label: 'the summary job' }],
          job: job.key,
        };
        if (onlyKeepHouse(job.steps, job, graph.workflow)) {
          const explanation = 'It runs no check, so this may be intended.';
          return [{ severity: 'warning', ...missing, explanation, fix: 'mark it "# bp-exempt: <reason>"' }];
        }
        return [
          {
            severity: 'error',
            ...missing,
            explanation: 'It is not required itself, so its failure does not stop a merge.',
            fix: `add it to the \`needs\` of \`${summary.key}\` and check its result there, or mark it "# bp-exempt: <reason>"`,
            propose: () => [...completeNeeds(summary, [job], escape.run), requireJobs([job], escape.run, analysis)],
            ...holeOf(analysis, escape),
            affects: patternsMatching(analysis.requiredPostersOf(summary), analysis),
          },
        ];
      });
    });
  },
});

/** A summary job that a pull request skips by its own `if` is for other events or branches. */
function runsForPulls(summary: Job, runs: readonly Run[]): boolean {
  return runs.some((run) => run.fates().get(summary)?.switchedOffBy !== summary);
}

function refusesGaps(job: Job, runs: readonly Run[]): boolean {
  const { step, inputs } = summaryActionOf(job) ?? {};
  if (!step || !inputs?.readsTheRun || step.continueOnError?.masks) return false;
  const isRun = runs.some((run) => fatesOfStep(step, job, run).some(({ runs }) => runs !== false));
  return isRun && !isSwitchedOn(step.with[inputs.dryRun ?? '']);
}

function posts(run: Run, job: Job, analysis: Analysis): boolean {
  return analysis.requiredPostersOf(job).some(({ trigger }) => trigger === run.trigger);
}

/** Our own action refuses to pass while a job is left out, so there the same mistake is a wedge. */
function refusedByAction(summary: Job, run: Run, analysis: Analysis): Found[] {
  const { graph, trigger } = run;
  const { skipped = [], failed = [] } = summaryActionOf(summary) ?? {};
  const accountedFor = new Set([
    summary,
    ...jobsCoveredBy(summary, [...skipped, ...failed], graph),
    ...graph.after(summary),
  ]);
  const missing = graph.order.filter((job) => !accountedFor.has(job) && job.directive?.kind !== 'exempt');
  if (missing.length === 0) return [];
  return [
    {
      severity: 'error',
      message: `the required job \`${summary.key}\` always fails, because its \`needs\` leave out ${listed(missing.map(({ key }) => code(key)))}`,
      fix: 'add each to the `needs`, or mark it "# bp-exempt: <reason>"',
      propose: () => completeNeeds(summary, missing, run),
      ...summary.place,
      related: missing.map(({ key, place }) => ({ ...place, job: key, label: `\`${key}\` is left out` })),
      job: summary.key,
      affects: patternsMatching(analysis.requiredPostersOf(summary), analysis),
      ...wedge(analysis, 'can never merge', { triggers: [trigger] }),
    },
  ];
}
