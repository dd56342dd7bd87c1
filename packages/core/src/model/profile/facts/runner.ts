import type { Facts } from '../fact';

/** What differs between releases of the runner. Here `from` and `before` are the runner's own versions. */
export const runnerFacts = {
  unquotedWordInIfCrashes: {
    before: '3.3.0',
    evidence: 'recorded',
    about: "A job's `if` with an unquoted word crashes the runner, with every job on it.",
  },
} as const satisfies Facts;
