import * as v from 'valibot';
import { CouldNotCheck } from '../../base/errors';
import { rowsOf } from './api';
import type { Repo } from './gitea';

export interface Commit {
  readonly sha: string;
  readonly message: string;
  readonly parents: readonly string[];
}

const commit = v.pipe(
  v.object({
    sha: v.string(),
    commit: v.object({ message: v.string() }),
    parents: rowsOf(v.object({ sha: v.string() })),
  }),
  v.transform((row): Commit => ({
    sha: row.sha,
    message: row.commit.message,
    parents: row.parents.map(({ sha }) => sha),
  })),
);

/** The log of `ref`, newest first, without what `not` reaches. It holds the commits of merged branches too. */
export function listCommits(
  repo: Repo,
  ref: string,
  { most, not, path }: { most?: number; not?: string; path?: string } = {},
): Promise<Commit[]> {
  const query = { sha: ref, not, path, stat: false, files: false, verification: false };
  return repo.api.list(['commits'], rowsOf(commit), { query, most });
}

export async function getCommit(repo: Repo, ref: string): Promise<Commit> {
  const [tip] = await listCommits(repo, ref, { most: 1 });
  if (!tip) throw new CouldNotCheck(`${repo.fullName} has no commit "${ref}". Push it, or name another.`);
  return tip;
}

/** Found from the log, because up to 1.25 `compare` is closed to a job's token in a private repository. */
export async function findMergeBase(repo: Repo, base: string, head: string): Promise<string> {
  const own = await listCommits(repo, head, { not: base });
  if (own.length === 0) return head;
  const ownIds = new Set(own.map(({ sha }) => sha));
  const [first, ...others] = new Set(own.flatMap(({ parents }) => parents).filter((sha) => !ownIds.has(sha)));
  if (first === undefined) throw new CouldNotCheck(`${base} and ${head} have no commit in common. Check --base.`);
  let newest = first;
  for (const other of others) {
    const beyondOther = await listCommits(repo, newest, { not: other, most: 1 });
    if (beyondOther.length === 0) newest = other;
  }
  return newest;
}
