import type { Finding } from '../../base/finding';
import type { RuleInfo } from '../../base/rule';
import type { RuleId } from '../../base/rule-catalogue.generated';
import type { Analysis } from './analysis';

type Without<T, Key extends PropertyKey> = T extends unknown ? Omit<T, Key> : never;

/** A finding before it has its rule's id. */
export type Found = Without<Finding, 'rule'>;

interface RuleDefinition<Options> extends RuleInfo {
  readonly id: RuleId;
  /** It compares the two sides of a change, so the audit of a branch does not run it. */
  readonly judges?: 'change';
  check(analysis: Analysis, options?: Options): Found[];
}

export interface Rule<Options = void> extends RuleDefinition<Options> {
  check(analysis: Analysis, options?: Options): Finding[];
}

export function defineRule<Options = void>(rule: RuleDefinition<Options>): Rule<Options> {
  return {
    ...rule,
    check: (analysis, options) => rule.check(analysis, options).map((found) => ({ rule: rule.id, ...found })),
  };
}
