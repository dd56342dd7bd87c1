import { callsStatusFunction } from '../../model/expressions/evaluate';
import { hasExpression } from '../../model/expressions/template';
import { isKnown } from '../../model/shell/shell-state';
import type { Job, Step } from '../../model/workflows/workflow';
import { knownActionOf, type SummaryInputs } from '../known/action-table';
import type { JobGraph } from './job-graph';
import { filledIn, shownResults, type JobSetting } from './step-script';

/** A step that uses a summary action which we know. */
export interface SummaryAction {
  readonly step: Step;
  readonly inputs: SummaryInputs;
  /** The keys of the jobs that may be skipped, and of those that may fail, as they are written. */
  readonly skipped: readonly string[];
  readonly failed: readonly string[];
}

export function summaryActionOf(job: Job): SummaryAction | undefined {
  const step = job.steps.find((each) => knownActionOf(each)?.summary);
  const inputs = step && knownActionOf(step)?.summary;
  const keysIn = (input: string): string[] => {
    const text = step?.with[input] ?? '';
    return hasExpression(text) ? [] : keysOf(text, inputs);
  };
  return inputs && { step, inputs, skipped: keysIn(inputs.allowSkipped), failed: keysIn(inputs.allowFailed) };
}

function keysOf(text: string, inputs: SummaryInputs | undefined): string[] {
  if (!inputs?.takesJsonOrCommas) return text.split(/[\s,]+/);
  const json = jsonOf(text);
  if (json) return Array.isArray(json) ? json.map(String) : Object.keys(json);
  return text.split(',').map((key) => key.trim());
}

function jsonOf(text: string): object | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === 'object' && value !== null ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Whether an input that is a switch is on. */
export function isSwitchedOn(text = ''): boolean {
  return /^(true|yes|on|1)$/i.test(text.trim());
}

/** Whether a summary action fails. `actual` is how the needs really ended, which `needs` may report wrongly. */
export function summaryActionFails(
  step: Step,
  inputs: SummaryInputs,
  setting: JobSetting,
  actual: ReadonlyMap<string, string> | undefined,
): boolean | 'unknown' {
  const [dryRun = '', given = '', skips = '', failures = ''] = [
    inputs.dryRun,
    inputs.results,
    inputs.allowSkipped,
    inputs.allowFailed,
  ].map((input) => filledIn(step.with[input ?? ''] ?? '', setting));
  if (isSwitchedOn(dryRun)) return false;
  const jobs = jsonOf(given) as Readonly<Record<string, { result?: string } | null>> | undefined;
  // Both actions refuse to run without the results.
  if (!jobs) return isKnown(given + dryRun) || 'unknown';
  const shown = Object.entries(jobs).map(([key, job]) => [key, job?.result ?? ''] as const);
  const results = inputs.readsTheRun ? [...(actual ?? shownResults(setting))] : shown;
  const [skipped, failed] = [keysOf(skips, inputs), keysOf(failures, inputs)];
  const isAllowed = (key: string, result: string): boolean =>
    result === 'skipped'
      ? skipped.includes(key) || (!!inputs.failureCoversSkip && failed.includes(key))
      : result === 'success' || failed.includes(key);
  const refused = results.filter(([key, result]) => !isAllowed(key, result));
  if (refused.length === 0 && results.length > 0) return false;
  const isOpen = [skips, failures].some((text) => !isKnown(text) && !jsonOf(text)) || !isKnown(dryRun);
  return isOpen || (refused.length > 0 && refused.every(([, result]) => !isKnown(result))) ? 'unknown' : true;
}

/**
 * The jobs whose failure a summary job sees: its needs, and the jobs whose failure surely skips one of those.
 * `excused` are the keys of the needs that may be skipped or may fail.
 */
export function jobsCoveredBy(summary: Job, excused: readonly string[], graph: JobGraph): Set<Job> {
  const covered = new Set(graph.needsOf(summary));
  const reached = new Set([...covered].filter(({ key }) => !excused.includes(key)));
  for (const job of reached) {
    if (callsStatusFunction(job.condition?.text ?? '')) continue;
    for (const need of graph.needsOf(job)) {
      reached.add(need);
      if (!need.continueOnError?.masks) covered.add(need);
    }
  }
  return covered;
}
