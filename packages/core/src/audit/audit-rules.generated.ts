// Generated from audit/rules by "pnpm generate".
import type { Rule } from './analysis/define-rule';
import { actionsSwitchedOff } from './rules/actions-switched-off';
import { allowedFailureBlocks } from './rules/allowed-failure-blocks';
import { branchUnprotected } from './rules/branch-unprotected';
import { calledJobsNeverRun } from './rules/called-jobs-never-run';
import { calledWorkflowBroken } from './rules/called-workflow-broken';
import { concurrencyShared } from './rules/concurrency-shared';
import { contextShared } from './rules/context-shared';
import { dependsOnAuthor } from './rules/depends-on-author';
import { dependsOnDraft } from './rules/depends-on-draft';
import { dependsOnFork } from './rules/depends-on-fork';
import { dependsOnLabel } from './rules/depends-on-label';
import { dependsOnLaterEvent } from './rules/depends-on-later-event';
import { directiveIssueNotOpen } from './rules/directive-issue-not-open';
import { directiveMalformed } from './rules/directive-malformed';
import { directiveNotRequired } from './rules/directive-not-required';
import { ifAlwaysTrue } from './rules/if-always-true';
import { ifInvalid } from './rules/if-invalid';
import { ifNeverTrue } from './rules/if-never-true';
import { jobGarbled } from './rules/job-garbled';
import { jobGatesNothing } from './rules/job-gates-nothing';
import { jobNeverFinishes } from './rules/job-never-finishes';
import { jobTokenStartsNoRun } from './rules/job-token-starts-no-run';
import { maskUntracked } from './rules/mask-untracked';
import { maskedCommand } from './rules/masked-command';
import { maskedStep } from './rules/masked-step';
import { matrixDropped } from './rules/matrix-dropped';
import { needsNeverMet } from './rules/needs-never-met';
import { patternFirstMatch } from './rules/pattern-first-match';
import { patternInvalid } from './rules/pattern-invalid';
import { patternWeakerMatch } from './rules/pattern-weaker-match';
import { protectionUnknown } from './rules/protection-unknown';
import { requiredAlwaysSkipped } from './rules/required-always-skipped';
import { requiredBranchFilter } from './rules/required-branch-filter';
import { requiredCallSkipped } from './rules/required-call-skipped';
import { requiredChecksNeverRun } from './rules/required-checks-never-run';
import { requiredContextMissing } from './rules/required-context-missing';
import { requiredJobNeverRuns } from './rules/required-job-never-runs';
import { requiredJobOnlyPrints } from './rules/required-job-only-prints';
import { requiredJobSkipped } from './rules/required-job-skipped';
import { requiredJobTestsOtherCode } from './rules/required-job-tests-other-code';
import { requiredPathFilter } from './rules/required-path-filter';
import { requiredPushContext } from './rules/required-push-context';
import { requiredTypesFilter } from './rules/required-types-filter';
import { runnerMissing } from './rules/runner-missing';
import { runnerRefusesJob } from './rules/runner-refuses-job';
import { summaryJobAlwaysFails } from './rules/summary-job-always-fails';
import { summaryJobForbidsSkip } from './rules/summary-job-forbids-skip';
import { summaryJobIncomplete } from './rules/summary-job-incomplete';
import { summaryJobLies } from './rules/summary-job-lies';
import { triggerNeverFires } from './rules/trigger-never-fires';
import { undecided } from './rules/undecided';
import { workflowDisabled } from './rules/workflow-disabled';
import { workflowHidden } from './rules/workflow-hidden';
import { workflowIgnored } from './rules/workflow-ignored';

/** In the order of the report, which is that of their sections in docs/rules.md. */
export const auditRules: readonly Rule<never>[] = [
  branchUnprotected,
  protectionUnknown,
  patternInvalid,
  requiredContextMissing,
  workflowIgnored,
  workflowHidden,
  actionsSwitchedOff,
  workflowDisabled,
  triggerNeverFires,
  requiredPathFilter,
  requiredBranchFilter,
  requiredTypesFilter,
  requiredPushContext,
  needsNeverMet,
  jobNeverFinishes,
  runnerRefusesJob,
  jobGarbled,
  runnerMissing,
  calledWorkflowBroken,
  concurrencyShared,
  summaryJobAlwaysFails,
  summaryJobForbidsSkip,
  requiredCallSkipped,
  ifInvalid,
  matrixDropped,
  allowedFailureBlocks,
  requiredAlwaysSkipped,
  requiredJobNeverRuns,
  requiredChecksNeverRun,
  ifNeverTrue,
  ifAlwaysTrue,
  requiredJobTestsOtherCode,
  calledJobsNeverRun,
  requiredJobSkipped,
  summaryJobLies,
  summaryJobIncomplete,
  patternFirstMatch,
  patternWeakerMatch,
  contextShared,
  maskedStep,
  maskedCommand,
  requiredJobOnlyPrints,
  dependsOnDraft,
  dependsOnLaterEvent,
  dependsOnLabel,
  dependsOnFork,
  dependsOnAuthor,
  jobTokenStartsNoRun,
  directiveNotRequired,
  directiveIssueNotOpen,
  directiveMalformed,
  jobGatesNothing,
  maskUntracked,
  undecided,
];
