import type { Scope } from '../../model/expressions/scope';
import { usualScenarios, type Scenario } from '../../model/pulls/scenario';
import type { Job, Step } from '../../model/workflows/workflow';
import { checkKindOfStep } from '../known/check-steps';
import { patternsBehind, type Analysis } from './analysis';
import type { Found } from './define-rule';
import { endOfSteps } from './end-of-steps';
import { redAfterFailureOf, type GuardedFile } from './guarded-jobs';
import { checksNothing, checksOf, fatesOfStep } from './job-checks';
import { matrixOf } from './job-conditions';
import { firesAt } from './ordinary-pull';
import { mergesDespite, runsIn } from './play';
import { isCatchAll } from './requirements';
import type { Run } from './runs';
import { isSummary } from './summary-jobs';
import { hole, wedge } from './witnesses';

/** What one scenario does to a workflow file that the usual scenarios do not. */
export interface ScenarioFault {
  readonly scenario: Scenario;
  readonly run: Run;
  /** The job or the step whose `if` makes the difference. */
  readonly guard: Job | Step;
  /** The job that holds the guard. */
  readonly blamed: Job;
  /** For a hole the job that does not check, and for a wedge the required job that fails. */
  readonly job: Job;
  readonly kind: 'hole' | 'wedge';
}

export function faultsIn(scenario: Scenario, file: GuardedFile, analysis: Analysis): ScenarioFault[] {
  const started = runsIn(scenario, file.runs, analysis).filter(({ trigger }) => trigger.event !== 'push');
  return started.flatMap((run) => {
    const wedges = [...newlyFailing(scenario, run, file, analysis), ...newlyRed(scenario, run, file, analysis)];
    return wedges.length > 0 ? wedges : newlySkipped(scenario, run, file, analysis);
  });
}

/** A fault as a finding. It needs a particular author or event, so it is a warning. */
export function findingOf(
  fault: ScenarioFault,
  words: Pick<Found, 'message' | 'explanation' | 'fix' | 'subject' | 'propose'>,
  analysis: Analysis,
): Found {
  const { scenario, run, guard, blamed, job } = fault;
  const pull = { scenario, triggers: [run.trigger] };
  return {
    severity: 'warning',
    ...words,
    ...(guard.condition ?? guard).place,
    related: [{ ...blamed.place, job: blamed.key, label: 'the job' }],
    job: blamed.key,
    context: analysis.requiredPostersOf(job)[0]?.context,
    affects: patternsBehind([job], run, analysis),
    ...(fault.kind === 'hole' ? hole(analysis, { jobs: [job] }, pull) : wedge(analysis, 'is stuck', pull)),
  };
}

function usually(run: Run, analysis: Analysis): Scenario[] {
  const starting = usualScenarios.filter((scenario) => firesAt(run.trigger, scenario, analysis));
  return starting.length > 0 ? starting : [run.scenario];
}

/** The step at which a job surely fails for a good pull request in one scenario, if it does not in the other. */
export function stepFailingOnlyIn(scenario: Scenario, other: Scenario, job: Job, run: Run): Step | undefined {
  const scopeIn = (each: Scenario): Scope | undefined => {
    const fate = run.fates(each).get(job);
    return fate?.result === 'success' && !fate.assumed
      ? { ...fate.scope, matrix: matrixOf(job, job.legs[0]) }
      : undefined;
  };
  const failingIn = (scope: Scope | undefined, beside?: Scope): Step | undefined =>
    scope && endOfSteps({ job, workflow: run.graph.workflow, scope }, { beside }).step;
  const [scope, usual] = [scopeIn(scenario), scopeIn(other)];
  // Most scripts cannot see a label or a secret, so only the others are played at first.
  const step = failingIn(scope, usual);
  return step && !failingIn(usual) ? step : undefined;
}

/** The jobs whose own steps fail. */
function newlyFailing(scenario: Scenario, run: Run, file: GuardedFile, analysis: Analysis): ScenarioFault[] {
  return file.jobs.flatMap((blamed): ScenarioFault[] => {
    const step = stepFailingOnlyIn(scenario, run.scenario, blamed, run);
    const [red] = step ? redAfterFailureOf(blamed, run, analysis) : [];
    return step && red ? [{ kind: 'wedge', scenario, run, guard: step, blamed, job: red.job }] : [];
  });
}

/** The summary jobs that fail because another job is skipped. */
function newlyRed(scenario: Scenario, run: Run, file: GuardedFile, analysis: Analysis): ScenarioFault[] {
  const [usual, now] = [run.fates(), run.fates(scenario)];
  const differs = (job: Job): boolean => usual.get(job)?.result !== now.get(job)?.result;
  return run.posters.flatMap((poster): ScenarioFault[] => {
    const { job } = poster;
    const isNewlyRed = now.get(job)?.result === 'failure' && usual.get(job)?.result !== 'failure';
    if (!isNewlyRed || analysis.requirementsOf(poster).length === 0) return [];
    const before = file.graph.before(job);
    const blamed = file.jobs.find((each) => before.has(each) && differs(each)) ?? job;
    const guard = blamed === job ? (stepsThatDiffer(job, run, scenario)[0] ?? job) : blamed;
    return [{ kind: 'wedge', scenario, run, guard, blamed, job }];
  });
}

function newlySkipped(scenario: Scenario, run: Run, file: GuardedFile, analysis: Analysis): ScenarioFault[] {
  const { graph } = file;
  const now = run.fates(scenario);
  const usualRuns = usually(run, analysis);
  const checksUsually = (job: Job): boolean => usualRuns.every((each) => checksIn(job, run, each));
  const hasChecks = (job: Job): boolean => !!job.uses || checksOf(job, graph.workflow).length > 0;
  const lost = file.jobs.filter(
    (job) =>
      !checksIn(job, run, scenario) &&
      checksUsually(job) &&
      (hasChecks(job) || isSummary(job)) &&
      isMeantToGate(job, file, analysis),
  );
  // Another job may take over, as one for forks does.
  const takesOver = (job: Job): boolean =>
    hasChecks(job) && checksIn(job, run, scenario) && !checksIn(job, run, run.scenario);
  if (lost.length === 0 || file.jobs.some(takesOver)) return [];

  const isNewlySkipped = (job: Job): boolean =>
    now.get(job)?.result === 'skipped' && run.fates().get(job)?.result !== 'skipped';
  return lost.flatMap((lostJob): ScenarioFault[] => {
    const before = graph.before(lostJob);
    // A summary job that is skipped lets the failure of a job before it through.
    const job = hasChecks(lostJob)
      ? lostJob
      : file.jobs.find((each) => before.has(each) && hasChecks(each) && checksIn(each, run, scenario));
    if (!job || !mergesDespite({ jobs: [job] }, scenario, analysis)) return [];
    const blamed = file.jobs.find((each) => before.has(each) && isNewlySkipped(each)) ?? lostJob;
    const guard = isNewlySkipped(blamed) ? blamed : (stepsThatDiffer(lostJob, run, scenario)[0] ?? lostJob);
    return [{ kind: 'hole', scenario, run, guard, blamed, job }];
  });
}

/** Under `*` a preview or a labeler is required too, and it is right that those skip some pull requests. */
function isMeantToGate(job: Job, { graph }: GuardedFile, analysis: Analysis): boolean {
  if (job.directive?.kind === 'exempt') return false;
  const isNamed = (each: Job): boolean =>
    analysis
      .requiredPostersOf(each)
      .some((poster) => analysis.requirementsOf(poster).some((requirement) => !isCatchAll(requirement, poster)));
  if (
    isNamed(job) ||
    job.directive?.kind === 'required' ||
    [...graph.after(job)].some((each) => isSummary(each) && isNamed(each))
  )
    return true;
  return job.steps.some((step) => checkKindOfStep(step, job, graph.workflow) === 'sure');
}

function checksIn(job: Job, run: Run, scenario: Scenario): boolean {
  return !checksNothing(job, run, scenario);
}

/** Those that start or are skipped in this scenario, and usually do the opposite. */
function stepsThatDiffer(job: Job, run: Run, scenario: Scenario): Step[] {
  const startsIn = (step: Step, each: Scenario): unknown => fatesOfStep(step, job, run, each)[0]?.runs;
  return job.steps.filter((step) => step.condition && startsIn(step, scenario) !== startsIn(step, run.scenario));
}
