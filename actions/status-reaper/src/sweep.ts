import { Problems } from '@molecule/gates-core/base';
import type { Progress } from '@molecule/gates-core/gate';
import { listLatestStatuses, postStatus, type Repo, type Status } from '@molecule/gates-core/gitea';
import type { Profile } from '@molecule/gates-core/profile';
import type { StatusOrigins } from '@molecule/gates-core/scheduled';
import { decide, preserved, reasonOnItsFace, type Decision, type Reason } from './decide';
import { changesSince, readPastFailures } from './status-reads';

export interface Sweep {
  readonly repo: Repo;
  readonly profile: Profile;
  readonly origins: StatusOrigins;
  readonly dryRun: boolean;
  readonly progress: Progress;
}

export interface SweptCommit {
  readonly sha: string;
  /** What was done about each context. One that could not be judged or written is absent. */
  readonly decisions: ReadonlyMap<string, Decision>;
  readonly problems: readonly string[];
}

interface Screened {
  readonly status: Status;
  /** Absent where the status must be traced to its run. */
  readonly reason?: Reason;
}

/** Commits are screened side by side, then corrected in turn, so that no request comes between a last look and its write. */
export async function sweepCommits(shas: readonly string[], sweep: Sweep): Promise<SweptCommit[]> {
  const commits = await Promise.all(
    shas.map(async (sha) => {
      const problems = new Problems();
      return { sha, problems, screened: (await problems.unlessUnchecked(screen(sha, sweep))) ?? [] };
    }),
  );
  const swept: SweptCommit[] = [];
  for (const { sha, problems, screened } of commits) {
    const decisions = await correct(sha, screened, problems, sweep);
    swept.push({ sha, decisions, problems: problems.reasons });
    sweep.progress(swept.length, shas.length);
  }
  return swept;
}

async function screen(sha: string, { repo, profile }: Sweep): Promise<Screened[]> {
  // A status that arrives between two pages makes a row come twice.
  const latest = new Map((await listLatestStatuses(repo, sha)).map((status) => [status.context, status]));
  const screened = [...latest.values()].map((status) => ({ status, reason: reasonOnItsFace(status, repo) }));
  const isGreenResult = ({ status, reason }: Screened): boolean => !reason && status.state !== 'failure';
  // A green result can hide only a failure, and only a server that lists its tasks can show that it does.
  const mayHide = profile.hasActionTasksApi && screened.some(isGreenResult);
  const everFailed = mayHide ? await readPastFailures(repo, sha) : undefined;
  return screened.map((entry) =>
    isGreenResult(entry) && !everFailed?.(entry.status.context) ? { ...entry, reason: 'non_failure' } : entry,
  );
}

async function correct(
  sha: string,
  screened: readonly Screened[],
  problems: Problems,
  { repo, origins, dryRun }: Sweep,
): Promise<Map<string, Decision>> {
  const originOf = origins.onCommit(sha);
  const hasChanged = changesSince(repo, sha, Math.max(0, ...screened.map(({ status }) => status.id)));
  const settle = async (status: Status): Promise<Decision> => {
    const decision = decide(status, await originOf(status));
    if (decision.action === 'preserved' || dryRun) return decision;
    if (await hasChanged(status.context)) return preserved('changed');
    await postStatus(repo, sha, decision.post);
    return decision;
  };

  const decisions = new Map<string, Decision>();
  for (const { status, reason } of screened) {
    const decision = reason ? preserved(reason) : await problems.unlessUnchecked(settle(status));
    if (decision) decisions.set(status.context, decision);
  }
  return decisions;
}
