import type { Job, Step } from '@molecule/gates-core/model';
import { pairUp } from './pair-up';

export function isMasked({ continueOnError }: Job | Step): boolean {
  return continueOnError?.masks ?? false;
}

/** A step's script, or its action without the version. */
export function commandOf({ run, uses }: Step): string {
  return run?.trim() ?? uses?.split('@')[0] ?? '';
}

export function firstLineOf(text: string): string {
  return text.trimStart().split('\n', 1).join('').trimEnd();
}

/** What the report calls a step. */
export function labelOf(step: Step): string {
  return step.name || step.id || step.uses || firstLineOf(step.run ?? '');
}

export function runsThisGate(step: Step): boolean {
  const command = commandOf(step);
  if (step.uses !== undefined) return /(^|\/)lint-pre-flip\/?$/.test(command);
  return !/[\n;&|]/.test(command) && /\bgates lint-pre-flip\b/.test(command);
}

/** Each step of `after` with the step of `before` that it continues: by id, else by name, else by command. */
export function pairSteps(before: Job, after: Job): Map<Step, Step> {
  const whole = (step: Step): string => JSON.stringify([step.name, commandOf(step), step.with]);
  const isResized = before.steps.length !== after.steps.length;
  return pairUp(before.steps, after.steps, [
    (step) => step.id,
    // Where one of two equal steps was added or deleted, the one that kept its mask is the one that stayed.
    (step) => (isResized ? whole(step) + isMasked(step) : undefined),
    whole,
    (step) => step.name,
    commandOf,
  ]);
}
