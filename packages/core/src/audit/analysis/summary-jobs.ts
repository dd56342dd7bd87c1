import { oncePerObject } from '../../base/once';
import { callsStatusFunction } from '../../model/expressions/evaluate';
import { referencesIn } from '../../model/expressions/inspect';
import type { Job, Step } from '../../model/workflows/workflow';
import { knownActionOf } from '../known/action-table';
import { doesNothingButDecide, referencesOf } from './result-scripts';

/** The results of a job's needs, by key. */
export type Results = ReadonlyMap<string, string>;

export function referencesOfStep(step: Step, job: Pick<Job, 'env'>): string[] {
  return [...ownReferencesOf(step), ...referencesOf(Object.values(job.env))];
}

const ownReferencesOf = oncePerObject((step: Step): readonly string[] => [
  ...referencesIn(step.condition?.text ?? ''),
  ...referencesOf(textsOf(step)),
]);

/** Where a step can hold a `${{ }}`, apart from its `if`. */
function textsOf({ run = '', with: inputs, env }: Step): string[] {
  return [run, ...Object.values(inputs), ...Object.values(env)];
}

function readsAnyResult(references: readonly string[]): boolean {
  return references.some((path) => /^needs(\.[^.]+(\.result)?)?$/.test(path));
}

function readsResults(step: Step, job: Job): boolean {
  if (knownActionOf(step)?.summary) return true;
  // Most expressions of a step read secrets and the like, and need not be parsed.
  const texts = [...textsOf(step), ...Object.values(job.env)].filter((text) => /needs/i.test(text));
  return readsAnyResult(referencesIn(step.condition?.text ?? '')) || readsAnyResult(referencesOf(texts));
}

/** Whether the job tests nothing itself: its steps only look at results, print, check out or exit. */
export function doesNoWork(job: Job): boolean {
  const isIdle = (step: Step): boolean =>
    readsResults(step, job) || /\/checkout@/.test(step.uses ?? '') || doesNothingButDecide(step);
  return !job.uses && job.steps.every(isIdle);
}

export const looksAtResults = oncePerObject((job: Job): boolean => job.steps.some((step) => readsResults(step, job)));

/** A job that is there to stand for the jobs that it needs. */
export const isSummary = oncePerObject(
  (job: Job): boolean =>
    job.needs.length > 0 && (looksAtResults(job) || callsStatusFunction(job.condition?.text ?? '')) && doesNoWork(job),
);

export function readsStarResults(job: Job): boolean {
  const references = [
    ...referencesIn(job.condition?.text ?? ''),
    ...job.steps.flatMap((step) => referencesOfStep(step, job)),
  ];
  return references.some((path) => path.startsWith('needs.*'));
}
