import { analyse, type Analysis } from '../analysis/analysis';
import type { BranchFacts } from '../analysis/branch-facts';
import type { Finding } from '../report/finding';
import { branchUnprotected } from './branch-unprotected';
import { concurrencyShared } from './concurrency-shared';
import { contextShared } from './context-shared';
import { directiveIssueNotOpen } from './directive-issue-not-open';
import { directiveMalformed } from './directive-malformed';
import { directiveNotRequired } from './directive-not-required';
import { jobGatesNothing } from './job-gates-nothing';
import { jobNeverFinishes } from './job-never-finishes';
import { maskUntracked } from './mask-untracked';
import { maskedStep } from './masked-step';
import { needsNeverMet } from './needs-never-met';
import { patternFirstMatch } from './pattern-first-match';
import { patternInvalid } from './pattern-invalid';
import { patternWeakerMatch } from './pattern-weaker-match';
import { protectionUnknown } from './protection-unknown';
import { requiredAlwaysSkipped } from './required-always-skipped';
import { requiredBranchFilter } from './required-branch-filter';
import { requiredContextMissing } from './required-context-missing';
import { requiredJobNeverRuns } from './required-job-never-runs';
import { requiredJobSkipped } from './required-job-skipped';
import { requiredPathFilter } from './required-path-filter';
import { requiredPushContext } from './required-push-context';
import { requiredTypesFilter } from './required-types-filter';
import type { Rule } from './rule';
import { summaryJobAlwaysFails } from './summary-job-always-fails';
import { summaryJobIncomplete } from './summary-job-incomplete';
import { summaryJobLies } from './summary-job-lies';
import { triggerNeverFires } from './trigger-never-fires';
import { undecided } from './undecided';
import { applyWaivers } from './waivers';
import { workflowDisabled } from './workflow-disabled';
import { workflowHidden } from './workflow-hidden';
import { workflowIgnored } from './workflow-ignored';

/** In the order of the report: wedges, holes, drift. */
export const auditRules: readonly Rule<never>[] = [
  branchUnprotected,
  protectionUnknown,
  patternInvalid,
  requiredContextMissing,
  workflowIgnored,
  workflowHidden,
  workflowDisabled,
  triggerNeverFires,
  requiredPathFilter,
  requiredBranchFilter,
  requiredTypesFilter,
  requiredPushContext,
  needsNeverMet,
  jobNeverFinishes,
  concurrencyShared,
  summaryJobAlwaysFails,
  requiredAlwaysSkipped,
  requiredJobNeverRuns,
  requiredJobSkipped,
  summaryJobLies,
  summaryJobIncomplete,
  patternFirstMatch,
  patternWeakerMatch,
  contextShared,
  maskedStep,
  directiveNotRequired,
  directiveIssueNotOpen,
  directiveMalformed,
  jobGatesNothing,
  maskUntracked,
  undecided,
];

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
