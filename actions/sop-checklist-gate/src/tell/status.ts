import { shortened } from '@molecule/gates-core/base';
import { describeUnreadable, describeWithNames, teamTrouble } from '@molecule/gates-core/own-status';
import { printable } from '@molecule/gates-core/tell';
import type { Judgement } from '../decide/judgement';

const longestLabel = 30;

/** `acked: 2/7 — missing: a, b, c, +2 — body-unfilled: 3`. Names are cut to fit the limit. The counts are never cut. */
export function statusDescription({ items, state, softened, tier, unreadableTeams }: Judgement): string {
  const missing = items.filter(({ standing }) => standing !== 'acknowledged').map(({ item }) => item.slug);
  const unanswered = items.filter(({ answered }) => !answered).length;
  const label = tier.label === undefined ? '' : ` ${shortened(printable(tier.label), longestLabel)}`;
  const start = `${softened ? `[soft-fail${label}] ` : ''}acked: ${items.length - missing.length}/${items.length}`;
  if (state === 'error') return describeUnreadable(start, unreadableTeams);
  const end = (unanswered > 0 ? ` — body-unfilled: ${unanswered}` : '') + teamTrouble(unreadableTeams);
  return missing.length > 0 ? describeWithNames(`${start} — missing: `, missing, end) : start + end;
}
