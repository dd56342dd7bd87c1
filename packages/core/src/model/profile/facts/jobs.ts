import type { Facts } from '../fact';

/** Which jobs run, and what they post. */
export const jobFacts = {
  hasSkippedState: {
    from: '1.25.0',
    forgejo: [{ from: '16.0.0' }],
    evidence: 'recorded',
    about: 'A skipped job posts `skipped`; before, it posts `success`.',
  },
  onlyBareAlwaysRunsAfterFailedNeed: {
    before: '1.23.0',
    forgejo: [{ before: '8.0.0' }],
    evidence: 'recorded',
    about: 'After a need that did not succeed, a job runs only if its `if` is `always()` alone.',
  },
  needsResultIsLastLeg: {
    before: '1.23.0',
    forgejo: [{ before: '10.0.0' }],
    evidence: 'recorded',
    about: "`needs.<job>.result` of a matrix job is its last leg's alone.",
  },
  needsOutputsAreLastLeg: {
    before: '1.23.0',
    forgejo: [{ before: '10.0.0' }],
    evidence: 'recorded',
    about: "The outputs of a matrix job are its last leg's alone; after, each is the last that is not empty.",
  },
  callerWithoutNeedsIgnoresIf: {
    from: '1.27.0',
    before: '28.0.0',
    evidence: 'read',
    about: 'A job that calls a workflow and has no `needs` runs whatever its `if` says.',
  },
  calledJobsSeeWorkflowCall: {
    from: '1.27.0',
    unknown: { gitea: { from: '28.0.0' } },
    evidence: 'read',
    about: 'In a called workflow, `github.event_name` is `workflow_call`.',
  },
  needSkippedByServerIsMissing: {
    before: '1.23.0',
    forgejo: [{ before: '10.0.0' }],
    evidence: 'recorded',
    about: 'A job that is skipped because a job before it did not succeed is missing from `needs`.',
  },
  serverEvaluatesBlockedJobIf: {
    from: '1.27.0',
    evidence: 'read',
    about: 'The server, not a runner, evaluates the `if` of a job with `needs`.',
  },
  cancelledFunctionHangs: {
    from: '1.27.0',
    before: '1.27.1',
    evidence: 'recorded',
    about: '`cancelled()` in the `if` of a job with `needs` leaves the run pending for ever.',
  },
  continueOnErrorIsSuccessToDependants: {
    from: '1.27.0',
    evidence: 'recorded',
    about: 'A failed job with `continue-on-error` is `success` to the jobs that need it.',
  },
  honoursConcurrency: {
    from: '1.26.0',
    evidence: 'recorded',
    about: "`concurrency` is honoured; before, a newer push always cancels the older one's run.",
  },
  serverIfSeesMatrix: {
    from: '1.27.3',
    unknown: { gitea: { from: '1.27.1', before: '1.27.3' } },
    evidence: 'read',
    about: "Where the server evaluates a job's `if`, it knows `matrix`.",
  },
  invalidIfSkipsJob: {
    from: '28.0.0',
    evidence: 'read',
    about: 'A job whose `if` cannot be evaluated is skipped, and so passes.',
  },
  statusFunctionsSeeAllAncestors: {
    from: '28.0.0',
    evidence: 'read',
    about: "In a job's `if`, `success()` and `failure()` also count the jobs that its needs need.",
  },
  serverExpandsNeedsStar: {
    from: '29.0.0',
    unknown: { gitea: { from: '28.0.0' } },
    evidence: 'read',
    about: "In a job's `if`, `needs.*.result` lists the results.",
  },
  groupsCancelOrQueue: {
    gitea: false,
    forgejo: [{ from: '14.0.0' }],
    evidence: 'read',
    about:
      "A workflow's `concurrency` group queues its runs if `cancel-in-progress` is false. If that is unset, a push cancels them. A job's group is not honoured.",
  },
} as const satisfies Facts;
