import {
  jobAddressOf,
  listLatestStatuses,
  listStatusHistory,
  resultOf,
  type Repo,
  type Status,
} from '@molecule/gates-core/gitea';

/**
 * A commit's latest statuses, but with one run's own last status where something else posted under the same context:
 * a workflow of the same name, a scheduled run, another event of the pull request, or a person.
 */
export async function readRunStatuses(repo: Repo, sha: string, run: number | undefined): Promise<Status[]> {
  const latest = await listLatestStatuses(repo, sha);
  if (run === undefined) return latest;
  const isOwn = (status: Status): boolean => status.creator === undefined && jobAddressOf(status, repo)?.run === run;
  if (latest.every(isOwn)) return latest;

  const own = new Map((await listStatusHistory(repo, sha)).filter(isOwn).map((status) => [status.context, status]));
  // Up to 1.26.0 a job posts only a change of state, so its result can stand in another run's row.
  const settled = [...own.values()].filter(
    (status) => resultOf(status) !== 'pending' || latest.some(({ id }) => id === status.id),
  );
  const told = new Set(settled.map(({ context }) => context));
  return [...settled, ...latest.filter(({ context }) => !told.has(context))];
}
