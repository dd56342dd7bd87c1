export { configPath } from './config-path';
export { CouldNotCheck, describeBug, messageOf, UsageError } from './errors';
export { keyOf } from './finding-key';
export type { Finding } from './finding';
export { groupBy, uniqueBy } from './group-by';
export { likelyMeant, nearest } from './nearest';
export { once, oncePerKey, oncePerObject } from './once';
export { unverifiedOf, verdictOf, type Outcome, type Verdict } from './outcome';
export type { Place } from './place';
export { Problems } from './problems';
export { applyEdits, type Edit, type Remedy } from './remedy';
export type { RequirementStatus } from './requirement-status';
export { ruleCatalogue, type RuleId } from './rule-catalogue.generated';
export { cataloguedRule, customRuleId, ruleIds } from './rule-ids';
export { withLevels, type RuleLevels } from './rule-levels';
export type { CataloguedRule, RuleDeclarations, RuleInfo } from './rule';
export { sameName } from './same-name';
export { defaultApprovalsContext, defaultChecklistContext } from './status-gates';
export { diffHeader, unifiedDiff } from './unified-diff';
export {
  bumped,
  bumps,
  compareVersions,
  firstVersion,
  formatVersion,
  parseVersion,
  versionTags,
  type Bump,
  type Tag,
  type Version,
  type VersionTag,
} from './versions';
export { aligned, counted, listed, quoted, shellWord, shortened } from './wording';
