import type { RuleId } from '@molecule/gates-core/base';
import type { Claim, Level } from './claim';
import type { Capability } from './shapes';
import type { Facts, Trial } from './trial';

export interface Check extends Claim {
  /** Why the check does not apply to this plugin, if it does not. */
  readonly unless?: (facts: Facts) => string | undefined;
  /** Throws `Mismatch` or `Blocked`. */
  readonly run: (trial: Trial) => Promise<void> | void;
}

const checkOf =
  (level: Level) =>
  (id: RuleId, claim: string, run: Check['run']): Check => ({ id, level, claim, run });

export const must = checkOf('must');
export const should = checkOf('should');
export const inferred = checkOf('inferred');

export function withCapability(capability: Capability, checks: readonly Check[]): Check[] {
  const unless: Check['unless'] = ({ capabilities }) =>
    capabilities.includes(capability) ? undefined : `the plugin does not state ${capability}`;
  return checks.map((check) => ({ ...check, unless }));
}
