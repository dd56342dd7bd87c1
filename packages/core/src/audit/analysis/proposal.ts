import type { NodeEdit } from '../../model/edits/node-edits';

/** A remedy before its proof. One that does not hold is dropped, so a rule may propose whatever is likely to help. */
export interface Proposal {
  /** What to do, as the words of a fix: "add `probe` to the needs of `verdict`". */
  readonly title: string;
  /** It keeps what the author plainly meant. An unsafe one changes what runs, or needs a decision. */
  readonly safe: boolean;
  /** If one of them is `undefined`, it could not be made, and the proposal is dropped. */
  readonly edits?: readonly (NodeEdit | undefined)[];
  /** Patterns to require, already escaped. */
  readonly add?: readonly string[];
  /** Patterns to stop requiring. */
  readonly remove?: readonly string[];
  /** It is tried only if no proposal before it holds. */
  readonly fallback?: boolean;
  /** The edits change a condition only so that it holds less often. Only then may they touch that of a deploy. */
  readonly narrows?: boolean;
}

export interface Proposing {
  /** The best comes first. It is called only when a report needs remedies. */
  readonly propose?: () => readonly (Proposal | undefined)[];
}
