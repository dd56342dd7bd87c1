import type { Repo } from './gitea';
import type { Status } from './statuses';

/** The two numbers of a job's page: up to 1.25 the run's number and the job's position, after that both ids. */
export interface JobAddress {
  readonly run: number;
  readonly job: number;
}

export type RunResult = 'pending' | 'success' | 'failure' | 'cancelled' | 'skipped';

/** The job of this repository that a status links to. Only the numbers are taken, so the link's host is never asked. */
export function jobAddressOf(status: Status, repo: Pick<Repo, 'fullName'>): JobAddress | undefined {
  const [, name, run, job] = /\/([^/]+\/[^/]+)\/actions\/runs\/(\d+)\/jobs\/(\d+)$/.exec(status.targetUrl) ?? [];
  return name?.toLowerCase() === repo.fullName.toLowerCase() ? { run: Number(run), job: Number(job) } : undefined;
}

export function jobPageUrl(repo: Repo, { run, job }: JobAddress): string {
  return `${repo.gitea.url}/${repo.fullName}/actions/runs/${run}/jobs/${job}`;
}

/** What became of the job. The state alone hides a cancelled job as `failure`, and up to 1.24 a skipped one as `success`. */
export function resultOf({ state, description }: Pick<Status, 'state' | 'description'>): RunResult {
  if (state === 'skipped' || (state === 'success' && description === 'Has been skipped')) return 'skipped';
  if (state === 'success') return 'success';
  if (state !== 'failure' && state !== 'error') return 'pending';
  return /^(Has been cancelled|Cancell?ed\b)/.test(description) ? 'cancelled' : 'failure';
}
