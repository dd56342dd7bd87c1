import { listStatusHistory, TaskList, type Repo, type Task } from '@molecule/gates-core/gitea';
import type { Profile } from '@molecule/gates-core/profile';
import { left, type Policy, type Reason } from './decide';
import type { Suspect } from './suspects';
import type { Settle, Settled } from './sweep';

// A task is stored a moment before the status that announces it.
const taskLead = 60_000;

/** For a server that cannot re-run through its API. Only its list of tasks, if it has one, tells what became of a job. */
export function reportOnly(repo: Repo, profile: Profile, policy: Policy): Settle {
  const tasks = new TaskList(repo);

  const reasonFor = async (sha: string, status: Suspect): Promise<Reason | undefined> => {
    const postedAt = Date.parse(status.createdAt);
    const isPending = status.state === 'pending';
    if (postedAt > policy.oldEnough) return isPending ? undefined : 'too-young';
    if (!profile.hasActionTasksApi) return isPending ? 'end-unknown' : 'no-api';

    const isOwn = ({ run, name }: Task): boolean =>
      run === status.address.run && status.context.includes(`/ ${name} (`);
    const since = Date.parse((await listStatusHistory(repo, sha))[0]?.createdAt ?? '') - taskLead;
    const listed = await tasks.ofCommit(
      sha,
      (found, oldest) => found.some(isOwn) || Date.parse(oldest.createdAt) < since,
    );
    const task = listed.find(isOwn);
    if (!isPending) return task?.status === 'cancelled' ? 'cancelled-after-start' : 'no-api';
    // A task that ended before the status was posted belongs to an earlier attempt.
    if (!task || Date.parse(task.updatedAt) < postedAt) return 'end-unknown';
    if (task.status === 'running' || Date.parse(task.updatedAt) > policy.oldEnough) return undefined;
    return task.status === 'failure' ? 'real-failure' : 'no-api';
  };

  return async ({ sha }, suspects) => {
    const settled: Settled[] = [];
    for (const status of suspects) {
      const reason = await reasonFor(sha, status);
      if (reason) settled.push({ statuses: [status], run: status.address.run, decision: left(reason) });
    }
    return settled;
  };
}
