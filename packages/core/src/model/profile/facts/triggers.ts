import type { Facts } from '../fact';

/** Which events start a workflow. */
export const triggerFacts = {
  twoDotPullDiff: {
    before: '1.23.7',
    evidence: 'recorded',
    about: "A pull request's path filters see its diff from the target's tip, not from the merge base.",
  },
  tagPushIgnoresPathFilters: {
    from: '1.24.0',
    forgejo: [{ from: '12.0.0' }],
    evidence: 'read',
    about: 'Path filters do not apply to a pushed tag.',
  },
  filtersAreGlobs: {
    from: '1.27.0',
    evidence: 'recorded',
    about: 'In filters `{a,b}` is a choice, and `**/` matches any text.',
  },
  filteredWorkflowsPostSkipped: {
    from: '1.27.0',
    evidence: 'recorded',
    about: 'A workflow that a filter keeps out posts `skipped` for its required contexts.',
  },
  forksGetNoSkipped: {
    from: '1.27.3',
    evidence: 'read',
    about: 'A pull request from a fork gets no `skipped` from a filtered workflow, except on `pull_request_target`.',
  },
} as const satisfies Facts;
