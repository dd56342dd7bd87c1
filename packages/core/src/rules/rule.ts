import type { Analysis } from '../analysis/analysis';
import type { Finding } from '../report/finding';
import type { RuleId } from './rule-ids';

type Without<T, Key extends PropertyKey> = T extends unknown ? Omit<T, Key> : never;

/** A finding before it has its rule's id. */
export type Found = Without<Finding, 'rule'>;

export interface Rule<Options = void> {
  readonly id: RuleId;
  check(analysis: Analysis, options?: Options): Finding[];
}

export function defineRule<Options = void>(
  id: RuleId,
  find: (analysis: Analysis, options?: Options) => Found[],
): Rule<Options> {
  return { id, check: (analysis, options) => find(analysis, options).map((found) => ({ rule: id, ...found })) };
}
