import { shortened } from '@molecule/gates-core/base';
import type { Pull, Repo } from '@molecule/gates-core/gitea';
import { printable } from '@molecule/gates-core/tell';
import type { Judgement } from '../decide/judgement';

const longestDescription = 140;
const longestLabel = 30;

/** The server's own link comes first, since a runner may know the server by an internal address. */
export function pullUrl(repo: Repo, pull: Pull): string {
  return pull.html_url || `${repo.gitea.url}/${repo.fullName}/pulls/${pull.number}`;
}

/** `acked: 2/7 — missing: a, b, c, +2 — body-unfilled: 3`. Names give way to the limit, and the counts never do. */
export function statusDescription({ items, state, softened, tier, unreadableTeams }: Judgement): string {
  const missing = items.filter(({ standing }) => standing !== 'acknowledged').map(({ item }) => item.slug);
  const unanswered = items.filter(({ answered }) => !answered).length;
  const label = tier.label === undefined ? '' : ` ${shortened(printable(tier.label), longestLabel)}`;
  const start = `${softened ? `[soft-fail${label}] ` : ''}acked: ${items.length - missing.length}/${items.length}`;
  if (state === 'error') {
    const teams = unreadableTeams.map(({ team }) => team);
    return fitted(
      `${start} — cannot read team: `,
      teams,
      " — needs a member's or an owner's token with read:organization",
    );
  }
  const end = unanswered > 0 ? ` — body-unfilled: ${unanswered}` : '';
  return missing.length > 0 ? fitted(`${start} — missing: `, missing, end) : start + end;
}

function fitted(start: string, names: readonly string[], end: string): string {
  for (let count = 3; ; count--) {
    const more = names.length > count ? `, +${names.length - count}` : '';
    const room = longestDescription - (start + more + end).length;
    const shown = printable(names.slice(0, count).join(', '));
    if (shown.length <= room || count === 1) return start + shortened(shown, room) + more + end;
  }
}
