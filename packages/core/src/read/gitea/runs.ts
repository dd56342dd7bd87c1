import * as v from 'valibot';
import { rowsOf } from './api';
import type { Repo } from './gitea';

export interface Run {
  readonly id: number;
  /** The workflow's path below its folder. */
  readonly workflow: string;
  readonly event: string;
  readonly sha: string;
  readonly hasStarted: boolean;
  /** As the server judges it before a re-run. A job may still be running. */
  readonly hasEnded: boolean;
}

export interface RunJob {
  readonly id: number;
  readonly run: number;
  readonly name: string;
  /** Absent until the job has ended. */
  readonly conclusion?: string;
  /** On 1.26 the times that a runner took the job. From 1.27 the run's attempt. */
  readonly attempt: number;
  /** In milliseconds, like the next two. */
  readonly createdAt: number;
  /** Absent unless a runner took the job in this attempt. */
  readonly startedAt?: number;
  readonly endedAt?: number;
}

/** Gitea writes "never" as the first second of 1970. */
const moment = v.pipe(
  v.nullish(v.string(), ''),
  v.transform((text) => (Date.parse(text) > 0 ? Date.parse(text) : undefined)),
);

const run = v.pipe(
  v.object({
    id: v.number(),
    path: v.string(),
    event: v.string(),
    head_sha: v.string(),
    status: v.string(),
    started_at: moment,
  }),
  v.transform((row): Run => ({
    id: row.id,
    workflow: row.path.replace(/(\.ya?ml)@.*$/is, '$1'),
    event: row.event,
    sha: row.head_sha,
    hasStarted: row.started_at !== undefined,
    hasEnded: row.status === 'completed',
  })),
);

const job = v.pipe(
  v.object({
    id: v.number(),
    run_id: v.number(),
    name: v.string(),
    status: v.string(),
    conclusion: v.nullish(v.string(), ''),
    run_attempt: v.optional(v.number(), 0),
    created_at: moment,
    started_at: moment,
    completed_at: moment,
  }),
  v.transform((row): RunJob => ({
    id: row.id,
    run: row.run_id,
    name: row.name,
    conclusion: row.status === 'completed' ? row.conclusion : undefined,
    attempt: row.run_attempt,
    createdAt: row.created_at ?? 0,
    startedAt: row.started_at,
    endedAt: row.completed_at,
  })),
);

const jobPage = v.pipe(
  v.object({ jobs: rowsOf(job), total_count: v.number() }),
  v.transform(({ jobs }) => jobs),
);

export function getRun(repo: Repo, id: number): Promise<Run> {
  return repo.api.get(['actions', 'runs', id], run);
}

/** The jobs of the run's last attempt. Only they show whether it has ended: on 1.26 one cancelled job makes a run `completed`. */
export function listRunJobs(repo: Repo, id: number): Promise<RunJob[]> {
  return repo.api.list(['actions', 'runs', id, 'jobs'], jobPage);
}

/** Every job of the repository that waits or runs. Releases differ in what they call a job that is held back. */
export function listUnfinishedJobs(repo: Repo): Promise<RunJob[]> {
  const status = ['queued', 'in_progress', 'waiting', 'pending', 'requested'];
  return repo.api.list(['actions', 'jobs'], jobPage, { query: { status } });
}

/** `unsuccessful` takes the failed and the cancelled jobs, and those that need them. Ask for it only if there is one. */
export async function rerun(repo: Repo, id: number, jobs: 'all' | 'unsuccessful'): Promise<void> {
  const route = jobs === 'all' ? 'rerun' : 'rerun-failed-jobs';
  await repo.api.write('POST', ['actions', 'runs', id, route], undefined, v.unknown());
}
