import {
  listCommits,
  listMergedPulls,
  pullShape,
  unlessRefused,
  type Commit,
  type Pull,
  type Repo,
} from '@molecule/gates-core/gitea';

/** One step of the history: a merged pull request, or a commit that was pushed. */
export interface Merge {
  readonly commit: Commit;
  /** The commit that it changed. The first commit of a repository has none. */
  readonly before?: string;
  readonly pull?: Pull;
  /** False for a pull request that went into another branch, and came along with that. */
  readonly isOnBranch: boolean;
}

const recentPulls = 50;

/**
 * The merges among `commits`, which are those that `head` reaches and the last version does not. Unless its
 * `extentMatters`, a rebased pull request is its last commit alone, and the others count as pushed.
 */
export async function readMerges(
  repo: Repo,
  branch: string,
  head: Commit,
  commits: Commit[],
  extentMatters: (merge: Pick<Merge, 'commit' | 'pull'>) => boolean,
): Promise<Merge[]> {
  const pulls = await pullsOf(repo, branch, commits);
  const bySha = new Map(commits.map((commit) => [commit.sha, commit]));
  const lineFrom = (start: Commit): Commit[] => {
    const line = [start];
    for (const { parents } of line) line.push(...parents.slice(0, 1).flatMap((sha) => bySha.get(sha) ?? []));
    return line;
  };
  const onBranch = new Set(lineFrom(head).map(({ sha }) => sha));

  const landed = await Promise.all(
    commits.map(async (commit) => {
      const pull = pulls.get(commit.sha);
      const [parent, ...others] = commit.parents;
      const mayBeRebased = pull && parent && others.length === 0 && bySha.has(parent) && !pulls.has(parent);
      return mayBeRebased && extentMatters({ commit, pull }) ? rebasedBelow(repo, pull, lineFrom(commit)) : [];
    }),
  );
  const rebased = new Set(landed.flat());
  return commits.flatMap((commit, index): Merge[] => {
    const [pull, isOnBranch] = [pulls.get(commit.sha), onBranch.has(commit.sha)];
    if (!pull && (!isOnBranch || rebased.has(commit))) return [];
    return [{ commit, pull, isOnBranch, before: (landed[index]?.at(-1) ?? commit).parents[0] }];
  });
}

/** By merge commit. A 404 is also what a failing proxy says, so it counts only if the list of pull requests agrees. */
async function pullsOf(repo: Repo, branch: string, commits: readonly Commit[]): Promise<Map<string, Pull>> {
  const asked = await Promise.all(
    commits.map(async ({ sha }) => ({
      sha,
      pull: await unlessRefused([404], repo.api.get(['commits', sha, 'pull'], pullShape)),
    })),
  );
  const listed = asked.every(({ pull }) => pull) ? [] : await listMergedPulls(repo, branch, recentPulls);
  return new Map(
    asked.flatMap(({ sha, pull = listed.find(({ merge_commit_sha: merged }) => merged === sha) }) =>
      pull ? [[sha, pull]] : [],
    ),
  );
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
