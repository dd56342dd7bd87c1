import type { Capability } from './shapes';
import type { Trial } from './trial';

/** A must or a should of the contract, or an inference from it. */
export type Level = 'must' | 'should' | 'inferred';

export interface Claim {
  /** A check with an inferred part is two entries under one id. */
  readonly id: string;
  readonly level: Level;
  /** What a conforming plugin does. */
  readonly claim: string;
}

export interface Check extends Claim {
  /** Why the check does not apply to this plugin, if it does not. */
  readonly unless?: (facts: Facts) => string | undefined;
  /** Throws `Mismatch` or `Blocked`. */
  readonly run: (trial: Trial) => Promise<void> | void;
}

export interface Facts {
  /** As the plugin states them. */
  readonly capabilities: readonly string[];
  /** As the user expects them. */
  readonly expectedCapabilities: readonly string[];
}

const checkOf =
  (level: Level) =>
  (id: string, claim: string, run: Check['run']): Check => ({ id, level, claim, run });

export const must = checkOf('must');
export const should = checkOf('should');
export const inferred = checkOf('inferred');

export function withCapability(capability: Capability, checks: readonly Check[]): Check[] {
  const unless: Check['unless'] = ({ capabilities }) =>
    capabilities.includes(capability) ? undefined : `the plugin does not state ${capability}`;
  return checks.map((check) => ({ ...check, unless }));
}
