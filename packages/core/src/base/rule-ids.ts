import type { CataloguedRule } from './rule';
import { ruleCatalogue, type RuleId } from './rule-catalogue.generated';

/** The id of a rule that a user wrote in a config file. The catalogue cannot know it. */
export type CustomRuleId = string & { readonly isCustomRuleId: true };

export function customRuleId(id: string): CustomRuleId {
  return id as CustomRuleId;
}

export const ruleIds = Object.keys(ruleCatalogue) as readonly RuleId[];

/** The catalogue's entry for an id, which may be one that a user wrote. */
export function cataloguedRule(id: string): CataloguedRule | undefined {
  return Object.hasOwn(ruleCatalogue, id) ? ruleCatalogue[id as RuleId] : undefined;
}
