import { aligned, counted, type Finding, type Outcome } from '@molecule/gates-core/base';
import { groupText, type ApprovalJudgement } from '@molecule/gates-core/model';
import {
  settledOutcome,
  sweptOutcome,
  unreadableTeamText,
  type PullReport,
  type Settled,
  type Swept,
} from '@molecule/gates-core/own-status';
import { markdownTable, markdownText } from '@molecule/gates-core/tell';
import { causeOf, findingsOf, usersKey } from './findings';

export function pullOutcome(settled: Settled<ApprovalJudgement>, context: string): Outcome {
  const { judged, pull } = settled;
  const told = settledOutcome(settled, reportOf(judged));
  const rows = rowsOfGroups(judged).map(({ rule, needs, approvedBy }) => [rule, needs, `approved by ${approvedBy}`]);
  return {
    ...told,
    summary: `Checked #${pull.number} against ${counted(judged.rules.length, 'rule that applies', 'rules that apply')}`,
    checked: { pulls: 1, rules: judged.rules.length },
    lines: [...aligned(rows), ...told.lines],
    details: { context, ...told.details },
  };
}

export function sweepOutcome(swept: Swept<ApprovalJudgement>, context: string): Outcome {
  const passedOver = (number: number): Finding => ({
    rule: 'no-approval-rules',
    severity: 'warning',
    message: `#${number} was not judged: its target branch has no rules for approvals`,
  });
  return sweptOutcome(swept, { context, reportOf, passedOver });
}

function reportOf(judgement: ApprovalJudgement): PullReport {
  const { rules, changesRequestedBy, unreadableTeams } = judgement;
  const rows = rowsOfGroups(judgement).map(({ rule, cause, needs, approvedBy }) =>
    [rule, cause, needs, approvedBy].map((cell) => markdownText(cell)),
  );
  return {
    findings: findingsOf(judgement),
    unverified: unreadableTeams.map((team) => unreadableTeamText(team, usersKey)),
    table: rows.length > 0 ? markdownTable(['Rule', 'Applies because', 'Needs', 'Approved by'], rows) : '',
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
