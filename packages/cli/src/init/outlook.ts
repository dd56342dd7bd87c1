import { analyse, audit, isUnmet, withRemedies, type Analysis, type BranchFacts } from '@molecule/gates-core/audit';
import { keyOf, quoted, uniqueBy, type Finding } from '@molecule/gates-core/base';
import { predictPull } from '@molecule/gates-core/model';
import { declinedFinding } from '../protect/findings';
import { changesOf, planProtection } from '../protect/plan';
import { Trial } from '../protect/trial';

/** What lies between a change to the workflows and its merge into a protected branch. */
export interface Outlook {
  /** What `gates protect` will add and remove, once the pull request is open. */
  readonly added: readonly string[];
  readonly removed: readonly string[];
  readonly needsPrune: boolean;
  /** A warning for each step that it will not take, as when no runner can take the job. */
  readonly declined: readonly Finding[];
  /** A warning for each pattern that the pull request could not meet. */
  readonly blocked: readonly Finding[];
  /** The branch with the change, under the planned patterns. */
  readonly planned: readonly Analysis[];
}

export function outlookOf(target: BranchFacts, head: BranchFacts, changedFiles: readonly string[]): Outlook {
  const request = { branches: [head], protection: head.protection };
  const pruned = head.protection?.patterns.length ? planProtection({ ...request, prune: true }) : undefined;
  const needsPrune = !!pruned && changesOf(pruned).removed.length > 0;
  const plan = pruned && needsPrune ? pruned : planProtection(request);
  const { added, removed } = changesOf(plan);
  return {
    added,
    removed,
    needsPrune,
    declined: plan.declined.map((step) => ({ ...declinedFinding(step), severity: 'warning' })),
    blocked: unmetPatterns(target, head, changedFiles).map((pattern) =>
      blockedBy(pattern, head.branch, removed.includes(pattern)),
    ),
    planned: plan.analyses,
  };
}

/** Whether `gates protect` has work to do, now or once an obstacle is gone. */
export function needsProtect({ added, removed, declined }: Outlook): boolean {
  return added.length + removed.length + declined.length > 0;
}

/** Those that nothing can post, and those whose workflows do not start for these files. */
function unmetPatterns(target: BranchFacts, head: BranchFacts, changedFiles: readonly string[]): string[] {
  const { protection, profile, branch: targetBranch } = head;
  if (!protection?.checksEnabled) return [];
  const trial = new Trial(head, protection);
  const sides = { head: head.workflows, target: target.workflows, targetBranch };
  const posted = predictPull({ ...sides, action: 'opened', changedFiles, required: protection.patterns }, profile);
  return trial.analysis.requirements
    .filter((requirement) => {
      const { pattern, posters, matcher } = requirement;
      if (trial.statusOf(pattern)?.status !== 'wedge') return false;
      const isForPulls = posters.length > 0 && posters.every(({ event }) => event !== 'push');
      return isUnmet(requirement) || (isForPulls && !posted.some(({ context }) => matcher.matches(context)));
    })
    .map(({ pattern }) => pattern);
}

function blockedBy(pattern: string, branch: string, isStale: boolean): Finding {
  return {
    rule: 'init-pull-blocked',
    severity: 'warning',
    message: `the ${isStale ? 'stale' : 'required'} pattern ${quoted(pattern)} would block the pull request with these files`,
    explanation: `\`${branch}\` requires it, and no job posts it${isStale ? '' : ' for this pull request'}.`,
    fix: isStale
      ? 'open the pull request, and run `gates protect --prune --pull N` with its number'
      : 'repair the workflow of that job in the same pull request: `gates audit` says how',
    pattern,
  };
}

/**
 * What the audit finds today, and the wedges and holes that are left under the planned patterns. They are warnings here,
 * because they are no failure of the command.
 */
export function auditWarnings(today: BranchFacts, outlook: Outlook | undefined): Finding[] {
  const found = (analysis: Analysis, isWanted: (finding: Finding) => boolean): Finding[] =>
    withRemedies(audit(analysis).findings.filter(isWanted), analysis);
  const isTold = ({ rule, pattern }: Finding): boolean =>
    rule === 'required-context-missing' && !!outlook?.blocked.some((blocked) => blocked.pattern === pattern);
  const isGrave = (finding: Finding): boolean =>
    finding.severity !== 'note' && finding.rule !== 'protection-unknown' && !isTold(finding);
  const left = outlook?.planned.flatMap((analysis) => found(analysis, (one) => !!one.kind && isGrave(one))) ?? [];
  return uniqueBy([...found(analyse(today), isGrave), ...left], keyOf).map((finding) => ({
    ...finding,
    severity: 'warning',
  }));
}
