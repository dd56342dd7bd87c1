import type { Facts } from '../fact';

/** What happens in the life of a pull request, and to the jobs that wait for a runner. */
export const pullFacts = {
  titleEditsStartRuns: {
    from: '1.23.0',
    forgejo: [{ from: '9.0.0' }],
    evidence: 'recorded',
    about: 'Changing the title is an `edited` event, also when it makes a draft ready.',
  },
  jobTokenOpensPulls: {
    from: '1.26.0',
    evidence: 'recorded',
    about: "A job's token can open a pull request, which then gets no run. Before, that request fails.",
  },
  disabledWorkflowsRunForTarget: {
    before: '1.27.0',
    evidence: 'recorded',
    about: 'A disabled workflow still runs for `pull_request_target`.',
  },
  runsOnReadsNeeds: {
    from: '28.0.0',
    forgejo: [{ from: '14.0.0' }],
    evidence: 'read',
    about: '`runs-on` may read the outputs of `needs`. Before, such a job stays pending.',
  },
} as const satisfies Facts;
