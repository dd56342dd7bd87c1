import { oncePerObject } from '../../base/once';
import type { Scenario } from '../../model/pulls/scenario';
import { parseScript } from '../../model/shell/parse-script';
import type { Job, Step, Workflow } from '../../model/workflows/workflow';
import { inspects } from '../known/check-commands';
import { checkKindOfStep } from '../known/check-steps';
import { waitsForFailure, type StepFate } from './play-steps';
import type { Run } from './runs';
import type { Fate } from './simulate-run';
import { referencesOfStep } from './summary-jobs';

/**
 * The steps that are a job's checks: those that we know to be, and other work that has an `if`, which may stand in
 * for them. Where we know none, every step whose work is unknown counts.
 */
export const checksOf = oncePerObject(findChecks);

/** A job that calls a workflow is assumed to run a check. */
export function doesChecks(job: Job, { graph }: Run): boolean {
  return !!job.uses || checksOf(job, graph.workflow).length > 0;
}

/** Whether any check of a job runs in a scenario, in any leg. A job without checks counts as running if it starts. */
export function checksRun(job: Job, run: Run, scenario: Scenario = run.scenario): boolean | 'unknown' {
  const fate = run.fates(scenario).get(job);
  if (!fate || fate.result === 'skipped') return false;
  const whenRunning = fate.assumed ? 'unknown' : true;
  // Which steps are checks matters only if some may be skipped, and finding that out means parsing their scripts.
  const alwaysRuns = (step: Step): boolean =>
    !step.condition || waitsForFailure(step) || fatesOfStep(step, job, run, scenario).some(({ runs }) => runs === true);
  if (job.steps.every(alwaysRuns)) return whenRunning;
  const isSureCheck = (step: Step): boolean => checkKindOfStep(step, job, run.graph.workflow) === 'sure';
  if (job.steps.some((step) => !step.condition && isSureCheck(step))) return whenRunning;

  const own = checksOf(job, run.graph.workflow);
  const runs = own.some(({ condition }) => !condition)
    ? [true]
    : own.flatMap((step) => fatesOfStep(step, job, run, scenario).map((each) => each.runs));
  if (own.length === 0 || runs.includes(true)) return whenRunning;
  return runs.every((each) => each === false) ? false : 'unknown';
}

/** Whether `checksRun` is surely false. That takes a step which is surely skipped, so few scripts are parsed for it. */
export function checksNothing(job: Job, run: Run, scenario: Scenario = run.scenario): boolean {
  const fate = run.fates(scenario).get(job);
  if (!fate || fate.result === 'skipped') return true;
  const isSkipped = (step: Step): boolean =>
    !!step.condition && !waitsForFailure(step) && fatesInLegs(step, fate).every(({ runs }) => runs === false);
  return job.steps.some(isSkipped) && checksRun(job, run, scenario) === false;
}

/** What becomes of a step in each leg that starts. */
export function fatesOfStep(step: Step, job: Job, run: Run, scenario: Scenario = run.scenario): StepFate[] {
  const fate = run.fates(scenario).get(job);
  return fate ? fatesInLegs(step, fate) : [];
}

export function fatesInLegs({ index }: Step, { legs, steps }: Fate): StepFate[] {
  return steps()
    .map((played, leg) => (legs[leg] === 'skipped' ? undefined : played.steps[index]))
    .filter((fate) => fate !== undefined);
}

function findChecks(job: Job, workflow: Workflow): readonly Step[] {
  const kinds = job.steps
    .filter((step) => !waitsForFailure(step))
    .map((step) => ({ step, kind: checkKindOfStep(step, job, workflow) }));
  const hasSure = kinds.some(({ kind }) => kind === 'sure');
  const isUnknownWork = ({ step, kind }: (typeof kinds)[number]): boolean =>
    (kind === 'maybe' || comparesSomething(step)) && !onlyDecides(step, job);
  return kinds
    .filter((each) => each.kind === 'sure' || ((!hasSure || each.step.condition) && isUnknownWork(each)))
    .map(({ step }) => step);
}

function comparesSomething({ run }: Step): boolean {
  const { commands = [], tree } = run === undefined ? {} : parseScript(run);
  const programs = commands.map(({ words }) => words.map(({ value }) => value));
  return (
    !!tree?.commands.some(({ command }) => command.type === 'TestCommand') ||
    programs.some((words) => ['test', '['].includes(words[0] ?? '') || inspects(words))
  );
}

/** It sets an output for other steps, or judges the results of other jobs. */
function onlyDecides(step: Step, job: Job): boolean {
  return (
    /GIT(HUB|EA)_(OUTPUT|ENV)/.test(step.run ?? '') ||
    referencesOfStep(step, job).some((path) => /^needs(\.[^.]+(\.result)?)?$/.test(path))
  );
}
