import { once } from '../../base/once';
import type { Profile } from '../../model/profile/profile';
import type { WorkflowSet } from '../../model/workflows/workflow';
import type { Repo } from '../gitea/gitea';
import { listStatusHistory, type Status } from '../gitea/statuses';
import { TaskList, type Task } from '../gitea/tasks';
import { apiSnapshots } from '../sources/api-snapshot';
import type { Snapshot } from '../sources/snapshot';
import type { Subject } from '../subject/subject';
import { workflowsOf } from '../workflows/workflow-reader';
import { lastPushOf, type LastPush, type Posting } from './last-push';
import { ownRunOf } from './own-status';
import { posterFinder, type Posters } from './push-posters';

/** What posted a status under `(push)`. `either` is a push or a schedule, and the server does not say which. */
export type Origin =
  { readonly kind: 'unknown' | 'push' | 'either' } | { readonly kind: 'schedule'; readonly lastPush: LastPush };

interface History {
  readonly byContext: ReadonlyMap<string, readonly Posting[]>;
  readonly began: number;
}

// A task is stored a moment before the status that announces it.
const taskLeadMilliseconds = 60_000;

/** Tells a scheduled run's status from a push's, in the releases where both post as `(push)`. Ask one thing at a time. */
export class StatusOrigins {
  private readonly tasks: TaskList;
  private readonly postersOf: ReturnType<typeof posterFinder>;
  private open: (commit: string) => Snapshot;

  constructor(
    private readonly subject: Subject,
    private readonly repo: Repo,
    private readonly profile: Profile,
  ) {
    this.tasks = new TaskList(repo);
    this.postersOf = posterFinder(profile);
    this.open = apiSnapshots(repo);
  }

  /** Judges by the workflows as they stood at the commit. Nothing is read until a status needs it. */
  onCommit(sha: string): (status: Status) => Promise<Origin> {
    const workflows = once(() => this.readWorkflows(sha));
    const history = once(() => this.readHistory(sha));
    return async (status) => {
      const run = ownRunOf(status, this.repo);
      if (run === undefined) return { kind: 'unknown' };
      const posters = this.postersOf(await workflows(), status.context);
      if (posters.onSchedule.length === 0) return { kind: posters.onPush.length > 0 ? 'push' : 'unknown' };
      if (posters.onPush.length === 0) return { kind: 'schedule', lastPush: { kind: 'none' } };
      if (!this.profile.hasActionTasksApi) return { kind: 'either' };
      return this.askServer(sha, { status, run }, posters, await history());
    };
  }

  /** Tells whether a workflow at the commit has a job that posts a `(push)` context. */
  async jobsOnCommit(sha: string): Promise<(context: string) => boolean> {
    const workflows = await this.readWorkflows(sha);
    return (context) => {
      const { onPush, onSchedule } = this.postersOf(workflows, context);
      return onPush.length > 0 || onSchedule.length > 0;
    };
  }

  private async askServer(sha: string, top: Required<Posting>, posters: Posters, history: History): Promise<Origin> {
    const { context } = top.status;
    const postings = history.byContext.get(context) ?? [];
    const ids = new Set([...posters.onPush, ...posters.onSchedule]);
    const isAttempt = ({ name, workflow }: Task): boolean => ids.has(workflow) && context.endsWith(`/ ${name} (push)`);
    const runs = [...new Set([top, ...postings].flatMap(({ run }) => run ?? []))];
    const firstRun = Math.min(...runs);

    const tasks = await this.tasks.ofCommit(sha, (found, oldest) => {
      if (oldest.run < firstRun && Date.parse(oldest.createdAt) < history.began - taskLeadMilliseconds) return true;
      const attempted = new Set(found.filter(isAttempt).map(({ run }) => run));
      return runs.every((run) => attempted.has(run));
    });
    const events = new Map(tasks.map(({ run, event }) => [run, event]));
    const event = events.get(top.run);
    if (event !== 'schedule') return { kind: event === 'push' ? 'push' : 'either' };

    const attempts = tasks.filter(isAttempt);
    // Tasks that were read while this run went on may lack a push that ended since.
    const stale = attempts.some(({ run, status }) => run === top.run && status === 'running');
    const runsPath = top.status.targetUrl.replace(/\/\d+\/jobs\/\d+$/, '');
    const lastPush: LastPush = stale ? { kind: 'undecided' } : lastPushOf({ postings, events, attempts, runsPath });
    return { kind: 'schedule', lastPush };
  }

  private async readHistory(sha: string): Promise<History> {
    const statuses = await listStatusHistory(this.repo, sha);
    const byContext = new Map<string, Posting[]>();
    for (const status of statuses) {
      const postings = byContext.get(status.context) ?? [];
      postings.push({ status, run: ownRunOf(status, this.repo) });
      byContext.set(status.context, postings);
    }
    return { byContext, began: Date.parse(statuses[0]?.createdAt ?? '') };
  }

  private async readWorkflows(sha: string): Promise<WorkflowSet> {
    try {
      return await workflowsOf(this.subject).at(this.open(sha));
    } catch (error) {
      // Snapshots share failed requests too, and the next commit should be tried again.
      this.open = apiSnapshots(this.repo);
      throw error;
    }
  }
}
