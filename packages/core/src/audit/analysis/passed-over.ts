import type { Related } from '../../base/finding';
import { groupBy } from '../../base/group-by';
import { once } from '../../base/once';
import { listed } from '../../base/wording';
import { callsStatusFunction } from '../../model/expressions/evaluate';
import type { Job } from '../../model/workflows/workflow';
import { isRequired, type Analysis, type Escape } from './analysis';
import { hidesFailure } from './job-conditions';
import { summaryActionOf } from './summary-actions';
import { isSummary, looksAtResults } from './summary-jobs';

/** A required job that passes although jobs that it needs, directly or not, have failed. */
export interface PassedOver {
  readonly job: Job;
  /** `skipped`: it has no say, as its `if` does not outlive a failure. `lies`: it was meant to have one. */
  readonly how: 'skipped' | 'lies';
  readonly escapes: readonly [Escape, ...Escape[]];
}

export function passedOver(analysis: Analysis, how: PassedOver['how']): PassedOver[] {
  const pairs = analysis
    .escapes()
    .filter(({ hidden, unsure }) => !hidden && !unsure)
    .flatMap((escape) => lastWords(escape, analysis).map((job) => ({ job, escape })))
    .filter(({ job, escape }) => howOf(job, escape) === how);
  return [...groupBy(pairs, ({ job }) => job)].map(([job, [first, ...rest]]) => ({
    job,
    how,
    escapes: [first.escape, ...rest.map(({ escape }) => escape)],
  }));
}

/** The failing jobs as related places, and their names as causes ("a or b") and all together ("a and b"). */
export function culpritsOf({ escapes }: PassedOver): { names: string; all: string; related: Related[] } {
  const jobs = [...new Set(escapes.flatMap(({ failure }) => failure.jobs))];
  const keys = jobs.map(({ key }) => key);
  return {
    names: listed(keys, 4, escapes.length > 1 && keys.length <= 4 ? 'or' : 'and'),
    all: listed(keys),
    related: jobs.map(({ key, place }) => ({ ...place, job: key, label: `the failure of ${key} stops no merge` })),
  };
}

/** The first required jobs after the failure, or a summary job before them that has already turned it green. */
function lastWords(escape: Escape, analysis: Analysis): Job[] {
  const known = lastWordsOf.get(escape) ?? findLastWords(escape, analysis);
  lastWordsOf.set(escape, known);
  return known;
}

const lastWordsOf = new WeakMap<Escape, Job[]>();

function findLastWords({ failure, run, fates }: Escape, analysis: Analysis): Job[] {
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
  const outlivesFailure = callsStatusFunction(job.condition?.text.replace(/\bsuccess\(\)/gi, 'true') ?? '');
  if (fates.get(job)?.result === 'skipped') return outlivesFailure ? 'lies' : 'skipped';
  if (failure.jobs.every(({ key }) => summaryActionOf(job)?.failed.includes(key))) return undefined;
  // An ordinary job that runs after a failure with `continue-on-error` does what was asked for.
  const isCarriedOn = (failed: Job): boolean =>
    !!failed.continueOnError?.masks &&
    fates.get(failed)?.reported === 'success' &&
    !run.graph.needsOf(job).includes(failed);
  if (failure.jobs.every(isCarriedOn)) return undefined;
  return outlivesFailure || isSummary(job) || looksAtResults(job) ? 'lies' : undefined;
}

/** The author has marked this leg of a matrix, and not all of them, as allowed to fail. */
function isAllowedLeg({ jobs: [job], leg }: Escape['failure'], run: Escape['run']): boolean {
  const { profile } = run.settingAt(run.scenario);
  return (
    !!job && !!leg && hidesFailure(job, leg, profile) && job.legs.some((each) => !hidesFailure(job, each, profile))
  );
}
