export const limits = {
  /** A larger file is not even read to see whether it is text. */
  fileBytes: 64 * 2 ** 20,
  textBytes: 16 * 2 ** 20,
  /** For one rule on one file. RE2 is linear, but a long expression on a long file can still take minutes. */
  matchSeconds: 10,
  diffSeconds: 1,
  /** Removed files that one new file is compared with. */
  renameCandidates: 200,
  findings: 500,
} as const;
