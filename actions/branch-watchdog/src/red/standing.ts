import { resultOf, type Status } from '@molecule/gates-core/gitea';
import { asFirstPosted } from '@molecule/gates-core/scheduled';

/** `open` says nothing either way: the check is pending, cancelled or skipped. */
export type Standing = 'red' | 'green' | 'open';

export function standingOfStatus(status: Status): Standing {
  const result = resultOf(asFirstPosted(status));
  if (result === 'failure') return 'red';
  return result === 'cancelled' || result === 'skipped' || status.state === 'pending' ? 'open' : 'green';
}

/** How a context stands on a commit, given the latest statuses there. From 1.27 it can have several. */
export function standingOf(context: string, statuses: readonly Status[]): Standing | 'absent' {
  const standings = statuses.filter((status) => status.context === context).map(standingOfStatus);
  return (['red', 'open', 'green'] as const).find((standing) => standings.includes(standing)) ?? 'absent';
}

/** Whether the commit's checks have run, so that no further context is to be expected on it. */
export function haveEnded(statuses: readonly Status[]): boolean {
  const hasRun = (status: Status): boolean => resultOf(asFirstPosted(status)) !== 'cancelled';
  return statuses.every(({ state }) => state !== 'pending') && statuses.some(hasRun);
}
