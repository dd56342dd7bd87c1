import { groupBy } from '../../base/group-by';
import { oncePerObject } from '../../base/once';
import { usualScenarios, type Scenario } from '../../model/pulls/scenario';
import type { Job, Step } from '../../model/workflows/workflow';
import { checkKindOfStep } from '../known/check-steps';
import { ships } from '../known/shipping-jobs';
import { patternsBehind, type Analysis } from './analysis';
import { mistakeOfStep } from './condition-mistakes';
import { guardedFiles } from './guarded-jobs';
import { checksNothing, checksOf } from './job-checks';
import type { Mistake } from './mistake';
import { firesAt } from './ordinary-pull';
import { isCatchAll, type Requirement } from './requirements';
import type { Run } from './runs';

/** A job that a pattern relies on, and that runs and passes with all of its checks skipped. */
export interface IdleJob {
  readonly job: Job;
  readonly run: Run;
  readonly scenario: Scenario;
  /** The check to point at. */
  readonly step: Step;
  readonly mistake?: Mistake;
}

/** Each job that affects a required pattern, also through a job that calls its workflow, with its runs. */
export const guardedJobs = oncePerObject(findGuardedJobs);

function findGuardedJobs(analysis: Analysis): ReadonlyMap<Job, readonly Run[]> {
  const isCounted = ({ posters }: Run): boolean => posters.some((poster) => analysis.requirementsOf(poster).length > 0);
  const direct = guardedFiles(analysis).flatMap(({ jobs, runs }) => {
    const counted = runs.filter(isCounted);
    return jobs.map((job) => [job, counted] as const);
  });
  const called = analysis.runs().filter((run) => run.caller && patternsBehind([], run, analysis).length > 0);
  const inCalls = [...groupBy(called, ({ graph }) => graph)].flatMap(([{ order }, runs]) =>
    order.map((job) => [job, runs] as const),
  );
  return new Map([...inCalls, ...direct]);
}

/** Whether a pattern names the job, or is met by nothing that checks anything. Under `*`, a job may be for other events. */
export function isReliedOn(job: Job, analysis: Analysis): boolean {
  return analysis
    .requiredPostersOf(job)
    .some((poster) =>
      analysis.requirementsOf(poster).some((each) => !isCatchAll(each, poster) || isMetUnchecked(each, analysis)),
    );
}

/** A test, a linter or a build in a job that ships nothing, which has no reason to keep away from pull requests. */
export function isTestStep(step: Step, job: Job, { graph }: Run): boolean {
  return checkKindOfStep(step, job, graph.workflow) === 'sure' && !ships(job);
}

export const idleJobs = oncePerObject(findIdleJobs);

function findIdleJobs(analysis: Analysis): readonly IdleJob[] {
  return [...guardedJobs(analysis)].flatMap(([job, runs]): IdleJob[] => {
    if (!job.steps.some(({ condition }) => condition)) return [];
    const startedAt = (scenario: Scenario): Run[] =>
      runs.filter(
        (run) => firesAt(run.trigger, scenario, analysis) && run.fates(scenario).get(job)?.result !== 'skipped',
      );
    const scenario = usualScenarios.find((each) => {
      const isIdle = (run: Run): boolean =>
        run.fates(each).get(job)?.result === 'success' && checksNothing(job, run, each);
      return startedAt(each).length > 0 && startedAt(each).every(isIdle);
    });
    const [run] = scenario ? startedAt(scenario) : [];
    if (!scenario || !run) return [];

    const checks = checksOf(job, run.graph.workflow).map((step) => ({
      step,
      mistake: mistakeOfStep(step, job, run, analysis),
    }));
    const blamed = checks.find(({ mistake }) => mistake) ?? checks[0];
    const isBehindOnly = analysis.requiredPostersOf(job).length === 0;
    const isUnmeant = !!blamed?.mistake && !blamed.mistake.isRightElsewhere;
    const isTest = checks.some(({ step }) => isTestStep(step, job, run));
    const matters = isReliedOn(job, analysis) || isUnmeant || (isTest && (isBehindOnly || !!blamed?.mistake));
    return blamed && matters ? [{ job, run, scenario, ...blamed }] : [];
  });
}

const isMetUnchecked = oncePerObject((requirement: Requirement, analysis: Analysis): boolean => {
  const neverChecks = (job: Job, run: Run): boolean => {
    const fate = run.fates().get(job);
    return !!fate && (fate.result === 'skipped' ? !!fate.switchedOffBy : checksNothing(job, run));
  };
  return analysis
    .runningPostersOf(requirement)
    .every(({ trigger, job }) => analysis.runsStartedBy(trigger).some((run) => neverChecks(job, run)));
});
