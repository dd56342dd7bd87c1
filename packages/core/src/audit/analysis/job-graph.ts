import { oncePerKey } from '../../base/once';
import type { Job, Workflow } from '../../model/workflows/workflow';

/** The `needs` of one workflow. A need that names no job is left out, as Gitea leaves it out. */
export class JobGraph {
  /** Each job after those that it needs. A job in or behind a cycle is not among them. */
  readonly order: readonly Job[];
  private readonly byKey: ReadonlyMap<string, Job>;
  private readonly dependants = new Map<Job, Job[]>();

  constructor(readonly workflow: Workflow) {
    this.byKey = new Map(workflow.jobs.map((job) => [job.key, job]));
    for (const job of workflow.jobs) this.dependants.set(job, []);
    for (const job of workflow.jobs) for (const need of this.needsOf(job)) this.dependants.get(need)?.push(job);

    const ready = new Set(workflow.jobs.filter((job) => this.needsOf(job).length === 0));
    // A set's iterator also visits what is added on the way.
    for (const job of ready) {
      for (const next of this.dependants.get(job) ?? []) {
        if (this.needsOf(next).every((need) => ready.has(need))) ready.add(next);
      }
    }
    this.order = [...ready];
  }

  /** The part of `order` that starts with the first of these jobs. */
  orderFrom(jobs: readonly Job[]): readonly Job[] {
    const starts = new Set(jobs);
    const first = this.order.findIndex((job) => starts.has(job));
    return first < 0 ? [] : this.order.slice(first);
  }

  has(key: string): boolean {
    return this.byKey.has(key);
  }

  readonly needsOf = oncePerKey((job: Job): readonly Job[] =>
    job.needs.flatMap(({ key }) => this.byKey.get(key) ?? []),
  );

  /** The jobs that these need, directly or not. */
  before(...jobs: Job[]): Set<Job> {
    return reachable(jobs, (job) => this.needsOf(job));
  }

  /** The jobs that need these, directly or not. */
  after(...jobs: Job[]): Set<Job> {
    return reachable(jobs, (job) => this.dependants.get(job) ?? []);
  }
}

function reachable(starts: readonly Job[], nextOf: (job: Job) => readonly Job[]): Set<Job> {
  const found = new Set(starts.flatMap(nextOf));
  for (const job of found) for (const next of nextOf(job)) found.add(next);
  return found;
}
