import { oncePerKey } from '@molecule/gates-core/base';
import { listLatestStatuses, type Status } from '@molecule/gates-core/gitea';
import { isPushContext, type Origin, type StatusOrigins } from '@molecule/gates-core/scheduled';
import type { Watch } from '../watch';

/** The newest commit of the branch. */
export interface Head {
  readonly sha: string;
  readonly statuses: readonly Status[];
  readonly originOf: (status: Status) => Promise<Origin | undefined>;
  /** Whether a workflow at that commit has the job. If its context is absent, a filter or a schedule left it out. */
  readonly hasJob: (sha: string, context: string) => Promise<boolean>;
  /** How many commits a search may go back. */
  readonly reach: number;
}

export async function readHead(watch: Watch, sha: string, origins: StatusOrigins, reach: number): Promise<Head> {
  const rows = await listLatestStatuses(watch.repo, sha);
  const trace = origins.onCommit(sha);
  const jobsAt = oncePerKey((commit: string) => origins.jobsOnCommit(commit));
  return {
    sha,
    // A status that arrives between two pages makes a row come twice.
    statuses: [...new Map(rows.map((status) => [status.id, status])).values()],
    originOf: async (status) =>
      watch.profile.scheduleRunsPostAsPush && isPushContext(status.context) ? trace(status) : undefined,
    hasJob: async (commit, context) => isPushContext(context) && (await jobsAt(commit))(context),
    reach,
  };
}
