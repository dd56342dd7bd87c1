/** Puts `text` in the place of a range of a file. The offsets count UTF-16 units, line ends and a byte-order mark included. */
export interface Edit {
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Edits to files or patterns that were shown to remove a finding. */
export interface Remedy {
  /** What to do, as the words of a fix. */
  readonly title: string;
  /** It keeps what the author plainly meant. An unsafe one changes what runs, or needs a decision. */
  readonly safe: boolean;
  /** In the order of their offsets. They do not overlap. */
  readonly edits?: readonly Edit[];
  readonly patterns?: { readonly add: readonly string[]; readonly remove: readonly string[] };
  /** The edits as a unified diff. */
  readonly diff?: string;
  /** Where each edit lies, for SARIF. The JSON report leaves it out. */
  readonly regions?: readonly TextRegion[];
}

/** A range as SARIF counts it: lines and columns from 1, and no byte-order mark. */
export interface TextRegion {
  readonly startLine: number;
  readonly startColumn: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly charOffset: number;
  readonly charLength: number;
}

/** The text after these edits, which are in order and do not overlap. */
export function applyEdits(text: string, edits: readonly Omit<Edit, 'file'>[]): string {
  const parts = edits.map(({ start, text: added }, index) => text.slice(edits[index - 1]?.end ?? 0, start) + added);
  return parts.join('') + text.slice(edits.at(-1)?.end ?? 0);
}
