import {
  getCommit,
  jobAddressOf,
  listCommits,
  listLatestStatuses,
  listMergedPulls,
  resultOf,
  unlessRefused,
  unlessRefusedTwice,
  type Repo,
  type Status,
} from '@molecule/gates-core/gitea';

/** A commit whose runs are evidence. */
export interface Source {
  readonly sha: string;
  /** The merged pull request that it was the head of. */
  readonly pull?: number;
}

const closedPullsSearched = 50;

/** The branch's own last commits. Gitea's log also holds those of merged branches, which may well have been red. */
export async function branchCommits(repo: Repo, ref: string, most: number): Promise<Source[]> {
  const log = await listCommits(repo, ref, { most });
  const merge = log.findIndex(({ parents }) => parents.length > 1);
  const own = (merge < 0 ? log : log.slice(0, merge + 1)).map(({ sha }) => ({ sha }));
  const next = log[merge]?.parents[0];
  return next === undefined || own.length === most
    ? own
    : [...own, ...(await branchCommits(repo, next, most - own.length))];
}

/** `undefined` where the token is a fork's, to which 1.26 and later do not show a private repository's pull requests. */
export async function mergedHeads(
  repo: Repo,
  branch: string,
  most: number,
  forFork: boolean,
): Promise<Source[] | undefined> {
  const pulls = await unlessRefusedTwice(forFork ? [403, 404] : [], () =>
    listMergedPulls(repo, branch, Math.max(closedPullsSearched, most)),
  );
  return pulls?.slice(0, most).map(({ head, number }) => ({ sha: head.sha, pull: number }));
}

/** In a terminal the head may not have been pushed yet. */
export async function headStatuses(repo: Repo, sha: string): Promise<Status[]> {
  const statuses = await unlessRefused([400, 404], listLatestStatuses(repo, sha));
  if (statuses) return statuses;
  return (await unlessRefused([404], getCommit(repo, sha))) ? listLatestStatuses(repo, sha) : [];
}

/** The last result of each other job of the same run that posted under this status's context, and was overwritten. */
export function overwrittenBy(latest: Status, history: readonly Status[], repo: Repo): Status[] {
  const run = jobAddressOf(latest, repo)?.run;
  const ofRun = history.filter((row) => row.context === latest.context && jobAddressOf(row, repo)?.run === run);
  const lastOfJob = new Map(ofRun.map((row) => [row.targetUrl, row]));
  // Gitea writes no row that repeats the context's state, so a leg can seem pending for ever.
  return [...lastOfJob.values()].filter((row) => row.targetUrl !== latest.targetUrl && resultOf(row) !== 'pending');
}
