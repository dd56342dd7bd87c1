import { resultOf, type Status } from '@molecule/gates-core/gitea';
import { asFirstPosted } from '@molecule/gates-core/scheduled';

/** `open` says nothing either way: the context is pending or cancelled, or may be yet to come. */
export type Standing = 'red' | 'green' | 'open';

export function standingOfStatus(status: Status): Standing {
  const result = resultOf(asFirstPosted(status));
  if (result === 'failure') return 'red';
  return result === 'cancelled' || status.state === 'pending' ? 'open' : 'green';
}

/** How a context stands on a commit, given its own statuses and all of them. An absent one is green once the others have ended. */
export function standingOf(own: readonly Status[], all: readonly Status[]): Standing {
  if (own.length === 0) {
    const hasEnded = all.every(({ state }) => state !== 'pending');
    return hasEnded && all.some((status) => standingOfStatus(status) !== 'open') ? 'green' : 'open';
  }
  const standings = own.map(standingOfStatus);
  return (['red', 'open'] as const).find((standing) => standings.includes(standing)) ?? 'green';
}
