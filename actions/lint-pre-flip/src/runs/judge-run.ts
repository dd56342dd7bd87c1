import type { NoLog, StepResult } from '@molecule/gates-core/gitea';
import { mayHoldMask, shellOf, type Job, type Step } from '@molecule/gates-core/model';
import type { Site } from '../flips/flip';
import { isMasked, runsThisGate } from '../flips/steps';
import { quotedLines, type Sign } from '../log/log-scanner';
import { mayPrintAs } from '../log/step-text';

/** What there is to see of a run that ended green or red. */
export interface Observed {
  readonly isGreen: boolean;
  readonly steps: readonly StepResult[];
  readonly log: readonly Sign[] | NoLog;
}

/**
 * `idle` is a run that proves nothing; `unattributed`, one that shows a failure but not whose; `silent`, one whose
 * script hid the status of a check that need not print anything when it fails.
 */
export type Outcome = 'clean' | 'red' | 'masked' | 'idle' | 'pending' | 'unattributed' | 'silent' | NoLog;

export interface Judgement {
  readonly outcome: Outcome;
  readonly quote?: readonly string[];
}

/** What one finished run says about a job, or about one step of it. */
export function judgeRun({ workflow, job, step, check }: Site, { isGreen, steps, log }: Observed): Judgement {
  const results = steps.map((result, index) => ({ ...result, step: stepOf(job, result, index) }));
  const reported = results
    .filter(({ conclusion }) => conclusion === 'failure')
    .map(({ name, step: own }): Sign => {
      return { line: `the step "${name.slice(0, 200)}" failed`, steps: own ? [own] : [], isFailedStep: true };
    });
  const signs = [...reported, ...(typeof log === 'string' ? [] : log)];
  // That this gate once blocked a change is no failure of the job that runs it.
  const counts = (candidate: Step): boolean => (!step || candidate.index === step.index) && !runsThisGate(candidate);
  const possible = signs.filter((sign) => (sign.steps.length === 0 ? !step : sign.steps.some(counts)));
  // In a green run a failure can come only from a step that hides it.
  const mayHide = (each: Step): boolean =>
    each === step || isMasked(each) || (each.run !== undefined && mayHoldMask(each.run, shellOf(each, job, workflow)));
  const sure = possible.filter(
    (sign) => !step || (check && isGreen ? sign.steps.filter(mayHide) : sign.steps).length === 1,
  );
  if (sure.length > 0) return { outcome: isGreen ? 'masked' : 'red', quote: quoteOf(sure) };

  const conclusion = results.find((result) => step && result.step === step)?.conclusion;
  if (!isGreen) {
    const cause = signs.find((sign) => sign.isFailedStep && !possible.includes(sign) && mayEndRun(sign));
    if (!cause) return { outcome: 'red', quote: quoteOf(possible) };
    const ranBefore = step && cause.steps.length > 0 && cause.steps.every(({ index }) => step.index < index);
    if (!ranBefore && conclusion !== 'success') return { outcome: 'idle' };
  }
  if (conclusion === 'skipped' || conclusion === 'cancelled') return { outcome: 'idle' };
  if (typeof log === 'string') return { outcome: log };
  return possible.length > 0 ? { outcome: 'unattributed', quote: quoteOf(possible) } : { outcome: 'clean' };
}

/** The API lists a job's steps in order, under their names where they have any. */
function stepOf({ steps }: Job, { name }: StepResult, index: number): Step | undefined {
  const named = steps.filter((step) => step.name && mayPrintAs(step.name, name));
  const inPlace = steps[index];
  return inPlace && (!inPlace.name || named.includes(inPlace)) ? inPlace : (named[0] ?? inPlace);
}

function mayEndRun({ steps }: Sign): boolean {
  return steps.length === 0 || !steps.every(isMasked);
}

/** The first lines, with room kept for the one that says which step failed. */
function quoteOf(signs: readonly Sign[]): string[] {
  const lines = [...new Set(signs.map(({ line }) => line))];
  const failedStep = signs.find(({ isFailedStep }) => isFailedStep)?.line;
  const first = lines.slice(0, quotedLines);
  return failedStep === undefined || first.includes(failedStep) ? first : [...first.slice(0, -1), failedStep];
}
