export const requestLimits = {
  /** Requests under way at once. */
  concurrency: 6,
  /** Tries of one read. A write is tried once, since its answer may be all that was lost. */
  attempts: 3,
  /** How long the server may stay silent. */
  silenceSeconds: 20,
  /** How long one whole answer may take, as a multiple of the silence; a log gets longer. */
  answerFactor: 6,
  logFactor: 30,
  firstRetrySeconds: 0.5,
  retryAfterSeconds: 30,
  redirects: 3,
  answerBytes: 64 * 1024 * 1024,
  pages: 400,
} as const;
