/** Where something stands in a repository. */
export interface Place {
  /** Relative to the repository's root, with forward slashes. */
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  /** The text of that line, for the report to quote. */
  readonly excerpt?: string;
}
