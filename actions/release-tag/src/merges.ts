import { listCommits, type Commit, type Pull, type Repo } from '@molecule/gates-core/gitea';
import { pullsByCommit } from './merged-pulls';

/** One step of the history: a merged pull request, or a commit that was pushed. */
export interface Merge {
  readonly commit: Commit;
  /** The commit that it changed. The first commit of a repository has none. */
  readonly before?: string;
  /** None for a push. Several where a rebase took the commit from one branch to the next: the one into this branch is first. */
  readonly pulls: readonly Pull[];
  /** False for a pull request that went into another branch, and came along with that. */
  readonly isOnBranch: boolean;
}

/**
 * The merges among `commits`, which are those that `head` reaches and the last version does not. Unless its
 * `extentMatters`, a rebased pull request is its last commit alone, and the others count as pushed.
 */
export async function readMerges(
  repo: Repo,
  branch: string,
  head: Commit,
  commits: Commit[],
  extentMatters: (merge: Pick<Merge, 'commit' | 'pulls'>) => boolean,
): Promise<Merge[]> {
  const pullsOf = await pullsByCommit(repo, branch, commits);
  const bySha = new Map(commits.map((commit) => [commit.sha, commit]));
  const lineFrom = (start: Commit): Commit[] => {
    const line = [start];
    for (const { parents } of line) line.push(...parents.slice(0, 1).flatMap((sha) => bySha.get(sha) ?? []));
    return line;
  };
  const onBranch = new Set(lineFrom(head).map(({ sha }) => sha));
  const isMergedHere = (sha: string): boolean => pullsOf.get(sha)?.[0]?.base.ref === branch;

  const landed = await Promise.all(
    commits.map(async (commit) => {
      const pulls = pullsOf.get(commit.sha) ?? [];
      const [pull] = pulls;
      const [parent, ...others] = commit.parents;
      const mayBeRebased = pull && parent && others.length === 0 && bySha.has(parent) && !isMergedHere(parent);
      return mayBeRebased && extentMatters({ commit, pulls }) ? rebasedBelow(repo, pull, lineFrom(commit)) : [];
    }),
  );
  const rebased = new Set(landed.flat());
  return commits.flatMap((commit, index): Merge[] => {
    const [pulls, isOnBranch] = [pullsOf.get(commit.sha) ?? [], onBranch.has(commit.sha)];
    if (pulls.length === 0 && (!isOnBranch || rebased.has(commit))) return [];
    return [
      {
        commit,
        pulls,
        isOnBranch: isOnBranch && !rebased.has(commit),
        before: (landed[index]?.at(-1) ?? commit).parents[0],
      },
    ];
  });
}

/** Gitea ties only the last commit of a rebase to its pull request. The others are known by their subjects. */
async function rebasedBelow(repo: Repo, pull: Pull, [last, ...below]: readonly Commit[]): Promise<Commit[]> {
  const subjectOf = (commit: Commit | undefined): string | undefined => commit?.message.split('\n')[0];
  const own = await listCommits(repo, `refs/pull/${pull.number}/head`, { not: pull.merge_base });
  const [ownLast, ...ownBelow] = own.filter(({ parents }) => parents.length === 1);
  if (subjectOf(ownLast) !== subjectOf(last)) return [];
  const end = ownBelow.findIndex((commit, index) => subjectOf(commit) !== subjectOf(below[index]));
  return below.slice(0, end < 0 ? ownBelow.length : end);
}
