import type { Facts } from '../fact';

/** Which contexts are posted, and under which names. */
export const contextFacts = {
  namelessWorkflowUsesFileName: {
    from: '1.27.0',
    evidence: 'recorded',
    about: 'A workflow with no `name` goes by its file name.',
  },
  interpolatesMatrixNames: {
    from: '1.23.0',
    forgejo: [{ from: '9.0.0' }],
    evidence: 'recorded',
    about: "Expressions in a matrix job's name are evaluated.",
  },
  namesSeeGithubContext: {
    from: '1.25.0',
    evidence: 'recorded',
    about: "A matrix job's name can use the `github` context.",
  },
  cutsJobNamesByWidth: {
    from: '1.24.0',
    evidence: 'read',
    about: 'A long job name is cut by its display width, not its bytes.',
  },
  expandsCalledWorkflows: {
    from: '1.27.0',
    evidence: 'recorded',
    about: 'Each job of a called workflow posts a context of its own.',
  },
  pullRequestTargetPostsAsPullRequest: {
    before: '1.23.0',
    forgejo: [{ before: '9.0.0' }],
    evidence: 'recorded',
    about: '`pull_request_target` posts as `(pull_request)`.',
  },
  labelEventsPostStatuses: {
    from: '1.24.0',
    forgejo: [{ from: '10.0.0' }],
    evidence: 'recorded',
    about: 'Runs for a label, an assignee or a milestone post statuses.',
  },
  reviewEventsPostStatuses: {
    from: '1.26.0',
    evidence: 'read',
    about: 'Runs for a review or a review comment post statuses.',
  },
  scheduleRunsPostAsPush: {
    before: '1.26.0',
    evidence: 'recorded',
    about: 'A scheduled run posts as `(push)` on the default branch.',
  },
  sharedContextsOverwrite: {
    before: '1.27.0',
    evidence: 'recorded',
    about: 'Two workflow files that post one context overwrite each other, and the last to finish wins.',
  },
  reviewRequestsPostStatuses: { from: '1.24.0', evidence: 'read', about: 'Runs for a review request post statuses.' },
  evaluatesEveryJobName: {
    from: '28.0.0',
    forgejo: [{ from: '9.0.0' }],
    evidence: 'read',
    about: "Expressions in a job's name are evaluated without a matrix too.",
  },
  calledJobsPostUnknownNames: {
    gitea: false,
    forgejo: [{ from: '15.0.0' }],
    evidence: 'read',
    about:
      'If the calling job has no `runs-on`, the jobs of a called workflow post too, under names that we do not know.',
  },
  publicCannotCallPrivate: {
    from: '28.0.0',
    evidence: 'read',
    about: 'A public repository cannot call a workflow of a private one.',
  },
  callsTakeSelf: { from: '28.0.0', evidence: 'read', about: "A job's `uses` may start with `self:`." },
  waitingJobsPostOnlyIfRequired: {
    from: '28.0.0',
    evidence: 'read',
    about: 'A job that waits for its needs posts nothing yet, unless some rule requires it.',
  },
} as const satisfies Facts;
