/** A must or a should of the contract, or an inference from it. */
export type Level = 'must' | 'should' | 'inferred';

export interface Claim {
  /** A check with an inferred part is two entries under one id. */
  readonly id: string;
  readonly level: Level;
  /** What a conforming plugin does. */
  readonly claim: string;
}
