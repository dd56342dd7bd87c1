import { defineRule } from '../analysis/define-rule';
import { patternsFor } from '../analysis/intended-context';
import { culpritsOf, passedOver } from '../analysis/passed-over';
import { isSummary } from '../analysis/summary-jobs';
import { holeOf } from '../analysis/witnesses';
import { stopPassingOver } from '../remedies/summary-remedies';

export const requiredJobSkipped = defineRule({
  id: 'required-job-skipped',
  about: 'A required job is skipped, and so passes, when a job that it needs fails.',
  severity: 'error',
  check: (analysis) =>
    passedOver(analysis, 'skipped').map((passed) => {
      const { job, escapes } = passed;
      const { names, verb, related } = culpritsOf(passed);
      const unrequired = escapes.flatMap(({ run, failure }) =>
        run.posters.filter(
          (poster) => failure.jobs.includes(poster.job) && analysis.requirementsOf(poster).length === 0,
        ),
      );
      return {
        severity: 'error',
        message: `the required job \`${job.key}\` passes without running when ${names} ${verb}`,
        explanation: 'The server skips a job whose `needs` did not succeed, and a skipped job meets its pattern.',
        fix: isSummary(job) ? `give \`${job.key}\` "if: always()"` : `require ${patternsFor(unrequired)} too`,
        propose: () => stopPassingOver(passed, analysis),
        ...job.place,
        related,
        job: job.key,
        context: analysis.requiredPostersOf(job)[0]?.context,
        ...holeOf(analysis, ...escapes),
      };
    }),
});
