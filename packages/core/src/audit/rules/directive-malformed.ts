import { defineRule, type Found } from '../analysis/define-rule';
import { directiveForms, directiveJobs, type Among } from '../analysis/directive-jobs';

/** An error in the jobs that a change adds, else a warning. */
export const directiveMalformed = defineRule<Among>({
  id: 'directive-malformed',
  about: 'A `bp-required` or `bp-exempt` comment cannot be read.',
  severity: 'warning',
  check: (analysis, among) =>
    directiveJobs(analysis, among).flatMap(({ job }): Found[] => {
      if (job.directive?.kind !== 'malformed') return [];
      return [
        {
          severity: among ? 'error' : 'warning',
          message: `the directive of \`${job.key}\` cannot be read: ${job.directive.problem}`,
          quote: directiveForms,
          fix: 'write it in one of these three forms',
          ...job.directive.place,
          related: [{ ...job.place, job: job.key, label: 'the job' }],
          job: job.key,
        },
      ];
    }),
});
