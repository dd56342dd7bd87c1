const HOUR = 3600;
// One start for all servers of a test file, so that the same set-up gives the same commit ids.
const START = Math.floor(Date.now() / 1000) - 2 * HOUR;

/** Whole seconds, as Gitea keeps them. Every change takes one, so that the order of changes shows in their times. */
export class Clock {
  now = START;
  /** Set to 0 to let changes share a second. */
  step = 1;

  tick(): number {
    return (this.now += this.step);
  }
}

export const timestamp = (seconds: number): string => new Date(seconds * 1000).toISOString().replace('.000', '');
