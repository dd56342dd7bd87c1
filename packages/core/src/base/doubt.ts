import type { Place } from './place';

/** Each kind of doubt, with what a report says where it only counts them. */
export const doubtKinds = {
  'unread-call': 'A called workflow could not be read.',
  'unread-file': 'A file could not be read.',
  'unread-issue': 'An issue that a comment names could not be looked up.',
  'unread-protection': 'It is not known what the branch requires.',
  'unread-script': 'A script could not be read.',
  'unsure-mask': "A script loses a command's failure, and the command may be a check.",
  'run-time-name': "A job's name is known only when it runs.",
  'run-time-condition': 'An `if` depends on a value that is known only at run time.',
  'run-time-group': 'A `concurrency` group depends on a value that is known only at run time.',
  'invalid-condition': 'An `if` cannot be evaluated.',
  'unknown-reaction': 'It is not known whether a job fails after one that it needs.',
  'unknown-poster': 'Something other than a job may post a required context.',
  'unknown-runner': 'It is not known whether a runner has the labels that a job asks for.',
  'unknown-fact': 'It is not known what this release of the server does.',
  'search-cap': 'There were too many cases to try them all.',
  'rule-failed': 'A rule could not finish.',
} as const;

/** Something that a verdict depends on, and that could not be decided. */
export interface Doubt {
  readonly kind: keyof typeof doubtKinds;
  readonly place?: Place;
  /** The required patterns that it can affect. */
  readonly patterns: readonly string[];
}
