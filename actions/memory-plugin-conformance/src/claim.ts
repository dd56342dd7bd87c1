import type { RuleId } from '@molecule/gates-core/base';

/** A must or a should of the contract, or an inference from it. */
export type Level = 'must' | 'should' | 'inferred';

export const standing = {
  must: 'The contract demands this.',
  should: 'The contract recommends this.',
  inferred: 'The contract implies this, without saying it.',
};

export interface Claim {
  /** A check with an inferred part is two entries under one id. */
  readonly id: RuleId;
  readonly level: Level;
  /** What a conforming plugin does. */
  readonly claim: string;
}
