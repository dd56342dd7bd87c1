import { getCommit, listCommits, listLatestStatuses, type Repo } from '@molecule/gates-core/gitea';
import { standingOf } from './standing';

export interface FirstRed {
  readonly sha: string;
  /** How many commits before the head it is. */
  readonly depth: number;
  /** The search reached its limit before it met a green commit. */
  readonly orEarlier: boolean;
}

/**
 * For each context that is red on the head, the commit since which it has been red. It goes by first parents, as the
 * log also holds the commits of merged branches, and passes over commits that say nothing.
 */
export async function findFirstReds(
  repo: Repo,
  head: string,
  contexts: readonly string[],
  most: number,
): Promise<Map<string, FirstRed>> {
  const log = new Map((await listCommits(repo, head, { most })).map((commit) => [commit.sha, commit]));
  const parentOf = async (sha: string): Promise<string | undefined> =>
    (log.get(sha) ?? (await getCommit(repo, sha))).parents[0];
  const since = new Map(contexts.map((context) => [context, { sha: head, depth: 0 }]));
  const searching = new Set(contexts);

  let sha = await parentOf(head);
  for (let depth = 1; sha !== undefined && depth < most && searching.size > 0; depth++) {
    const statuses = await listLatestStatuses(repo, sha);
    for (const context of searching) {
      const own = statuses.filter((status) => status.context === context);
      const standing = standingOf(own, statuses);
      if (standing === 'red') since.set(context, { sha, depth });
      if (standing === 'green') searching.delete(context);
    }
    sha = await parentOf(sha);
  }
  const hasOlder = sha !== undefined;
  return new Map(
    [...since].map(([context, first]) => [context, { ...first, orEarlier: hasOlder && searching.has(context) }]),
  );
}
