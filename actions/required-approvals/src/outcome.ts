import { counted } from '@molecule/gates-core/base';
import { groupText, type ApprovalJudgement } from '@molecule/gates-core/model';
import { unreadableTeamText, type PullReport, type Teller } from '@molecule/gates-core/own-status';
import { markdownTable, markdownText } from '@molecule/gates-core/tell';
import { causeOf, findingsOf, usersKey } from './findings';

export const teller: Teller<ApprovalJudgement> = {
  reportOf,
  noRules: { rule: 'no-approval-rules', lacks: 'rules for approvals' },
};

function reportOf(judgement: ApprovalJudgement, pull: number): PullReport {
  const { rules, changesRequestedBy, unreadableTeams } = judgement;
  const groups = rowsOfGroups(judgement);
  const cells = groups.map(({ rule, cause, needs, approvedBy }) =>
    [rule, cause, needs, approvedBy].map((cell) => markdownText(cell)),
  );
  return {
    summary: `Checked #${pull} against ${counted(rules.length, 'rule that applies', 'rules that apply')}`,
    checked: { rules: rules.length },
    rows: groups.map(({ rule, needs, approvedBy }) => [rule, needs, `approved by ${approvedBy}`]),
    findings: findingsOf(judgement),
    unverified: unreadableTeams.map((team) => unreadableTeamText(team, usersKey)),
    table: cells.length > 0 ? markdownTable(['Rule', 'Applies because', 'Needs', 'Approved by'], cells) : '',
    details: {
      changesRequestedBy,
      rules: rules.map(({ rule, because, standing, groups, notCounted }) => ({
        name: rule.name,
        because,
        standing,
        needs: groups.map(({ group, ...rest }) => ({ ...group, ...rest })),
        notCounted,
      })),
    },
  };
}

function rowsOfGroups({ rules }: ApprovalJudgement): Record<'rule' | 'cause' | 'needs' | 'approvedBy', string>[] {
  return rules.flatMap((judged) =>
    judged.groups.map(({ group, approvedBy, standing }) => ({
      rule: judged.rule.name,
      cause: causeOf(judged),
      needs: groupText(group, group.count),
      approvedBy: approvedBy.join(', ') || (standing === 'unknown' ? 'nobody known' : 'nobody'),
    })),
  );
}
