import { shortened } from '../../base/wording';
import type { UnreadableTeam } from '../../model/approvals/roster';
import { printable } from '../../tell/inert-text';

const longestDescription = 140;

/** A status's description with up to three names in it. The names are cut to fit the limit. The rest is never cut. */
export function describeWithNames(start: string, names: readonly string[], end = ''): string {
  for (let count = 3; ; count--) {
    const more = names.length > count ? `, +${names.length - count}` : '';
    const room = Math.max(1, longestDescription - (start + more + end).length);
    const shown = printable(names.slice(0, count).join(', '));
    if (shown.length <= room || count === 1) return start + shortened(shown, room) + more + end;
  }
}

/** The description of a verdict that depends on teams that cannot be read. */
export function describeUnreadable(start: string, teams: readonly UnreadableTeam[]): string {
  const unknown = teams.filter(({ cause }) => cause === 'no-such-team').map(({ team }) => team);
  if (unknown.length > 0) return describeWithNames(`${start} — no such team: `, unknown, ' — correct the config');
  const names = teams.map(({ team }) => team);
  const remedy = " — needs a member's or an owner's token with read:organization";
  return describeWithNames(`${start} — cannot read team: `, names, remedy);
}

/** Ends the description of any other verdict, so that a fault of the set-up shows before somebody waits for a status that cannot come. */
export function teamTrouble(teams: readonly UnreadableTeam[]): string {
  if (teams.some(({ cause }) => cause === 'no-access')) return ' — token cannot read teams: is its secret set?';
  const unknown = teams.find(({ cause }) => cause === 'no-such-team');
  return unknown ? ` — no such team: ${shortened(printable(unknown.team), 25)}` : '';
}
