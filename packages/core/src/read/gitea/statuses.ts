import * as v from 'valibot';
import { rowsOf } from './api';
import type { Repo } from './gitea';

export interface Status {
  /** Counts up on each commit, so it gives the order of posting. */
  readonly id: number;
  readonly context: string;
  readonly state: string;
  readonly description: string;
  readonly targetUrl: string;
  /** Absent for a run's own status, and for one posted with a job's token. */
  readonly creator?: string;
  readonly createdAt: string;
}

export type NewStatus = Pick<Status, 'context' | 'state' | 'description' | 'targetUrl'>;

const status = v.pipe(
  v.object({
    id: v.number(),
    context: v.string(),
    status: v.string(),
    description: v.nullish(v.string(), ''),
    target_url: v.nullish(v.string(), ''),
    creator: v.nullish(v.object({ login: v.string() })),
    created_at: v.optional(v.string(), ''),
  }),
  v.transform((row): Status => ({
    id: row.id,
    context: row.context,
    state: row.status,
    description: row.description,
    targetUrl: row.target_url,
    creator: row.creator?.login,
    createdAt: row.created_at,
  })),
);

// The answer's own `state` and `total_count` describe one page only.
const combined = v.pipe(
  v.object({ state: v.string(), statuses: rowsOf(status) }),
  v.transform(({ statuses }) => statuses),
);

/** The latest status of each context, in the order of posting. From 1.27 two workflows can each have a row under one. */
export async function listLatestStatuses(repo: Repo, sha: string): Promise<Status[]> {
  return inPostingOrder(await repo.api.list(['commits', sha, 'status'], combined));
}

/** Every status that was ever posted on the commit, in the order of posting. */
export async function listStatusHistory(repo: Repo, sha: string): Promise<Status[]> {
  // The default order goes by whole seconds, and so repeats and loses rows between pages. This one is oldest first.
  const query = { sort: 'highestindex' };
  return inPostingOrder(await repo.api.list(['commits', sha, 'statuses'], rowsOf(status), { query }));
}

export function postStatus(
  repo: Repo,
  sha: string,
  { targetUrl, context, state, description }: NewStatus,
): Promise<Status> {
  return repo.api.write('POST', ['statuses', sha], { context, state, description, target_url: targetUrl }, status);
}

function inPostingOrder(statuses: Status[]): Status[] {
  return statuses.sort((a, b) => a.id - b.id);
}
