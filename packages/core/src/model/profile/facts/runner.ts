import type { Facts } from '../fact';

/** What differs between releases of the runner. Here `from` and `before` are the runner's own versions. */
export const runnerFacts = {
  unquotedWordInIfCrashes: {
    before: '3.3.0',
    forgejo: false,
    evidence: 'recorded',
    about: "A job's `if` with an unquoted word crashes the runner, with every job on it.",
  },
  expandsNeedsStar: {
    from: '6.0.0',
    unknown: { gitea: { from: '3.4.0' }, forgejo: { from: '12.2.0' } },
    evidence: 'read',
    about: '`needs.*.result` lists the results; before, it is empty.',
  },
  invalidIfSkipsJob: {
    from: '4.0.0',
    evidence: 'read',
    about: 'A job whose `if` cannot be evaluated is skipped, and so passes.',
  },
  needsRunsOn: { from: '5.0.0', evidence: 'read', about: 'A job without `runs-on` fails.' },
  needsNewerServer: { from: '6.0.0', evidence: 'read', about: 'The runner needs Gitea 1.26.2 or later.' },
} as const satisfies Facts;
