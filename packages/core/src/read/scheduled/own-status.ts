import type { Repo } from '../gitea/gitea';
import { jobAddressOf } from '../gitea/run-statuses';
import type { Status } from '../gitea/statuses';

/** Descriptions of `status-reaper` begin with these. They stay on users' commits, so they must stay readable. */
export const compensatedPrefix = 'Compensated by status-reaper';
export const restoredPrefix = 'Restored by status-reaper: ';

// Up to 1.25, the releases in which a scheduled run posts.
const runDescriptions = new Map([
  ['pending', /^(Waiting to run|Has started running|Blocked by required conditions)$/],
  ['success', /^(Successful in -?\d|Has been skipped$)/],
  ['skipped', /^Has been skipped$/],
  ['failure', /^(Failing after -?\d|Has been cancelled$)/],
]);

export function isPushContext(context: string): boolean {
  return context.endsWith(' (push)');
}

/** The number of the run that posted the status itself. A job's token leaves no creator either, so the link and the words count too. */
export function ownRunOf(status: Status, repo: Repo): number | undefined {
  const { creator, state, description, targetUrl } = status;
  const linksHere = /^\/(?!\/)/.test(targetUrl) || targetUrl.startsWith(`${repo.gitea.url}/`);
  if (creator !== undefined || !linksHere || !runDescriptions.get(state)?.test(description)) return undefined;
  return jobAddressOf(status, repo)?.run;
}

export function isRestored({ description }: Status): boolean {
  return description.startsWith(restoredPrefix);
}

export function isByReaper(status: Status): boolean {
  return isRestored(status) || status.description.startsWith(compensatedPrefix);
}

/** A status that the reaper put back, in the words of its run; any other as it is. */
export function asFirstPosted(status: Status): Status {
  return isRestored(status) ? { ...status, description: status.description.slice(restoredPrefix.length) } : status;
}
