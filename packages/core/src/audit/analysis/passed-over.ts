import type { Related } from '../../base/finding';
import { groupBy } from '../../base/group-by';
import { once, oncePerObject } from '../../base/once';
import { listed } from '../../base/wording';
import { callsStatusFunction } from '../../model/expressions/evaluate';
import type { Job } from '../../model/workflows/workflow';
import { isRequired, type Analysis, type Escape } from './analysis';
import { hidesFailure } from './job-conditions';
import { code } from './mistake';
import { summaryActionOf } from './summary-actions';
import { isSummary, looksAtResults } from './summary-jobs';

const mostNames = 4;

/** A required job that passes although jobs that it needs, directly or not, have failed. */
export interface PassedOver {
  readonly job: Job;
  /** `skipped`: its `if` does not let it run after a failure. `lies`: it was written to judge the failure, and passes. */
  readonly how: 'skipped' | 'lies';
  readonly escapes: readonly [Escape, ...Escape[]];
}

export function passedOver(analysis: Analysis, how: PassedOver['how']): PassedOver[] {
  const pairs = analysis
    .escapes()
    .filter(({ hidden, unsure }) => !hidden && !unsure)
    .flatMap((escape) => decidingJobs(escape, analysis).map((job) => ({ job, escape })))
    .filter(({ job, escape }) => howOf(job, escape) === how);
  return [...groupBy(pairs, ({ job }) => job)].map(([job, [first, ...rest]]) => ({
    job,
    how,
    escapes: [first.escape, ...rest.map(({ escape }) => escape)],
  }));
}

/** The failing jobs as related places, as a cause ("a or b fails", "a and b fail") and as a list ("a and b"). */
export function culpritsOf({ escapes }: PassedOver): { names: string; verb: string; all: string; related: Related[] } {
  const jobs = [...new Set(escapes.flatMap(({ failure }) => failure.jobs))];
  const keys = jobs.map(({ key }) => code(key));
  const isEachEnough = escapes.length > 1;
  const isPlural = keys.length > (isEachEnough ? mostNames : 1);
  return {
    names: listed(keys, mostNames, isEachEnough ? 'or' : 'and'),
    verb: isPlural ? 'fail' : 'fails',
    all: listed(keys),
    related: jobs.map(({ key, place }) => ({
      ...place,
      job: key,
      label: `the failure of \`${key}\` does not stop a merge`,
    })),
  };
}

/** The first required jobs after the failure, or a summary job before them that has already turned it green. */
const decidingJobs = oncePerObject(findDecidingJobs);

function findDecidingJobs({ failure, run, fates }: Escape, analysis: Analysis): Job[] {
  const later = [...run.graph.after(...failure.jobs)];
  const required = later.filter((job) => isRequired(job, analysis));
  const needed = once(() => run.graph.before(...required));
  const greens = later.filter((job) => fates.get(job)?.result === 'success' && needed().has(job) && isSummary(job));
  const further = run.graph.after(...required, ...greens);
  return [...new Set([...required, ...greens])].filter(
    (job) => !further.has(job) && !run.fates().get(job)?.switchedOffBy,
  );
}

function howOf(job: Job, { failure, fates, run }: Escape): PassedOver['how'] | undefined {
  if (isAllowedLeg(failure, run)) return undefined;
  const runsAfterFailure = callsStatusFunction(job.condition?.text.replace(/\bsuccess\(\)/gi, 'true') ?? '');
  if (fates.get(job)?.result === 'skipped') return runsAfterFailure ? 'lies' : 'skipped';
  if (failure.jobs.every(({ key }) => summaryActionOf(job)?.failed.includes(key))) return undefined;
  // An ordinary job that runs after a failure with `continue-on-error` does what was asked for.
  const isCarriedOn = (failed: Job): boolean =>
    !!failed.continueOnError?.masks &&
    fates.get(failed)?.reported === 'success' &&
    !run.graph.needsOf(job).includes(failed);
  if (failure.jobs.every(isCarriedOn)) return undefined;
  return runsAfterFailure || isSummary(job) || looksAtResults(job) ? 'lies' : undefined;
}

/** The author has marked this leg of a matrix, and not all of them, as allowed to fail. */
function isAllowedLeg({ jobs: [job], leg }: Escape['failure'], run: Escape['run']): boolean {
  const { profile } = run.settingAt(run.scenario);
  return (
    !!job && !!leg && hidesFailure(job, leg, profile) && job.legs.some((each) => !hidesFailure(job, each, profile))
  );
}
