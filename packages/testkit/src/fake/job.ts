import type { FakeRepo, FakeStatus } from './repo';

export type JobResult = 'success' | 'failure' | 'cancelled' | 'skipped' | 'running' | 'waiting';

export interface JobOptions {
  /** Such as `CI / test (push)`. */
  context: string;
  /** By default `success`. */
  result?: JobResult;
  /** Text, or a function that yields it in pieces. Leave out for a log that is gone. */
  log?: string | (() => Iterable<string | Uint8Array>);
  /** The result of each step by its name, in order. Only releases that show steps serve them. */
  steps?: Record<string, JobResult>;
  /** What started the run, by default the context's suffix. Give `schedule` for a nightly run that posts as `(push)`. */
  event?: string;
  /** The file's name, by default `ci.yml`. */
  workflow?: string;
  /** Makes this another job of that job's run. */
  sameRunAs?: FakeJob;
  /** With `cancelled`: no runner had taken it. */
  inQueue?: boolean;
}

interface FakeRun {
  id: number;
  number: number;
}

// Each description up to 1.26, and from 1.27 where it differs.
const DESCRIPTIONS: Record<JobResult, [string, string?]> = {
  success: ['Successful in 1s'],
  failure: ['Failing after 1s'],
  cancelled: ['Has been cancelled', 'Canceled after 1s'],
  skipped: ['Has been skipped', 'Skipped'],
  running: ['Has started running', 'In progress'],
  waiting: ['Waiting to run'],
};

/** A job of Gitea Actions, which posts its statuses as the release does. */
export class FakeJob {
  readonly id: number;
  readonly run: FakeRun;
  readonly position: number;
  readonly name: string;
  readonly event: string;
  readonly workflow: string;
  readonly created: number;
  result: JobResult = 'waiting';
  log: JobOptions['log'];
  /** The last status that it posted. */
  status: FakeStatus;
  /** Its `run_attempt` counts these. On 1.26 only those that started do. */
  readonly earlierAttempts: { started: boolean }[] = [];
  /** From 1.27 a re-run makes new jobs, and its run no longer lists this one. */
  isReplaced = false;
  inQueue: boolean;

  constructor(
    readonly repo: FakeRepo,
    readonly sha: string,
    readonly options: JobOptions,
  ) {
    const { gitea, jobs } = repo;
    const [, name = options.context, suffix = 'push'] = /^(?:.*? )?\/ (.*) \((\w+)\)$/.exec(options.context) ?? [];
    this.id = gitea.nextId('job');
    this.run = options.sameRunAs?.run ?? { id: gitea.nextId('run'), number: gitea.nextId(`run of ${repo.fullName}`) };
    this.position = jobs.filter((job) => job.run === this.run).length;
    this.name = name;
    this.event = options.event ?? suffix;
    this.workflow = options.workflow ?? 'ci.yml';
    this.log = options.log;
    this.inQueue = options.inQueue ?? false;
    this.status = this.finish('waiting');
    this.created = this.status.created;
    if (options.result !== 'waiting') this.finish(options.result ?? 'success');
    jobs.push(this);
  }

  /** Below the server's address. */
  get runPath(): string {
    const { gitea, fullName } = this.repo;
    return `/${fullName}/actions/runs/${gitea.release.linksJobsById ? this.run.id : this.run.number}`;
  }

  get path(): string {
    return `${this.runPath}/jobs/${this.repo.gitea.release.linksJobsById ? this.id : this.position}`;
  }

  get started(): boolean {
    return this.result !== 'waiting' && this.result !== 'skipped' && !(this.result === 'cancelled' && this.inQueue);
  }

  /** Moves the job on, and posts that. */
  finish(result: JobResult): FakeStatus {
    const { release, subPath } = this.repo.gitea;
    const states = { cancelled: 'failure', skipped: release.skippedState, running: 'pending', waiting: 'pending' };
    const [older, newer = older] = DESCRIPTIONS[result];
    this.result = result;
    return (this.status = this.repo.postStatus(this.sha, {
      context: this.options.context,
      state: { success: 'success', failure: 'failure', ...states }[result],
      description: release.runs.outcomes['if-false']?.description === DESCRIPTIONS.skipped[0] ? older : newer,
      target_url: subPath + this.path,
      creator: null,
    }));
  }
}
