import { listed } from '../../base/wording';
import { patternsMatching } from '../analysis/analysis';
import { defineRule, lineOf, toldOnce, type Found } from '../analysis/define-rule';
import { allowancesOf } from '../analysis/summary-jobs';
import { wedge } from '../analysis/witnesses';
import { acceptSkips } from '../remedies/summary-remedies';

export const summaryJobAlwaysFails = defineRule({
  id: 'summary-job-always-fails',
  about: 'A required summary job fails for every pull request.',
  severity: 'error',
  check: (analysis) => {
    const found = analysis.runs().flatMap((run) =>
      run.posters.flatMap((poster): Found[] => {
        const { job, context } = poster;
        const [requirement] = analysis.requirementsOf(poster);
        if (!requirement || run.fates().get(job)?.result !== 'failure') return [];
        const skipped = [...run.graph.before(job)].filter((need) => run.fates().get(need)?.result === 'skipped');
        const names = listed(skipped.map(({ key }) => key));
        return [
          {
            severity: 'error',
            message: `the required job ${job.key} always fails, because it waits for ${names}, which a pull request skips`,
            fix: allowancesOf(job)
              ? `name ${names} in the input allow-skipped`
              : `accept a skipped ${names}, or take it out of the needs`,
            propose: () => acceptSkips(job, skipped, run, analysis),
            ...job.place,
            related: skipped.map(({ key, place }) => ({ ...place, job: key, label: `${key} is skipped` })),
            job: job.key,
            context,
            pattern: requirement.pattern,
            affects: patternsMatching([poster], analysis),
            ...wedge(analysis, 'can never merge', { scenario: run.scenario, triggers: [run.trigger] }),
          },
        ];
      }),
    );
    return toldOnce(found, lineOf);
  },
});
