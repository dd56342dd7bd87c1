import { defineRule, type Found } from '../analysis/define-rule';
import { directiveJobs, type Among } from '../analysis/directive-jobs';
import { referenceOf } from '../analysis/issue-references';

/** An error in the jobs that a change adds; elsewhere time alone has caused it, and it is a warning. */
export const directiveIssueNotOpen = defineRule<Among>({
  id: 'directive-issue-not-open',
  about: 'A job is marked `bp-required: pending` with an issue that is not open.',
  severity: 'warning',
  check: (analysis, among) =>
    directiveJobs(analysis, among).flatMap(({ job }): Found[] => {
      if (job.directive?.kind !== 'pending') return [];
      const issue = referenceOf(job.directive);
      const state = analysis.issues?.get(issue);
      const about = {
        ...job.directive.place,
        related: [{ ...job.place, job: job.key, label: 'the job' }],
        job: job.key,
      };
      if (state === 'open') return [];
      if (state === undefined || state === 'unreadable') {
        const explanation = state ? "This token cannot read that repository's issues." : 'The run is offline.';
        return [
          {
            ...about,
            severity: 'note',
            message: `whether issue ${issue} is open was not checked`,
            explanation,
            doubt: { kind: 'unread-issue', place: job.directive.place, patterns: [] },
          },
        ];
      }
      const message = `\`${job.key}\` is pending on issue ${issue}, which ${state === 'closed' ? 'is closed' : 'does not exist'}`;
      const fix = 'name an open issue, or require the job and write "# bp-required: yes"';
      return [{ ...about, severity: among ? 'error' : 'warning', message, fix }];
    }),
});
