import { groupBy } from '../../base/group-by';
import type { PostedContext } from '../../model/workflows/contexts';
import type { Job } from '../../model/workflows/workflow';
import type { Analysis } from './analysis';
import { concernsPulls } from './ordinary-pull';

/** Limits a rule on directives to the jobs that a change adds. */
export interface Among {
  /** Each with a new context that it is responsible for. */
  readonly jobs: ReadonlyMap<Job, string>;
  /** The merge base. */
  readonly before?: Analysis;
}

/** Each job that runs on a push or a pull request, with its pull request contexts, or its push contexts if it has no others. */
export function directiveJobs(
  analysis: Analysis,
  among?: Among,
): { job: Job; posters: [PostedContext, ...PostedContext[]] }[] {
  const posted = analysis.contexts.filter(
    ({ trigger, job }) => concernsPulls(trigger) && (among?.jobs.has(job) ?? true),
  );
  return [...groupBy(posted, ({ job }) => job)].map(([job, all]) => {
    const [first, ...rest] = all.filter(({ trigger }) => trigger.event !== 'push');
    return { job, posters: first ? [first, ...rest] : all };
  });
}

export const directiveForms: readonly string[] = [
  '# bp-required: yes',
  '# bp-required: pending #123',
  '# bp-exempt: <reason>',
];
