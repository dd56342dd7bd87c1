import type { Doubt } from '../base/doubt';
import type { Finding } from '../base/finding';
import { uniqueBy } from '../base/group-by';
import { oncePerKey, oncePerObject } from '../base/once';
import type { RequirementStatus } from '../base/requirement-status';
import type { RuleId } from '../base/rule-catalogue.generated';
import { withLevels } from '../base/rule-levels';
import type { Analysis } from './analysis/analysis';
import type { Judged, Rule } from './analysis/define-rule';
import { auditRules } from './audit-rules.generated';
import { requirementStatuses } from './requirement-statuses';
import { maskUntracked } from './rules/mask-untracked';
import { requiredPathFilter } from './rules/required-path-filter';
import { applyWaivers } from './waivers';
import { weighReadings } from './weigh-readings';

export interface Audit {
  /** Every wedge, hole and drift that no waiver covers. */
  readonly findings: Finding[];
  readonly requirements: RequirementStatus[];
  readonly doubts: Doubt[];
}

export function audit(analysis: Analysis): Audit {
  const judged = weighReadings(analysis, judgeAll);
  return {
    findings: withLevels(
      withoutWaived(
        judged.filter(({ notShown }) => !notShown),
        analysis,
      ),
      analysis.policy?.levels,
    ),
    requirements: requirementStatuses(analysis, judged),
    doubts: uniqueBy(
      judged.flatMap(({ doubt }) => doubt ?? []),
      (doubt) => JSON.stringify(doubt),
    ),
  };
}

/** What all rules find, before waivers, and with the findings that a report does not show. */
export function judgeAll(analysis: Analysis): Judged[] {
  return auditRules.flatMap(judgeOf(analysis));
}

/** Gives what one rule finds. The proofs of remedies ask again for the branch as it stands. */
export const judgeOf = oncePerObject((analysis: Analysis) =>
  oncePerKey((rule: Rule<never>): readonly Judged[] => rule.judge(analysis)),
);

function withoutWaived(findings: readonly Finding[], analysis: Analysis): Finding[] {
  const { workflows: set, hidden = [], protection } = analysis;
  const all = { ...set, workflows: [...set.workflows, ...hidden] };
  // Without the patterns most rules find nothing, which says nothing about their waivers.
  const judged = protection ? auditRules.map(({ id }) => id) : [];
  const isWaived = (id: RuleId): boolean =>
    all.workflows.some(({ waivers }) => waivers.some(({ rule }) => rule === id));
  // A waiver for what only `lint-required-no-paths` reports is in use too.
  const lintOnly = isWaived(requiredPathFilter.id)
    ? requiredPathFilter.check(analysis, { nearMisses: true, strict: true })
    : [];
  // So is a waiver for a mask that is reported only when a team tracks all masks.
  const strict = { ...analysis, policy: { ...analysis.policy, levels: { [maskUntracked.id]: 'error' as const } } };
  const unreported = new Set([...lintOnly, ...(isWaived(maskUntracked.id) ? maskUntracked.check(strict) : [])]);
  return applyWaivers([...findings, ...unreported], all, judged).filter((finding) => !unreported.has(finding));
}
