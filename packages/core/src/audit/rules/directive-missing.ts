import { defineRule } from '../analysis/define-rule';
import { directiveForms, directiveJobs, type Among } from '../analysis/directive-jobs';

export const directiveMissing = defineRule<Among>({
  id: 'directive-missing',
  about: 'A job posts a new context, and does not say whether it is required.',
  severity: 'error',
  judges: 'change',
  check: (analysis, among) =>
    directiveJobs(analysis, among)
      .filter(({ job }) => !job.directive)
      .map(({ job, posters: [first] }) => ({ job, context: among?.jobs.get(job) ?? first.context }))
      .map(({ job, context }) => ({
        severity: 'error',
        message: `${job.key} posts the new context "${context}", and does not say whether it is required`,
        explanation: 'A check that nobody made required gates nothing.',
        quote: directiveForms,
        fix: "put one of these three comments above the job's key",
        ...job.place,
        job: job.key,
        context,
      })),
});
