import { groupBy } from '../../base/group-by';
import { isRequired } from '../analysis/analysis';
import { defineRule } from '../analysis/define-rule';
import { intendedContext } from '../analysis/intended-context';
import { gateStatusesOf } from '../analysis/own-statuses';
import { isUnmet } from '../analysis/requirements';
import { isSummary } from '../analysis/summary-jobs';
import { isBot } from '../known/bots';
import { patternsOf } from '../remedies/pattern-remedies';
import { mostPatternsInTitle, namedPatterns } from '../remedies/titles';

export const jobGatesNothing = defineRule({
  id: 'job-gates-nothing',
  about: 'A job runs for pull requests, but its failure does not stop a merge.',
  severity: 'warning',
  onlyAdvises: true,
  check: (analysis) => {
    if (analysis.requirements.length === 0) return [];
    // Where a pattern was written for a job and misses it, `required-context-missing` names that cause.
    const meant = new Set(
      analysis.requirements
        .filter((each) => isUnmet(each) && each.dormant.length === 0)
        .map(({ pattern }) => intendedContext(pattern, analysis)?.poster.job),
    );
    const onPulls = analysis.runs().filter(({ trigger, caller }) => trigger.event !== 'push' && !caller);
    return [...groupBy(onPulls, ({ graph }) => graph)].flatMap(([graph, runs]) => {
      const gates = graph.workflow.jobs.filter((job) =>
        [job, ...(job.called?.jobs ?? [])].some((each) => isRequired(each, analysis)),
      );
      // Beside a required summary job, `summary-job-incomplete` reports those that do not come after it.
      const summaries = gates.filter(isSummary);
      const [needed, later] = [graph.before(...gates), graph.after(...summaries)];
      const idle = runs.flatMap((run) =>
        run.posters.filter(({ job }) => {
          const isJudged = gates.includes(job) || needed.has(job) || (summaries.length > 0 && !later.has(job));
          const postsOwnStatus = gateStatusesOf({ steps: job.steps.filter(({ uses }) => uses) }).length > 0;
          return (
            !isJudged &&
            !meant.has(job) &&
            !job.directive &&
            !postsOwnStatus &&
            run.fates().get(job)?.result !== 'skipped'
          );
        }),
      );
      return [...groupBy(idle, ({ job }) => job)].map(([job, posters]) => ({
        severity: analysis.policy?.pedantic || !isBot(job, graph.workflow) ? 'warning' : 'note',
        message: `\`${job.key}\` runs for pull requests, but its failure does not stop a merge`,
        quote: patternsOf(posters).length > mostPatternsInTitle ? patternsOf(posters) : undefined,
        fix: `require ${namedPatterns(patternsOf(posters))}, or mark the job "# bp-exempt: <reason>"`,
        ...job.place,
        job: job.key,
        context: posters[0].context,
      }));
    });
  },
});
