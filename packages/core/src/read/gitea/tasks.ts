import * as v from 'valibot';
import { CouldNotCheck } from '../../base/errors';
import { rowsOf } from './api';
import type { Repo } from './gitea';
import { requestLimits } from './limits';

/** One attempt at a job that a runner took. A job that never started has none, and a re-run adds one. */
export interface Task {
  /** The job's name, as its context holds it. */
  readonly name: string;
  /** The run's number. */
  readonly run: number;
  /** What started the run: `schedule` also where it posts as `(push)`. */
  readonly event: string;
  readonly status: string;
  /** The workflow's path below its folder. */
  readonly workflow: string;
  readonly sha: string;
  readonly createdAt: string;
  readonly updatedAt: string;
}

const task = v.pipe(
  v.object({
    name: v.string(),
    run_number: v.number(),
    event: v.string(),
    status: v.string(),
    workflow_id: v.string(),
    head_sha: v.string(),
    created_at: v.optional(v.string(), ''),
    updated_at: v.optional(v.string(), ''),
  }),
  v.transform((row): Task => ({
    name: row.name,
    run: row.run_number,
    event: row.event,
    status: row.status,
    workflow: row.workflow_id,
    sha: row.head_sha,
    createdAt: row.created_at,
    updatedAt: row.updated_at,
  })),
);
const page = v.object({ workflow_runs: rowsOf(task), total_count: v.number() });

/** A repository's tasks, from 1.23. The route has no filter, so pages are read on demand and kept. Ask one thing at a time. */
export class TaskList {
  private readonly bySha = new Map<string, Task[]>();
  private oldest?: Task;
  private pages = 0;
  private rows = 0;
  private ended = false;

  constructor(private readonly repo: Repo) {}

  /** A commit's tasks, newest first, once `enough` holds for them and the oldest task read, or the list has ended. */
  async ofCommit(sha: string, enough: (tasks: readonly Task[], oldest: Task) => boolean): Promise<readonly Task[]> {
    const found = (): readonly Task[] => this.bySha.get(sha) ?? [];
    while (!this.ended && !(this.oldest && enough(found(), this.oldest))) await this.readPage();
    return found();
  }

  private async readPage(): Promise<void> {
    if (this.pages === requestLimits.pages) {
      throw new CouldNotCheck(`A run lies further back in actions/tasks than the limit of ${this.pages} pages.`);
    }
    const answer = await this.repo.api.get(['actions', 'tasks'], page, { page: this.pages + 1, limit: 50 });
    for (const row of answer.workflow_runs) {
      const tasks = this.bySha.get(row.sha) ?? [];
      tasks.push(row);
      this.bySha.set(row.sha, tasks);
      this.oldest = row;
    }
    this.pages++;
    this.rows += answer.workflow_runs.length;
    this.ended = answer.workflow_runs.length === 0 || this.rows >= answer.total_count;
  }
}
