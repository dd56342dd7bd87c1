import { getCommit, listCommits, type Repo } from '@molecule/gates-core/gitea';

export interface Ancestor {
  readonly sha: string;
  /** How many commits before the head it is. */
  readonly depth: number;
  readonly hasParent: boolean;
}

/** The head and the commits before it, `most` in all. It goes by first parents, as the log also holds merged branches. */
export async function* firstParents(repo: Repo, head: string, most: number): AsyncGenerator<Ancestor> {
  const log = new Map((await listCommits(repo, head, { most })).map((commit) => [commit.sha, commit]));
  let sha: string | undefined = head;
  for (let depth = 0; sha !== undefined && depth < most; depth++) {
    const parent: string | undefined = (log.get(sha) ?? (await getCommit(repo, sha))).parents[0];
    yield { sha, depth, hasParent: parent !== undefined };
    sha = parent;
  }
}
