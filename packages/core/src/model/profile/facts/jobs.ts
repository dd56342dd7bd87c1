import type { Facts } from '../fact';

/** Which jobs run, and what they post. */
export const jobFacts = {
  hasSkippedState: {
    from: '1.25.0',
    evidence: 'recorded',
    about: 'A skipped job posts `skipped`; before, it posts `success`.',
  },
  onlyBareAlwaysRunsAfterFailedNeed: {
    before: '1.23.0',
    evidence: 'recorded',
    about: 'After a need that did not succeed, a job runs only if its `if` is `always()` alone.',
  },
  needsResultIsLastLeg: {
    before: '1.23.0',
    evidence: 'recorded',
    about: "`needs.<job>.result` of a matrix job is its last leg's alone.",
  },
  serverEvaluatesBlockedJobIf: {
    from: '1.27.0',
    evidence: 'read',
    about: 'The server, not a runner, evaluates the `if` of a job with `needs`, and without `matrix`.',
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
} as const satisfies Facts;
