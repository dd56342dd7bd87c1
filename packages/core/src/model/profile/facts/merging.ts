import type { Facts } from '../fact';

/** How a server decides whether a pull request can merge. */
export const mergingFacts = {
  judgesFirstMatchOnly: {
    before: '1.24.3',
    forgejo: [{ before: '11.0.10' }, { from: '12.0.0', before: '14.0.0' }],
    evidence: 'recorded',
    about: 'A pattern with several matches is judged by the first alone.',
  },
  unknownStatePasses: {
    before: '1.25.0',
    evidence: 'read',
    about: 'A status in a state that Gitea does not know passes.',
  },
  warningPasses: {
    from: '1.25.0',
    before: '1.26.0',
    evidence: 'recorded',
    about: 'A status in the state `warning` passes.',
  },
  patternsAreRegexGlobs: {
    from: '1.25.0',
    evidence: 'read',
    about: 'In patterns a class may hold several ranges, and `\\d` is a digit.',
  },
  unclosedBraceIsInvalid: {
    from: '1.27.0',
    evidence: 'read',
    about: 'A pattern with an unclosed `{` does not compile.',
  },
  noValidPatternBlocks: {
    from: '1.25.0',
    evidence: 'recorded',
    about: 'If no required pattern compiles nothing merges; before, it counts as an empty list.',
  },
  rulesHavePriority: {
    from: '1.23.0',
    evidence: 'recorded',
    about: 'Protection rules apply in order of priority; before, plain names come before globs.',
  },
  requiresScopedWorkflows: {
    from: '1.27.0',
    evidence: 'recorded',
    about: 'An owner or the server can require scoped workflows on protected branches, and no route shows that.',
  },
} as const satisfies Facts;
