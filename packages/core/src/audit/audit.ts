import type { Finding } from '../base/finding';
import { analyse } from './analysis/analyse';
import type { Analysis } from './analysis/analysis';
import type { BranchFacts } from './analysis/branch-facts';
import { auditRules } from './audit-rules.generated';
import { requiredPathFilter } from './rules/required-path-filter';
import { applyWaivers } from './waivers';

/** Every wedge, hole and drift of a branch that no waiver covers. */
export function auditBranch(facts: BranchFacts): Finding[] {
  return auditAnalysis(analyse(facts));
}

export function auditAnalysis(analysis: Analysis): Finding[] {
  const { workflows: set, hidden = [], protection } = analysis;
  const findings = auditRules.flatMap((rule) => rule.check(analysis));
  // Without the patterns most rules find nothing, which says nothing about their waivers.
  const judged = protection ? auditRules.map(({ id }) => id) : [];
  // A waiver for what only `lint-required-no-paths` reports is in use too.
  const lintOnly = new Set(requiredPathFilter.check(analysis, { nearMisses: true, strict: true }));
  const all = { ...set, workflows: [...set.workflows, ...hidden] };
  return applyWaivers([...findings, ...lintOnly], all, judged).filter((finding) => !lintOnly.has(finding));
}
