import { evaluateCondition, evaluateTemplate, possibleTexts } from '../../model/expressions/evaluate';
import { functionsIn } from '../../model/expressions/inspect';
import { toText } from '../../model/expressions/operations';
import { anyText, Fields, oneOf, Unknown, type Known, type Scope, type Value } from '../../model/expressions/scope';
import { splitTemplate } from '../../model/expressions/template';
import type { Profile } from '../../model/profile/profile';
import type { Scenario } from '../../model/pulls/scenario';
import { shellOf } from '../../model/shell/effective-shell';
import { unknownText } from '../../model/shell/parse-script';
import type { Job, Step } from '../../model/workflows/workflow';
import { outputsOfFilter, pathsFilterOf } from '../known/paths-filters';
import type { JobGraph } from './job-graph';
import { outputsOfScript } from './script-outputs';

/** What becomes of a step when no step before it fails. */
export interface StepFate {
  readonly step: Step;
  readonly runs: boolean | 'unknown' | 'invalid';
  /** What its `if`, its inputs and its script can read. */
  readonly scope: Scope;
  /** What it sets if it runs. Only for a step with an `id`. */
  readonly outputs?: Fields;
}

/** The steps of one leg of a job. */
export interface PlayedSteps {
  readonly steps: readonly StepFate[];
  /** What the job's `outputs` can read. */
  readonly end: Scope;
}

interface StepSetting {
  readonly graph: JobGraph;
  readonly scenario: Scenario;
  readonly profile: Profile;
}

const noFailure = { success: true, failure: false, cancelled: false };

/** `start` holds what the job knows before its first step. */
export function playSteps(job: Job, start: Scope, setting: StepSetting): PlayedSteps {
  let done: Record<string, Known> = {};
  let env = withVariables({}, { ...setting.graph.workflow.env, ...job.env }, start);
  const scopeNow = (): Scope => ({ ...start, status: noFailure, steps: new Fields(done, null), env });

  const steps = job.steps.map((step): StepFate => {
    const scope = { ...scopeNow(), env: withVariables(env, step.env, scopeNow()) };
    const runs = step.condition ? evaluateCondition(step.condition.text, scope) : true;
    if (runs !== false && /GIT(HUB|EA)_ENV|set-env|exportVariable/.test(step.run ?? step.with.script ?? '')) env = {};
    if (step.id === undefined) return { step, runs, scope };
    const outputs = outputsOfStep(step, job, scope, setting);
    done = { ...done, [step.id]: contextOf(step, runs === false && waitsForFailure(step) ? 'unknown' : runs, outputs) };
    return { step, runs, scope, outputs };
  });
  return { steps, end: scopeNow() };
}

/** Whether a step is there for the case that an earlier one has failed. */
export function waitsForFailure({ condition }: Step): boolean {
  return functionsIn(condition?.text ?? '').some((name) => name === 'failure');
}

/** Outputs that may also be missing, because their step or job may not have run to its end. */
export function orMissing({ known, others }: Fields): Fields {
  const widened = Object.entries(known).map(
    ([name, value]) => [name, oneOf([value as Value | Unknown, null])] as const,
  );
  return new Fields(Object.fromEntries(widened), others);
}

function contextOf({ continueOnError }: Step, runs: StepFate['runs'], outputs: Fields): Known {
  if (runs === false) return new Fields({ outcome: 'skipped', conclusion: 'skipped' }, null);
  const set = runs === true && !continueOnError?.masks ? outputs : orMissing(outputs);
  // A later step may be there for this one's failure, so the outcome stays open.
  return new Fields({ outputs: set, outcome: undefined, conclusion: undefined }, null);
}

function outputsOfStep(step: Step, job: Job, scope: Scope, { graph, profile, scenario }: StepSetting): Fields {
  const filter = pathsFilterOf(step, profile);
  if (filter) return outputsOfFilter(filter, scenario.changedFiles);
  if (step.run === undefined || shellOf(step, job, graph.workflow).dialect === 'other') return new Fields({}, anyText);
  const filled = (splitTemplate(step.run) ?? [step.run]).map((part) => {
    if (typeof part === 'string') return part;
    const result = evaluateTemplate(part.written, scope);
    return result.kind === 'value' ? toText(result.value) : unknownText;
  });
  return outputsOfScript(filled.join(''));
}

function withVariables(
  env: Readonly<Record<string, Known>>,
  written: Readonly<Record<string, string>>,
  scope: Scope,
): Readonly<Record<string, Known>> {
  const added = Object.entries(written).map(([name, text]) => {
    const value = possibleTexts(text, scope);
    return [name, value === anyText ? new Unknown() : value] as const;
  });
  return added.length === 0 ? env : { ...env, ...Object.fromEntries(added) };
}
