import type { Place } from './place';

/** Something that a verdict depends on, and that could not be decided. */
export interface Doubt {
  readonly kind:
    | 'unread-call'
    | 'unread-file'
    | 'unread-issue'
    | 'unread-protection'
    | 'unread-script'
    | 'unsure-mask'
    | 'run-time-name'
    | 'run-time-condition'
    | 'run-time-group'
    | 'invalid-condition'
    | 'unknown-reaction'
    | 'unknown-poster'
    | 'unknown-runner'
    | 'unknown-fact'
    | 'search-cap'
    | 'rule-failed';
  readonly place?: Place;
  /** The required patterns that it can affect. */
  readonly patterns: readonly string[];
}
