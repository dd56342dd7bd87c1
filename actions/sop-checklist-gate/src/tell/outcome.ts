import { aligned, counted, type Finding, type Outcome } from '@molecule/gates-core/base';
import {
  settledOutcome,
  sweptOutcome,
  unreadableTeamText,
  type PullReport,
  type Settled,
  type Swept,
} from '@molecule/gates-core/own-status';
import type { Assessment } from '../read/assess';
import { findingsOf, usersKey } from './findings';
import { itemTable } from './table';
import type { TableWriter } from './table-writer';

export interface Judged extends Assessment {
  readonly table: TableWriter;
}

export function pullOutcome(settled: Settled<Judged>, context: string): Outcome {
  const { pull, items, said, checklist } = settled.judged.judgement;
  const told = settledOutcome(settled, reportOf(settled.judged));
  const rows = items.map(({ item, answered, standing, acknowledgedBy }) => [
    item.slug,
    answered ? 'answered' : 'unanswered',
    standing === 'acknowledged' ? `acknowledged by ${acknowledgedBy.join(', ')}` : standing,
  ]);
  return {
    ...told,
    findings: [...told.findings, ...checklist.warnings],
    summary: `Checked ${counted(items.length, 'item')} of #${pull.number} against ${counted(said.statements, 'comment')}`,
    checked: { pulls: 1, items: items.length, comments: said.statements },
    lines: [...aligned(rows), ...told.lines],
    details: { context, ...told.details },
  };
}

export function sweepOutcome(swept: Swept<Judged>, context: string): Outcome {
  const passedOver = (number: number): Finding => ({
    rule: 'no-checklist',
    severity: 'warning',
    message: `#${number} was not judged: its target branch has no checklist`,
  });
  const outcome = sweptOutcome(swept, { context, reportOf, passedOver });
  const configWarnings = new Set(swept.settled.flatMap(({ judged }) => judged.judgement.checklist.warnings));
  return { ...outcome, findings: [...outcome.findings, ...configWarnings] };
}

function reportOf({ judgement, table }: Judged): PullReport {
  const { state, tier, items, unreadableTeams, riskLabel } = judgement;
  const teams = state === 'error' ? unreadableTeams.map((team) => unreadableTeamText(team, usersKey)) : [];
  return {
    findings: findingsOf(judgement),
    unverified: [...teams, ...table.failures],
    table: itemTable(judgement),
    details: {
      mode: tier.mode,
      highRiskLabel: riskLabel,
      items: items.map(({ item, answered, standing, acknowledgedBy, notCounted }) => ({
        slug: item.slug,
        answered,
        standing,
        acknowledgedBy,
        notCounted: notCounted.map(({ user, reason }) => ({ user, reason })),
      })),
    },
  };
}
