import { referencesIn } from '../../model/expressions/inspect';
import type { Job, Step } from '../../model/workflows/workflow';
import { pathsFilterOf } from '../known/paths-filters';
import type { Analysis } from './analysis';
import { fileScenariosOf } from './file-scenarios';
import type { Run } from './runs';
import { simulateRun, type Fates } from './simulate-run';

/** A good pull request for which some jobs are skipped because of the files that it changes. */
export interface UsualSkip {
  readonly fates: Fates;
  readonly changedFiles?: readonly string[];
  /** Set where the files could not be worked out: the job that is taken to be skipped for them. */
  readonly supposed?: Job;
}

const mostSupposedJobs = 32;

/** Those that a paths filter decides come first. Then come the jobs behind a filter that cannot be read. */
export function usualSkipsOf(run: Run, analysis: Analysis): UsualSkip[] {
  const decided = fileScenariosOf(run, analysis).map((scenario) => ({
    fates: run.fates(scenario),
    changedFiles: scenario.changedFiles,
  }));
  const looksAtFiles = (step: Step): boolean =>
    !!pathsFilterOf(step, analysis.profile) || /\bgit\b[^\n]*\bdiff\b/.test(step.run ?? '');
  const isBehindUnreadFilter = (job: Job): boolean => {
    if (
      !run.fates().get(job)?.assumed ||
      (decided.length > 0 && decided.every(({ fates }) => !fates.get(job)?.assumed))
    )
      return false;
    const read = referencesIn(job.condition?.text ?? '').map((path) => /^needs\.([^.]+)\.outputs\./.exec(path)?.[1]);
    return run.graph
      .needsOf(job)
      .some(({ key, steps }) => read.includes(key.toLowerCase()) && steps.some(looksAtFiles));
  };
  const supposed = run.graph.order.filter(isBehindUnreadFilter).slice(0, mostSupposedJobs);
  return [
    ...decided,
    ...supposed.map((job) => ({ fates: simulateRun({ ...run.settingAt(run.scenario), skipped: job }), supposed: job })),
  ];
}

/** How the witness of such a pull request ends. */
export function stuckBy({ supposed }: UsualSkip): string {
  return supposed ? `can never merge if \`${supposed.key}\` is skipped for it` : 'can never merge';
}
