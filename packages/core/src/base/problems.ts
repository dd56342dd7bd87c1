import { CouldNotCheck } from './errors';

/** Gathers what could not be checked, for a gate that goes on with the rest and ends as unverified. */
export class Problems {
  private readonly seen = new Set<string>();

  /** Each reason once. */
  get reasons(): string[] {
    return [...this.seen];
  }

  /** The result, or `undefined` with the reason noted. */
  async unlessUnchecked<T>(work: Promise<T>): Promise<T | undefined> {
    try {
      return await work;
    } catch (error) {
      if (!(error instanceof CouldNotCheck)) throw error;
      this.seen.add(error.message);
      return undefined;
    }
  }
}
