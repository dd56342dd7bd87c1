import { counted } from '@molecule/gates-core/base';
import { unreadableTeamText, type PullReport, type Teller } from '@molecule/gates-core/own-status';
import type { Assessment } from '../read/assess';
import { findingsOf, usersKey } from './findings';
import { itemTable } from './table';
import type { TableWriter } from './table-writer';

export interface Judged extends Assessment {
  readonly table: TableWriter;
}

export const teller: Teller<Judged> = { reportOf, noRules: { rule: 'no-checklist', lacks: 'checklist' } };

function reportOf({ judgement, table }: Judged, pull: number): PullReport {
  const { state, tier, items, said, checklist, unreadableTeams, riskLabel } = judgement;
  const teams = state === 'error' ? unreadableTeams.map((team) => unreadableTeamText(team, usersKey)) : [];
  return {
    summary: `Checked ${counted(items.length, 'item')} of #${pull} against ${counted(said.statements, 'comment')}`,
    checked: { items: items.length, comments: said.statements },
    rows: items.map(({ item, answered, standing, acknowledgedBy }) => [
      item.slug,
      answered ? 'answered' : 'unanswered',
      standing === 'acknowledged' ? `acknowledged by ${acknowledgedBy.join(', ')}` : standing,
    ]),
    findings: findingsOf(judgement),
    configWarnings: checklist.warnings,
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
