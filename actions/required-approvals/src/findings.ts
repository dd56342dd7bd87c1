import { counted, type Finding } from '@molecule/gates-core/base';
import { groupText, type ApprovalJudgement, type JudgedRule, type VoteObjection } from '@molecule/gates-core/model';

export const usersKey = 'users';

export function findingsOf({ rules, changesRequestedBy }: ApprovalJudgement): Finding[] {
  const refusals = changesRequestedBy.map((user): Finding => ({
    rule: 'approval-refused',
    severity: 'error',
    message: `${user} has requested changes`,
    fix: `ask ${user} to approve, or have the review dismissed`,
  }));
  const unmet = rules.filter(({ standing }) => standing !== 'approved');
  const mistakes = new Map(unmet.flatMap(mistakesOf).map((mistake) => [mistake.message, mistake]));
  return [...refusals, ...unmet.flatMap(missingApprovals), ...mistakes.values()];
}

/** Why the rule applies, as a clause. */
export function causeOf({ because: { path, label } }: JudgedRule): string {
  if (path !== undefined) return `"${path}" changes`;
  return label === undefined ? 'it applies to every pull request' : `the label "${label}" was added`;
}

function missingApprovals(judged: JudgedRule): Finding[] {
  const { rule, groups, because } = judged;
  const remarks = [
    `The rule counts here because ${causeOf(judged)}.`,
    because.label !== undefined &&
      'If someone else added that label, the author cannot switch the rule off by removing it.',
    rule.distinctPeople && groups.length > 1 && 'One person counts for only one of its groups.',
  ];
  return groups
    .filter(({ standing }) => standing === 'missing')
    .map(({ group, stillNeeded, approvedBy }) => ({
      rule: 'approval-missing',
      severity: 'error',
      message: `the rule "${rule.name}" needs ${counted(stillNeeded, approvedBy.length > 0 ? 'more approval' : 'approval')} from ${groupText(group, 1)}`,
      explanation: remarks.filter(Boolean).join(' '),
      fix: `ask ${groupText(group, stillNeeded)} to approve the pull request`,
      file: rule.place.file,
      line: rule.place.line,
    }));
}

function mistakesOf({ rule, notCounted, ignoredLabels }: JudgedRule): Finding[] {
  const again = 'ask them to approve again';
  const texts: Record<VoteObjection, { why: string; fix: string }> = {
    author: { why: 'the author cannot approve their own pull request', fix: 'ask someone else' },
    dismissed: { why: 'it was dismissed', fix: again },
    unofficial: {
      why: 'the server does not mark it as official',
      fix: `${again}. They need write access, and a place among the branch's allowed reviewers if it has such a list`,
    },
    stale: {
      why: rule.stale === 'commit' ? 'it is for an earlier commit' : 'the change is no longer the same',
      fix: again,
    },
  };
  return [
    ...notCounted.map(({ user, reason }): Finding => ({
      rule: 'approval-not-counted',
      severity: 'warning',
      message: `the approval by ${user} does not count: ${texts[reason].why}`,
      fix: texts[reason].fix,
    })),
    ...ignoredLabels.map((label): Finding => ({
      rule: 'relaxing-label-ignored',
      severity: 'warning',
      message: `the label "${label}" does not switch off the rule "${rule.name}": only the author is known to have added it`,
      fix: 'ask someone other than the author to remove the label and add it again',
    })),
  ];
}
