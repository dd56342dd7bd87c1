import { callsStatusFunction } from '../../model/expressions/evaluate';
import { referencesIn } from '../../model/expressions/inspect';
import type { Job, Step } from '../../model/workflows/workflow';
import { knownActionOf } from '../known/action-table';
import { doesNothingButDecide, referencesOf } from './result-scripts';

/** The results of a job's needs, by key. */
export type Results = ReadonlyMap<string, string>;

export function referencesOfStep(step: Step, job: Job): string[] {
  const inputs = [step.with, step.env, job.env].flatMap((values) => Object.values(values));
  return [...referencesIn(step.condition?.text ?? ''), ...referencesOf([step.run ?? '', ...inputs])];
}

function readsAnyResult(references: readonly string[]): boolean {
  return references.some((path) => /^needs(\.[^.]+(\.result)?)?$/.test(path));
}

function readsResults(step: Step, job: Job): boolean {
  return !!knownActionOf(step)?.summary || readsAnyResult(referencesOfStep(step, job));
}

/** Whether the job tests nothing itself: its steps only look at results, print, check out or exit. */
export function doesNoWork(job: Job): boolean {
  const isIdle = (step: Step): boolean =>
    readsResults(step, job) || /\/checkout@/.test(step.uses ?? '') || doesNothingButDecide(step);
  return !job.uses && job.steps.every(isIdle);
}

export function looksAtResults(job: Job): boolean {
  return job.steps.some((step) => readsResults(step, job));
}

/** A job that is there to stand for the jobs that it needs. */
export function isSummary(job: Job): boolean {
  return (
    job.needs.length > 0 && (looksAtResults(job) || callsStatusFunction(job.condition?.text ?? '')) && doesNoWork(job)
  );
}

export function readsStarResults(job: Job): boolean {
  const references = [
    ...referencesIn(job.condition?.text ?? ''),
    ...job.steps.flatMap((step) => referencesOfStep(step, job)),
  ];
  return references.some((path) => path.startsWith('needs.*'));
}
