export const limits = {
  /** A larger file is not even read to see whether it is text. */
  fileBytes: 64 * 2 ** 20,
  textBytes: 16 * 2 ** 20,
  /** For one file. RE2 is linear, but a long expression on a long file can still take minutes. */
  matchSeconds: 10,
  /** Past either of these a file gets no diff, and a line is added if the file now holds it more often. */
  diffBytes: 2 ** 20,
  /** A moved line is two edits. */
  diffEdits: 300,
  /** Removed files that one new file is compared with. */
  renameCandidates: 200,
  findings: 500,
  /** Skipped files that a report names, unless it is verbose. */
  skippedNames: 50,
} as const;
