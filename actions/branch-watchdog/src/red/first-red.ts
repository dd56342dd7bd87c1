import { listLatestStatuses, type Repo } from '@molecule/gates-core/gitea';
import { firstParents } from './first-parents';
import type { Head } from './head';
import { haveEnded, standingOf } from './standing';

export interface FirstRed {
  readonly sha: string;
  /** How many commits before the head it is. */
  readonly depth: number;
  /** The search reached its limit before it met a green commit. */
  readonly orEarlier: boolean;
}

/** For each context that is red on the head, the commit since which it has been red. Commits that say nothing are passed over. */
export async function findFirstReds(
  repo: Repo,
  head: Head,
  contexts: readonly string[],
): Promise<Map<string, FirstRed>> {
  const since = new Map(contexts.map((context) => [context, { sha: head.sha, depth: 0 }]));
  const searching = new Set(contexts);
  let hasOlder = false;
  for await (const { sha, depth, hasParent } of firstParents(repo, head.sha, head.reach)) {
    hasOlder = hasParent;
    const statuses = depth === 0 ? head.statuses : await listLatestStatuses(repo, sha);
    for (const context of searching) {
      const standing = standingOf(context, statuses);
      if (standing === 'red') since.set(context, { sha, depth });
      const didNotExist = standing === 'absent' && haveEnded(statuses) && !(await head.hasJob(sha, context));
      if (standing === 'green' || didNotExist) searching.delete(context);
    }
    if (searching.size === 0) break;
  }
  return new Map(
    [...since].map(([context, first]) => [context, { ...first, orEarlier: hasOlder && searching.has(context) }]),
  );
}
