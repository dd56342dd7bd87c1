import { oncePerObject } from '../../base/once';
import { evaluateCondition, evaluateTemplate, possibleTexts } from '../../model/expressions/evaluate';
import { functionsIn } from '../../model/expressions/inspect';
import { toText } from '../../model/expressions/operations';
import {
  anyText,
  Deferred,
  Fields,
  oneOf,
  Unknown,
  type Known,
  type Scope,
  type Value,
} from '../../model/expressions/scope';
import { splitTemplate } from '../../model/expressions/template';
import type { Profile } from '../../model/profile/profile';
import type { Scenario } from '../../model/pulls/scenario';
import { shellOf } from '../../model/shell/effective-shell';
import { unknownText } from '../../model/shell/parse-script';
import type { Job, Step } from '../../model/workflows/workflow';
import { outputsOfFilter, pathsFilterOf } from '../known/paths-filters';
import { deferredOutputs } from './deferred-outputs';
import type { JobGraph } from './job-graph';
import { outputsOfScript } from './script-outputs';

/** What becomes of a step when no step before it fails. */
export interface StepFate {
  readonly step: Step;
  readonly runs: boolean | 'unknown' | 'invalid';
  /** What its `if`, its inputs and its script can read. */
  readonly scope: Scope;
  /** What it sets if it runs. Only for a step with an `id`. */
  readonly outputs?: Deferred<Fields>;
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
const noVariables = new Deferred(() => new Fields({}, undefined));

/** `start` holds what the job knows before its first step. */
export function playSteps(job: Job, start: Scope, setting: StepSetting): PlayedSteps {
  const { workflow } = setting.graph;
  const env = withVariables(noVariables, { ...workflow.env, ...job.env }, start);
  let done: Record<string, Known> = {};
  let now = { ...start, status: noFailure, steps: new Fields(done, null), env };

  const steps = job.steps.map((step): StepFate => {
    const own = withVariables(now.env, step.env, now);
    const scope = own === now.env ? now : { ...now, env: own };
    const runs = step.condition ? evaluateCondition(step.condition.text, scope) : true;
    if (runs !== false && now.env !== noVariables && mayExport(step)) now = { ...now, env: noVariables };
    if (step.id === undefined) return { step, runs, scope };
    const outputs = deferredOutputs(workflow, () => outputsOfStep(step, job, scope, setting));
    done = { ...done, [step.id]: contextOf(step, runs === false && waitsForFailure(step) ? 'unknown' : runs, outputs) };
    now = { ...now, steps: new Fields(done, null) };
    return { step, runs, scope, outputs };
  });
  return { steps, end: now };
}

const mayExport = oncePerObject(({ run, with: inputs }: Step): boolean =>
  /GIT(HUB|EA)_ENV|set-env|exportVariable/.test(run ?? inputs.script ?? ''),
);

/** Whether a step is there for the case that an earlier one has failed. */
export function waitsForFailure({ condition }: Step): boolean {
  return !!condition && functionsIn(condition.text).includes('failure');
}

/** Outputs that may also be missing, because their step or job may not have run to its end. */
export function orMissing({ known, others }: Fields): Fields {
  const widened = Object.entries(known).map(
    ([name, value]) => [name, oneOf([value as Value | Unknown, null])] as const,
  );
  return new Fields(Object.fromEntries(widened), others);
}

function contextOf({ continueOnError }: Step, runs: StepFate['runs'], outputs: Deferred<Fields>): Known {
  if (runs === false) return new Fields({ outcome: 'skipped', conclusion: 'skipped' }, null);
  const set = runs === true && !continueOnError?.masks ? outputs : new Deferred(() => orMissing(outputs.read()));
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

function withVariables(env: Deferred<Fields>, written: Step['env'], scope: Scope): Deferred<Fields> {
  if (Object.keys(written).length === 0) return env;
  return new Deferred(() => {
    const added = Object.entries(written).map(([name, text]) => {
      const value = possibleTexts(text, scope);
      return [name, value === anyText ? new Unknown() : value] as const;
    });
    return new Fields({ ...env.read().known, ...Object.fromEntries(added) }, undefined);
  });
}
