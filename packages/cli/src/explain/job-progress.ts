import { once } from '@molecule/gates-core/base';
import {
  getJob,
  jobAddressOf,
  listLatestStatuses,
  listStatusHistory,
  resultOf,
  TaskList,
  unlessRefusedTwice,
  type Repo,
  type Status,
  type Task,
} from '@molecule/gates-core/gitea';
import { resolveProfile } from '@molecule/gates-core/profile';

/** What the server knows of the job behind a pending status, which the status itself does not always show. */
export interface JobProgress {
  /** `overwritten`: the job has ended, and someone else has posted `pending` under its name since. */
  readonly stage: 'blocked' | 'queued' | 'running' | 'ended' | 'overwritten';
  /** What it asks of a runner. */
  readonly labels?: readonly string[];
}

const stages: Readonly<Record<string, JobProgress['stage']>> = {
  waiting: 'blocked',
  queued: 'queued',
  in_progress: 'running',
  completed: 'ended',
};
const endedTasks = ['success', 'failure', 'cancelled', 'skipped'];
const mostPagesOfTasks = 10;

/** By the id of each pending status of which the server tells more. */
export async function readJobProgress(
  repo: Repo,
  sha: string,
  pending: readonly Status[],
): Promise<Map<number, JobProgress>> {
  // The routes depend on the server's own release, whichever one is being judged for.
  const { profile } = resolveProfile(await repo.gitea.version());
  const history = once(() => listStatusHistory(repo, sha));
  const tasks = once(async () => {
    // No task of this commit is older than its first status.
    const since = Date.parse((await history())[0]?.createdAt ?? '');
    let pages = 0;
    const isEnough = (_: unknown, oldest: Task): boolean =>
      ++pages === mostPagesOfTasks || Date.parse(oldest.createdAt) < since;
    return unlessRefusedTwice([401, 403, 404], () => new TaskList(repo).ofCommit(sha, isEnough));
  });
  const isOfJob = (row: Status): boolean => row.creator === undefined && jobAddressOf(row, repo) !== undefined;

  const progressOf = async (status: Status): Promise<JobProgress | undefined> => {
    const address = jobAddressOf(status, repo);
    if (!address || !isOfJob(status)) {
      const own = (await history()).findLast((row) => row.context === status.context && isOfJob(row));
      return own && resultOf(own) !== 'pending' && own.id < status.id ? { stage: 'overwritten' } : undefined;
    }
    if (profile.targetUrlEndsInJobId) {
      const job = await unlessRefusedTwice([401, 403, 404], () => getJob(repo, address.job));
      const stage = job?.run_id === address.run ? stages[job.status] : undefined;
      return stage && { stage, labels: job?.labels };
    }
    const task = (profile.hasActionTasksApi ? await tasks() : undefined)?.find(
      ({ run, name }) => run === address.run && status.context.includes(`/ ${name} (`),
    );
    // A task that ended before the status was posted is an earlier attempt.
    const hasEnded =
      task && endedTasks.includes(task.status) && Date.parse(task.updatedAt) >= Date.parse(status.createdAt);
    return hasEnded ? { stage: 'ended' } : task?.status === 'running' ? { stage: 'running' } : undefined;
  };

  const found = await Promise.all(pending.map(async (status) => [status.id, await progressOf(status)] as const));
  const progress = new Map(found.flatMap(([id, each]) => (each ? [[id, each] as const] : [])));
  if (![...progress.values()].some(({ stage }) => stage === 'ended')) return progress;
  // A job that has ended only now has posted its result meanwhile.
  const stillLatest = new Set((await listLatestStatuses(repo, sha)).map(({ id }) => id));
  return new Map([...progress].filter(([id]) => stillLatest.has(id)));
}
