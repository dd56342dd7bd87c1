import type { Finding, RuleId } from '@molecule/gates-core/base';
import type { Edits } from './edits';

const among =
  (...rules: RuleId[]) =>
  ({ rule }: Finding): boolean =>
    (rules as string[]).includes(rule);

const stopsFile = among('workflow-ignored', 'workflow-hidden', 'workflow-disabled');
export const breaksNeeds = among('needs-never-met');
export const losesPattern = among('required-context-missing', 'required-context-removed', 'required-check-removed');
const leavesSummary = among('summary-job-incomplete', 'summary-need-removed');
const gatesNothing = among('directive-missing', 'directive-not-required', 'job-gates-nothing');
const filtersPaths = among('required-path-filter');
const breaksCall = among('workflow-ignored', 'called-workflow-broken');

/** The lower, the nearer a finding is to what the author wrote. */
export function depthOf(finding: Finding, edits: Edits | undefined): number {
  const isChanged = edits?.changedFiles.has(finding.file ?? '') ?? true;
  if (stopsFile(finding) && isChanged) return 0;
  if (stopsFile(finding) || breaksNeeds(finding) || finding.rule === 'trigger-never-fires') return 1;
  if (gatesNothing(finding)) return 7;
  // Of two findings about one thing, the audit's comes first, since it has remedies.
  if (leavesSummary(finding)) return finding.rule === 'summary-job-incomplete' ? 5 : 6;
  if (losesPattern(finding)) return finding.rule === 'required-context-missing' ? 3 : 4;
  return 2;
}

/** Whether the mistake behind `cause` also brings about `effect`. */
export function explains(cause: Finding, effect: Finding, edits: Edits | undefined): boolean {
  const inOneFile = cause.file !== undefined && cause.file === effect.file;
  const isSameRule = cause.rule === effect.rule;
  if (inOneFile && cause.line === effect.line && isSameRule && cause.kind !== undefined) return true;
  if (losesPattern(effect) && bearsOn(cause, effect.pattern) && (cause.kind === 'wedge' || inOneFile)) return true;

  if (stopsFile(cause)) {
    if (losesPattern(effect) && edits?.formerFileOf(effect) === cause.file) return true;
    if (cause.rule === 'workflow-hidden' && isSameRule) return true;
    // A caller that the change leaves alone breaks with the file that it calls.
    const isCaller = !!edits?.changedFiles.has(cause.file ?? '') && !edits.changedFiles.has(effect.file ?? '');
    return inOneFile ? stopsFile(effect) || losesPattern(effect) : isCaller && breaksCall(effect);
  }
  if (cause.rule === 'trigger-never-fires')
    return inOneFile && (losesPattern(effect) || (filtersPaths(effect) && cause.line === effect.line));
  if (filtersPaths(cause)) return inOneFile && isSameRule && bearsOn(cause, effect.pattern);
  if (breaksNeeds(cause))
    return inOneFile && (leavesSummary(effect) || gatesNothing(effect) || effect.rule === 'summary-job-always-fails');
  if (isOneRename(cause, effect, edits)) return true;

  if (!inOneFile || !(leavesSummary(effect) || gatesNothing(effect))) return false;
  if (leavesSummary(cause) && leavesSummary(effect) && edits?.needs(cause, effect)) return true;
  return (
    (leavesSummary(cause) || gatesNothing(cause) || cause.kind === 'hole') && jobsLostBy(cause).includes(effect.job)
  );
}

function bearsOn({ pattern, affects = [] }: Finding, other: string | undefined): boolean {
  return other !== undefined && (pattern === other || affects.includes(other));
}

function isOneRename(cause: Finding, effect: Finding, edits: Edits | undefined): boolean {
  if (![cause, effect].every((finding) => losesPattern(finding) || gatesNothing(finding))) return false;
  const rename = edits?.renameBehind(cause);
  return rename !== undefined && rename === edits?.renameBehind(effect);
}

/** The jobs whose failure does not stop a merge, according to this finding. */
function jobsLostBy(finding: Finding): (string | undefined)[] {
  const { job, witness, related = [] } = finding;
  if (gatesNothing(finding)) return [job];
  return [
    ...(witness?.failingJobs ?? []),
    ...(leavesSummary(finding) ? [job, ...related.map((each) => each.job)] : []),
  ];
}
