export { groupText, type ApprovalRule } from './approvals/approval-rule';
export type { ApprovalJudgement, JudgedRule } from './approvals/judge-approvals';
export { tightens, type LabelHistory } from './approvals/labels';
export { isInAnyTeam, unreadableAmong, type Rosters, type UnreadableTeam } from './approvals/roster';
export type { VoteObjection } from './approvals/votes';
export { splitTemplate } from './expressions/template';
export { compareBytes } from './go-text';
export { workflowLimits } from './limits';
export type { InvalidPattern, Matcher } from './patterns/matcher';
export { compilePathGlob, fixedStartOf, selectPaths, type PathTest } from './patterns/path-glob';
export { defaultTypes, headTypes, knownTypes, pullEvents } from './pulls/pull-events';
export { shellOf } from './shell/effective-shell';
export { mayHoldMask } from './shell/masks';
export { parseScript, type SimpleCommand } from './shell/parse-script';
export {
  contextsOf,
  contextsOfTrigger,
  mightMatch,
  patternOf,
  type EventFacts,
  type PostedContext,
} from './workflows/contexts';
export { compileFilter, isPathFilter, letsThrough, type FilterValues } from './workflows/filters';
export { foldersReadBy, hasWorkflowSuffix, misnamingOf, whyHidden, workflowId } from './workflows/folders';
export { isPostedAs } from './workflows/posted-as';
export { certainContexts, dependsOnCall, predictChange, type ChangeFacts } from './workflows/predict-change';
export { predictPull, pullDiffStart, skipStringIn } from './workflows/predict';
export { readWorkflow } from './workflows/read-workflow';
export { placeAt } from './workflows/source-text';
export { filterKeys, firesOnAction, isPullTrigger, judgeTrigger, type TriggerVerdict } from './workflows/triggers';
export {
  isIgnored,
  type Filter,
  type IgnoredWorkflow,
  type Job,
  type Permissions,
  type Step,
  type Undecided,
  type Workflow,
  type WorkflowSet,
} from './workflows/workflow';
export { originalOffset } from './yaml/decode';
export { entriesOf, resolved } from './yaml/nodes';
