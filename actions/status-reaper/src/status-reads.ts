import { CouldNotCheck } from '@molecule/gates-core/base';
import { requestLimits, rowsOf, type Repo } from '@molecule/gates-core/gitea';
import * as v from 'valibot';

const rows = rowsOf(v.object({ id: v.number(), context: v.string(), status: v.string() }));
const mostFailures = 200;

/** Whether a context ever failed on the commit. Past a few pages of failures, any may have. */
export async function readPastFailures(repo: Repo, sha: string): Promise<(context: string) => boolean> {
  const query = { state: 'failure', sort: 'highestindex' };
  const failures = await repo.api.list(['commits', sha, 'statuses'], rows, { query, most: mostFailures });
  const contexts = new Set(failures.filter(({ status }) => status === 'failure').map(({ context }) => context));
  return (context) => failures.length === mostFailures || contexts.has(context);
}

/**
 * Asks the server again, on each call, whether a context has had a status since the one numbered `seen`. It reads
 * newest first and only what is new, so a write costs one request however many contexts the commit has.
 */
export function changesSince(repo: Repo, sha: string, seen: number): (context: string) => Promise<boolean> {
  const changed = new Set<string>();
  let readUpTo = seen;
  return async (context) => {
    let newest = readUpTo;
    for (let page = 1; page <= requestLimits.pages; page++) {
      const answer = await repo.api.get(['commits', sha, 'statuses'], rows, { sort: 'leastindex', page, limit: 50 });
      const fresh = answer.filter(({ id }) => id > readUpTo);
      for (const row of fresh) changed.add(row.context);
      newest = Math.max(newest, ...fresh.map(({ id }) => id));
      if (fresh.length === 0 || fresh.length < answer.length) {
        readUpTo = newest;
        return changed.has(context);
      }
    }
    throw new CouldNotCheck(`Its new statuses fill more than the limit of ${requestLimits.pages} pages.`);
  };
}
