import type { Job } from '../../model/workflows/workflow';
import type { Analysis } from './analysis';
import type { Run } from './runs';
import { summaryActionOf } from './summary-actions';
import { isSummary, looksAtResults } from './summary-jobs';

/** A required job that fails when a job behind it does. */
export interface Cover {
  readonly summary: Job;
  readonly run: Run;
  /** Otherwise the summary's result depends on something that is known only at run time. */
  readonly isSure: boolean;
}

/** The required summary job that needs this job, directly or not, and that lets none of its failures through. */
export function summaryOver(job: Job, analysis: Analysis): Cover | undefined {
  for (const run of analysis.runs().filter(({ graph }) => graph.workflow.jobs.includes(job))) {
    const summary = [...run.graph.after(job)].findLast((later) => standsForNeeds(later, run, analysis));
    if (!summary) continue;
    // A job that the usual pull request skips cannot be made to fail, so the other jobs show whether the summary is sound.
    const isSkipped = run.fates().get(job)?.result === 'skipped';
    const escapes = analysis
      .escapes()
      .filter(({ failure, run: { graph } }) => (isSkipped ? graph === run.graph : failure.jobs.includes(job)));
    if (isSkipped && run.fates().get(summary)?.result === 'skipped') continue;
    if (escapes.every(({ unsure }) => unsure)) return { summary, run, isSure: escapes.length === 0 };
  }
  return undefined;
}

function standsForNeeds(job: Job, { posters }: Run, analysis: Analysis): boolean {
  return (
    analysis.requiredPostersOf(job).some((poster) => posters.includes(poster)) &&
    (isSummary(job) || looksAtResults(job) || summaryActionOf(job) !== undefined)
  );
}
