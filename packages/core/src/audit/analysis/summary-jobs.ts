import { callsStatusFunction, evaluateCondition } from '../../model/expressions/evaluate';
import { referencesIn } from '../../model/expressions/inspect';
import type { Scope } from '../../model/expressions/scope';
import type { Job, Step } from '../../model/workflows/workflow';
import { afterNeeds } from './job-conditions';
import { failsOnPurpose, onlyPrints, reactionOfScript, referencesOf, type Reaction } from './result-scripts';

/** The results of a job's needs, by key. */
export type Results = ReadonlyMap<string, string>;

export function referencesOfStep(step: Step, job: Job): string[] {
  const inputs = [step.with, step.env, job.env].flatMap((values) => Object.values(values));
  return [...referencesIn(step.condition?.text ?? ''), ...referencesOf([step.run ?? '', ...inputs])];
}

function readsAnyResult(references: readonly string[]): boolean {
  return references.some((path) => /^needs(\.[^.]+(\.result)?)?$/.test(path));
}

/** Whether the job tests nothing itself: its steps only look at results, print, check out or exit. */
export function doesNoWork(job: Job): boolean {
  const isIdle = (step: Step): boolean =>
    onlyPrints({ ...step, run: step.run?.replace(/\bexit \d+$/m, '') }) || /\/checkout@/.test(step.uses ?? '');
  return !job.uses && job.steps.every((step) => isIdle(step) || readsAnyResult(referencesOfStep(step, job)));
}

export function looksAtResults(job: Job): boolean {
  return job.steps.some((step) => readsAnyResult(referencesOfStep(step, job)));
}

/** A job that is there to stand for the jobs that it needs. */
export function isSummary(job: Job): boolean {
  return (
    job.needs.length > 0 && doesNoWork(job) && (looksAtResults(job) || callsStatusFunction(job.condition?.text ?? ''))
  );
}

export function readsStarResults(job: Job): boolean {
  const references = [
    ...referencesIn(job.condition?.text ?? ''),
    ...job.steps.flatMap((step) => referencesOfStep(step, job)),
  ];
  return references.some((path) => path.startsWith('needs.*'));
}

/** What a job that uses our `all-required` action lets pass; `undefined` for any other job. */
export function allowancesOf(job: Job): { skipped: string[]; failed: string[] } | undefined {
  const step = job.steps.find(
    ({ uses, continueOnError }) => /\/all-required(@|$)/.test(uses ?? '') && !continueOnError?.masks,
  );
  const keysIn = (input: string): string[] => step?.with[input]?.split(/[\s,]+/) ?? [];
  return step && { skipped: keysIn('allow-skipped'), failed: keysIn('allow-failed') };
}

/** Whether a job's steps fail when its needs show `now`, given that they pass when they show `usual`. */
export function reactionTo(job: Job, now: Results, usual: Results, run: Scope): Reaction {
  const changed = [...now].filter(([key, result]) => result !== usual.get(key));
  if (changed.length === 0) return 'passes';
  // In a step the status functions tell of the earlier steps, not of the needs.
  const stepScope = (results: Results): Scope => ({
    ...afterNeeds(results),
    ...run,
    status: afterNeeds(new Map()).status,
  });
  const reactions = job.steps.map((step): Reaction => {
    if (step.continueOnError?.masks || onlyPrints(step)) return 'passes';
    const condition = step.condition?.text || 'success()';
    const runs = evaluateCondition(condition, stepScope(now));
    if (runs === false) return 'passes';
    if (evaluateCondition(condition, stepScope(usual)) === false)
      return runs === true && failsOnPurpose(step) ? 'fails' : 'unknown';
    const readsStar = referencesOfStep(step, job).some((path) => path.startsWith('needs.*'));
    if (readsStar && !run.starSkipsObjects) return 'unknown';
    const seen = changed.flatMap(([key, result]) => reactionOfScript(step, job, key, result) ?? []);
    if (seen.length === 0) return runs !== true && readsAnyResult(referencesIn(condition)) ? 'unknown' : 'passes';
    return worstOf(seen);
  });
  return worstOf(reactions);
}

function worstOf(reactions: readonly Reaction[]): Reaction {
  return (['fails', 'unknown'] as const).find((reaction) => reactions.includes(reaction)) ?? 'passes';
}

/** Whether a summary job fails on results that a good pull request always gives it, as far as its files prove. */
export function failsOn(job: Job, results: Results, run: Scope): boolean {
  // A script that reads anything else may know when to excuse a skipped job.
  const readsOnlyNeeds = job.steps.every(
    (step) =>
      !/\$\{?GIT(HUB|EA)_(?!STEP_SUMMARY)/.test(step.run ?? '') &&
      referencesOfStep(step, job).every((path) => path.endsWith('.result') || path === 'needs'),
  );
  const succeeded = new Map([...results.keys()].map((key) => [key, 'success']));
  return isSummary(job) && readsOnlyNeeds && reactionTo(job, results, succeeded, run) === 'fails';
}
