import type { Facts } from '../fact';

const from28 = { gitea: { from: '28.0.0' } };

/** How a matrix becomes jobs, and how those are named. */
export const matrixFacts = {
  scalarMatrixAxisIsOneValue: {
    from: '1.27.0',
    evidence: 'recorded',
    about: 'A matrix axis that is not a list counts as one value; before, the whole matrix is lost.',
  },
  scalarMatrixAxisIgnoresFile: {
    from: '28.0.0',
    unknown: from28,
    evidence: 'read',
    about: 'A matrix axis that is not a list is refused.',
  },
  oddMatrixEntryCrashesEvent: {
    before: '1.27.3',
    unknown: { forgejo: { from: '12.0.0' } },
    evidence: 'read',
    about: 'An entry of `include` or `exclude` that is not a map crashes the event; later only its file is refused.',
  },
  limitsMatrix: {
    from: '28.0.0',
    evidence: 'read',
    about: 'A matrix with an empty axis, or with more than 256 combinations, is refused.',
  },
  countsMatrixBeforeExclude: {
    from: '29.0.0',
    unknown: from28,
    evidence: 'read',
    about: 'Combinations that `exclude` removes count towards the 256.',
  },
  includeJoinsEveryLeg: {
    from: '29.0.0',
    unknown: from28,
    evidence: 'read',
    about: 'An entry of `include` that names no axis joins every leg, and is no leg of its own.',
  },
  matrixSuffixFollowsGitHub: {
    from: '29.0.0',
    unknown: from28,
    evidence: 'read',
    about: "A leg's values follow its name in the order in which they are written, without those that `include` adds.",
  },
  namedJobsGetNoMatrixSuffix: {
    gitea: false,
    forgejo: [{ from: '9.0.0' }],
    evidence: 'read',
    about: 'A job that has a `name` gets no matrix values after it, so its legs can share one context.',
  },
  evaluatesMatrixExpressions: {
    from: '28.0.0',
    forgejo: [{ from: '14.0.0' }],
    evidence: 'read',
    about: 'Expressions in a matrix are evaluated. A job whose matrix reads `needs` posts nothing while it waits.',
  },
  defersJobsThatReadNeeds: {
    from: '28.0.0',
    evidence: 'read',
    about:
      'So does a job whose name, `runs-on` or `continue-on-error` reads `needs`. ' +
      'If such a job is skipped, it posts once, under its name as written.',
  },
} as const satisfies Facts;
