import { listStatusHistory, type Repo, type Status } from '@molecule/gates-core/gitea';
import { firstParents } from './first-parents';
import type { Head } from './head';
import { haveEnded, standingOf, standingOfStatus } from './standing';

/** Of the contexts that were red, those that have neither passed since nor been removed. */
export async function notRecovered(repo: Repo, head: Head, contexts: readonly string[]): Promise<string[]> {
  const recovered = new Set<string>();
  const notRun: string[] = [];
  for (const context of contexts) {
    const standing = standingOf(context, head.statuses);
    const isRunning = head.statuses.some((status) => status.context === context && status.state === 'pending');
    if (standing === 'red' || isRunning) continue;
    if (standing === 'green') recovered.add(context);
    else if (standing === 'open' || (await head.hasJob(head.sha, context))) notRun.push(context);
    else if (await hasSettled(head)) recovered.add(context);
  }
  for (const context of await passedLastTime(repo, head, notRun)) recovered.add(context);
  return contexts.filter((context) => !recovered.has(context));
}

/** Up to 1.25 a scheduled run, this one included, is pending on the head, and is nothing to wait for. */
export async function hasSettled({ statuses, originOf }: Head): Promise<boolean> {
  const awaited: Status[] = [];
  for (const status of statuses) {
    if (status.state !== 'pending' || (await originOf(status))?.kind !== 'schedule') awaited.push(status);
  }
  return haveEnded(awaited);
}

/** A check may have passed between two runs of the watchdog. The history is read, since a skip can replace a red on one commit. */
async function passedLastTime(repo: Repo, head: Head, contexts: readonly string[]): Promise<string[]> {
  if (contexts.length === 0) return [];
  const searching = new Set(contexts);
  const passed: string[] = [];
  for await (const { sha } of firstParents(repo, head.sha, head.reach)) {
    const results = (await listStatusHistory(repo, sha)).filter((status) => standingOfStatus(status) !== 'open');
    for (const status of results.reverse()) {
      if (searching.delete(status.context) && standingOfStatus(status) === 'green') passed.push(status.context);
    }
    if (searching.size === 0) break;
  }
  return passed;
}
