import { groupBy } from '../../base/group-by';
import { oncePerObject } from '../../base/once';
import type { PostedContext } from '../../model/workflows/contexts';
import type { Job } from '../../model/workflows/workflow';
import { isRequired, type Analysis } from './analysis';
import { JobGraph } from './job-graph';
import type { Run } from './runs';

/** One workflow file that affects a required pattern. */
export interface GuardedFile {
  readonly graph: JobGraph;
  readonly runs: readonly [Run, ...Run[]];
  /** The required jobs and those that they need, each after its needs. */
  readonly jobs: readonly Job[];
}

export const guardedFiles = oncePerObject((analysis: Analysis): readonly GuardedFile[] =>
  [...groupBy(analysis.runs(), ({ graph }) => graph)].flatMap(([graph, runs]) => {
    const required = graph.workflow.jobs.filter((job) => isRequired(job, analysis));
    const guarded = new Set([...required, ...graph.before(...required)]);
    return required.length > 0 ? [{ graph, runs, jobs: graph.order.filter((job) => guarded.has(job)) }] : [];
  }),
);

/** The required contexts of a run that do not pass when this job fails, its own first. */
export function redAfterFailureOf(job: Job, run: Run, analysis: Analysis): PostedContext[] {
  const fates = run.fatesAfter({ jobs: [job] });
  const red = run.posters.filter(
    (poster) => analysis.requirementsOf(poster).length > 0 && fates.get(poster.job)?.result === 'failure',
  );
  return [...red.filter((poster) => poster.job === job), ...red.filter((poster) => poster.job !== job)];
}
