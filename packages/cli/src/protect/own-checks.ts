import { isBot, isSummary, type Analysis } from '@molecule/gates-core/audit';
import { patternOf, type Job, type Workflow } from '@molecule/gates-core/model';
import type { Draft, Step } from './draft';

interface Check extends Step {
  readonly job: Job;
  /** A summary job of its workflow needs it, directly or not. */
  readonly isSummedUp: boolean;
}

/**
 * Requires the repository's own checks of pull requests, for a rule that requires nothing yet. A summary job stands
 * for the jobs that it needs if it is sound. Otherwise they are required themselves.
 */
export function proposeOwnChecks(draft: Draft): void {
  const checks = draft.trials().flatMap(({ analysis }) => ownChecks(analysis));
  const outermost = checks.filter(({ isSummedUp }) => !isSummedUp);
  const trials = draft.trials([...draft.patterns, ...outermost.map(({ pattern }) => pattern)]);
  const leaks = ({ job, pattern }: Check): boolean =>
    isSummary(job) && trials.some((trial) => trial.statusOf(pattern)?.status === 'hole');
  draft.add(outermost.filter((check) => !leaks(check)));

  const isCovered = (job: Job): boolean => draft.trials().some((trial) => trial.isBehindSummary(job));
  draft.add(checks.filter(({ job, isSummedUp }) => isSummedUp && !isSummary(job) && !isCovered(job)));
}

/** Workflows on `pull_request_target` do not run the pull request's code. A called job's result is also its caller's. */
function ownChecks(analysis: Analysis): Check[] {
  const runs = analysis.runs().filter(({ trigger, caller }) => trigger.event === 'pull_request' && !caller);
  return runs.flatMap((run) => {
    const posters = run.posters.filter(
      ({ job }) => isMeantToBlock(job, run.graph.workflow) && run.fates().get(job)?.result !== 'skipped',
    );
    const summedUp = run.graph.before(...posters.map(({ job }) => job).filter(isSummary));
    return posters.map((poster) => ({
      pattern: patternOf(poster),
      why: `\`${poster.job.key}\` ${isSummary(poster.job) ? 'is the summary job of its workflow' : 'checks pull requests'}`,
      place: poster.place,
      job: poster.job,
      isSummedUp: summedUp.has(poster.job),
    }));
  });
}

function isMeantToBlock(job: Job, workflow: Workflow): boolean {
  const { directive, continueOnError, environment } = job;
  if (directive && directive.kind !== 'malformed') return directive.kind === 'required';
  return isSummary(job) || !(continueOnError?.masks || environment || isBot(job, workflow));
}
