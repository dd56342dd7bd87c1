import { referenceOf } from '../analysis/issue-references';
import { directiveJobs, type Among } from './directive-jobs';
import { defineRule, type Found } from './rule';

/** An error in the jobs that a change adds; elsewhere time alone has caused it, and it is a warning. */
export const directiveIssueNotOpen = defineRule<Among>('directive-issue-not-open', (analysis, among) =>
  directiveJobs(analysis, among).flatMap(({ job }): Found[] => {
    if (job.directive?.kind !== 'pending') return [];
    const issue = referenceOf(job.directive);
    const state = analysis.issues?.get(issue);
    const about = { ...job.directive.place, related: [{ ...job.place, label: 'the job' }], job: job.key };
    if (state === 'open') return [];
    if (state === undefined || state === 'unreadable') {
      const explanation = state ? "This token cannot read that repository's issues." : 'The run is offline.';
      return [{ ...about, severity: 'note', message: `whether issue ${issue} is open was not checked`, explanation }];
    }
    const message = `${job.key} is pending on issue ${issue}, which ${state === 'closed' ? 'is closed' : 'does not exist'}`;
    const fix = 'name an open issue, or require the job and write "# bp-required: yes"';
    return [{ ...about, severity: among ? 'error' : 'warning', message, fix }];
  }),
);
