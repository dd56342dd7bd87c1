import type { PostedContext } from '../../model/workflows/contexts';
import type { Analysis } from '../analysis/analysis';
import { summaryOver } from '../analysis/behind-summary';
import { defineRule } from '../analysis/define-rule';
import { directiveForms, directiveJobs, type Among } from '../analysis/directive-jobs';
import { isCatchAll } from '../analysis/requirements';

export const directiveMissing = defineRule<Among>({
  id: 'directive-missing',
  about: 'A job posts a new context, and does not say whether it is required.',
  severity: 'error',
  judges: 'change',
  check: (analysis, among) =>
    directiveJobs(analysis, among)
      .filter(({ job }) => !job.directive)
      .map(({ job, posters }) => ({ job, posters, context: among?.jobs.get(job) ?? posters[0].context }))
      .filter(({ posters, context }) => !isAlreadyRequired(context, posters, analysis, among?.before))
      .map(({ job, posters, context }) => ({
        severity: 'error',
        message: `\`${job.key}\` posts the new context "${context}", and does not say whether it is required`,
        explanation:
          posters.every((poster) => analysis.requirementsOf(poster).length > 0) &&
          posters.some((poster) => poster.context === context)
            ? 'Only a wildcard requires it, so nothing would notice if a later change removed it.'
            : 'A check that is not required cannot stop a merge.',
        quote: directiveForms,
        fix: "put one of these three comments above the job's key",
        ...job.place,
        job: job.key,
        context,
      })),
});

/** A pattern for any job, such as `*`, is no decision about a job that is new. It does cover a new leg of an old one. */
function isAlreadyRequired(
  context: string,
  posters: readonly PostedContext[],
  analysis: Analysis,
  before: Analysis | undefined,
): boolean {
  const isOld = ({ job }: PostedContext): boolean =>
    !!before?.contexts.some((old) => old.job.key === job.key && old.job.place.file === job.place.file);
  const isCovered = (poster: PostedContext): boolean =>
    analysis.requirementsOf(poster).some((requirement) => !isCatchAll(requirement, poster) || isOld(poster)) ||
    summaryOver(poster.caller ?? poster.job, analysis)?.isSure === true;
  return posters.some((poster) => poster.context === context) && posters.every(isCovered);
}
