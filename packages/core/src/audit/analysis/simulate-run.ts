import { once, oncePerObject } from '../../base/once';
import { callsStatusFunction } from '../../model/expressions/evaluate';
import { mayBeInvalid } from '../../model/expressions/may-be-invalid';
import { Deferred, Fields, type Scope } from '../../model/expressions/scope';
import type { Profile } from '../../model/profile/profile';
import type { Scenario } from '../../model/pulls/scenario';
import { legsOf } from '../../model/workflows/server-expressions';
import type { Job, Leg, Step } from '../../model/workflows/workflow';
import { Consequences } from './consequences';
import { deferredOutputs } from './deferred-outputs';
import { endOfSteps } from './end-of-steps';
import { afterNeeds, blocksOnCancelled, conditionHolds, hidesFailure, isBareAlways, matrixOf } from './job-conditions';
import type { JobGraph } from './job-graph';
import { noOutputs, openOutputsOf, outputsOfJob } from './job-outputs';
import { orMissing, playSteps, type PlayedSteps } from './play-steps';
import { doesNothingButDecide } from './result-scripts';
import { isSummary, looksAtResults, type Results } from './summary-jobs';

/** `pending` is for ever. `unknown` depends on run-time data. */
export type Result = 'success' | 'failure' | 'skipped' | 'pending' | 'unknown';

export interface Fate {
  /** One for each leg, or one for a job without a matrix. */
  readonly legs: readonly Result[];
  readonly result: Result;
  /** `needs.<job>.result`, which some releases get wrong. */
  readonly reported: Result;
  /** We do not know whether its `if` is true, and assume that it is. */
  readonly assumed: boolean;
  /** For a job that no outcome of any other lets run: the job whose `if` is to blame. */
  readonly switchedOffBy?: Job;
  /** The job itself, or its step, if that has an `if` which cannot be evaluated and so stops the job. */
  readonly brokenBy?: Job | Step;
  /** `needs.<job>.outputs`. */
  readonly outputs: Deferred<Fields>;
  /** Whether it and all the jobs before it succeeded, and whether any of them failed. */
  readonly lineage: { readonly success: boolean; readonly failure: boolean };
  /** What its `if` can read, apart from `matrix`. */
  readonly scope: Scope;
  /** The steps of each leg, as they go if the leg starts. */
  readonly steps: () => readonly PlayedSteps[];
}

export type Fates = ReadonlyMap<Job, Fate>;

/** The checks that a bad pull request fails. */
export interface Failure {
  readonly jobs: readonly Job[];
  /** Only this leg, of the one job. */
  readonly leg?: Leg;
}

export interface RunSetting {
  readonly graph: JobGraph;
  readonly scenario: Scenario;
  readonly github: Scope['github'];
  readonly inputs?: Scope['inputs'];
  readonly secrets?: Scope['secrets'];
  readonly profile: Profile;
  /** A job whose `if` depends on run-time data, and is taken to be false. */
  readonly skipped?: Job;
}

interface BadPull {
  readonly failure: Failure;
  readonly good: Fates;
}

export function resultOfLeg(fates: Fates, job: Job, leg: Leg | undefined): Result {
  return fates.get(job)?.legs[leg ? job.legs.indexOf(leg) : 0] ?? 'pending';
}

/** What becomes of each job of a run: for a good pull request, or for a bad one given the good one's fates. */
export function simulateRun(setting: RunSetting, bad?: BadPull): Fates {
  const { graph } = setting;
  const fates = new Map<Job, Fate>(bad?.good);
  if (!bad) {
    for (const job of graph.order) fates.set(job, fateOf(job, fates, setting));
    return fates;
  }
  const known = consequencesOf(bad.good);
  const failing = new Set(bad.failure.jobs);
  for (const job of graph.orderFrom(bad.failure.jobs)) {
    const decide = (): Fate => fateOf(job, fates, setting, bad);
    const needs = graph.needsOf(job);
    if (failing.has(job)) fates.set(job, known.same(job, decide()));
    else if (needs.some((need) => fates.get(need) !== bad.good.get(need)))
      fates.set(
        job,
        known.after(
          job,
          needs.map((need) => fates.get(need)),
          decide,
        ),
      );
  }
  return fates;
}

const consequencesOf = oncePerObject<Fates, [], Consequences<Fate>>(() => new Consequences());

function fateOf(job: Job, fates: Fates, setting: RunSetting, bad?: BadPull): Fate {
  const { graph, github, profile } = setting;
  const resultsIn = (source: Fates, job: Job, which: 'result' | 'reported'): Results =>
    new Map(graph.needsOf(job).map((need) => [need.key, source.get(need)?.[which] ?? 'pending']));
  const stepScope: Scope = { github, starSkipsObjects: !profile.runner.expandsNeedsStar };
  const { scope, ancestors } = scopeOf(job, fates, setting);
  const steps = once(() =>
    legsOf(job).map((leg) => playSteps(job, { ...scope, ...stepScope, matrix: matrixOf(job, leg) }, setting)),
  );

  const starts = (leg: Leg | undefined): Result | 'runs' | 'assumed' | 'invalid' => {
    const actual = [...resultsIn(fates, job, 'result').values()];
    const open = (['pending', 'unknown'] as const).find((result) => actual.includes(result));
    if (open) return open;
    if (waitsForNothing(job, setting) || blocksOnCancelled(job, scope, profile)) return 'pending';
    const allSucceeded = actual.every((result) => result === 'success');
    if (profile.onlyBareAlwaysRunsAfterFailedNeed && !allSucceeded && !isBareAlways(job)) return 'skipped';
    const holds = job !== setting.skipped && conditionHolds(job, leg, scope, profile);
    if (typeof holds === 'boolean') return holds ? 'runs' : 'skipped';
    if (holds === 'invalid') return bad && !bad.good.get(job)?.brokenBy ? 'unknown' : 'invalid';
    const asUsual =
      !bad || graph.needsOf(job).every((need) => fates.get(need)?.reported === bad.good.get(need)?.reported);
    return asUsual ? 'assumed' : 'unknown';
  };

  const ends = (leg: Leg | undefined, isAssumed: boolean): Result => {
    if (bad?.failure.jobs.includes(job) && (bad.failure.leg ?? leg) === leg) return 'failure';
    const actual = resultsBehind(job, fates, graph);
    const ownSteps = (changed?: readonly string[]): Result =>
      endOfSteps(
        { job, workflow: graph.workflow, scope: { ...scope, ...stepScope, matrix: matrixOf(job, leg) } },
        { actual, changed },
      ).result;
    if (!bad) {
      // A job that fails whenever it runs is there for a bad case, unless it surely runs or a skip is the cause.
      const isTelling = !isAssumed || [...actual.values()].some((result) => result !== 'success');
      return actual.size > 0 && isTelling && (looksAtResults(job) || isSummary(job)) ? ownSteps() : 'success';
    }
    const usual = resultOfLeg(bad.good, job, leg);
    // One that is red anyway stays red, and one that runs only after a failure is there to report it.
    if (usual === 'skipped' && job.steps.length > 0 && job.steps.every(doesNothingButDecide)) return ownSteps();
    if (usual !== 'success') return 'failure';
    const isChanged = (need: Job): boolean =>
      (['result', 'reported'] as const).some((which) => fates.get(need)?.[which] !== bad.good.get(need)?.[which]);
    return ownSteps(
      graph
        .needsOf(job)
        .filter(isChanged)
        .map(({ key }) => key),
    );
  };

  const started = legsOf(job).map(starts);
  const isRunning = (index: number): boolean => started[index] === 'runs' || started[index] === 'assumed';
  const mayBreak = !bad && job.steps.some(({ condition }) => condition && mayBeInvalid(condition.text));
  const brokenSteps = started.map((_, index) =>
    mayBreak && isRunning(index) ? steps()[index]?.steps.find(({ runs }) => runs === 'invalid')?.step : undefined,
  );
  const legs = started.map((start, index): Result => {
    if (start === 'invalid') return resultOfInvalidIf(job, profile);
    if (start !== 'runs' && start !== 'assumed') return start;
    return brokenSteps[index] ? 'failure' : ends(job.legs[index], start === 'assumed');
  });
  const shown = legs.map((result, index) =>
    result === 'failure' && hidesFailure(job, job.legs[index], profile) ? 'success' : result,
  );
  const [result, reported] = [overall(legs), overall(profile.needsResultIsLastLeg ? shown.slice(-1) : shown)];
  const assumed = started.includes('assumed');

  const outputs = (): Fields => {
    if (result === 'skipped' || (!job.uses && Object.keys(job.outputs).length === 0)) return noOutputs;
    if (bad) return openOutputsOf(job);
    const set = outputsOfJob(
      job,
      steps().map((leg, index) => (isRunning(index) ? leg : undefined)),
      profile,
    );
    return assumed ? orMissing(set) : set;
  };
  return {
    legs,
    result,
    reported,
    assumed,
    switchedOffBy: result === 'skipped' && !bad ? blameForSkip(job, fates, setting) : undefined,
    brokenBy: started.includes('invalid') ? job : brokenSteps.find(Boolean),
    outputs: deferredOutputs(graph.workflow, outputs),
    lineage: {
      success: ancestors.success && reported === 'success',
      failure: ancestors.failure || reported === 'failure',
    },
    scope,
    steps,
  };
}

function scopeOf(job: Job, fates: Fates, setting: RunSetting): { scope: Scope; ancestors: Fate['lineage'] } {
  const { graph, github, inputs, secrets, profile } = setting;
  const needs = graph.needsOf(job).map((need) => ({ need, key: need.key, fate: fates.get(need) }));
  const seenAmong = (some: typeof needs): Scope =>
    afterNeeds(
      new Map(some.map(({ key, fate }) => [key, fate?.reported ?? 'pending'])),
      profile.serverEvaluatesBlockedJobIf ? profile.serverExpandsNeedsStar : profile.runner.expandsNeedsStar,
      new Map(some.map(({ key, fate }) => [key, fate?.outputs])),
    );
  const told = profile.needSkippedByServerIsMissing
    ? needs.filter(({ need }) => !isSkippedByServer(need, fates, graph))
    : needs;
  const scope = told.length === needs.length ? seenAmong(needs) : { ...seenAmong(needs), needs: seenAmong(told).needs };
  const ancestors = {
    success: needs.every(({ fate }) => fate?.lineage.success),
    failure: needs.some(({ fate }) => fate?.lineage.failure),
  };
  const seesAll = profile.statusFunctionsSeeAllAncestors && job.condition;
  const status = seesAll ? { ...ancestors, cancelled: false } : scope.status;
  return { scope: { ...scope, status, github, inputs, secrets, steps: null }, ancestors };
}

/** How a job's needs ended. One that was skipped for a failure outside the needs counts as failed. */
function resultsBehind(job: Job, fates: Fates, graph: JobGraph): Results {
  const needs = graph.needsOf(job).map((need) => ({ key: need.key, ...fates.get(need) }));
  const isUnseen = needs.every(({ result }) => result !== 'failure');
  return new Map(
    needs.map(({ key, result = 'pending', lineage }) => [
      key,
      result === 'skipped' && isUnseen && lineage?.failure ? 'failure' : result,
    ]),
  );
}

function isSkippedByServer(job: Job, fates: Fates, graph: JobGraph): boolean {
  return (
    fates.get(job)?.result === 'skipped' && graph.needsOf(job).some((need) => fates.get(need)?.result !== 'success')
  );
}

/** The server leaves such a job blocked, an old runner crashes on it, and a newer one fails it. */
function resultOfInvalidIf({ needs }: Job, profile: Profile): Result {
  const isOnServer = profile.serverEvaluatesBlockedJobIf && needs.length > 0;
  return isOnServer || profile.runner.unquotedWordInIfCrashes ? 'pending' : 'failure';
}

/**
 * Gitea passes over a need that names no job, but looks at a waiting job only when another job of the run ends.
 * From 1.27 its own `success()` also crashes on the missing name.
 */
export function waitsForNothing(job: Job, { graph, profile }: Pick<RunSetting, 'graph' | 'profile'>): boolean {
  if (job.needs.every(({ key }) => graph.has(key))) return false;
  if (graph.workflow.jobs.every(({ needs }) => needs.length > 0)) return true;
  return profile.serverEvaluatesBlockedJobIf && !!job.condition?.text && !callsStatusFunction(job.condition.text);
}

function overall(legs: readonly Result[]): Result {
  return (['pending', 'failure', 'unknown', 'success'] as const).find((result) => legs.includes(result)) ?? 'skipped';
}

/** What a job's `if` can read whatever the results of its needs are. */
export function scopeForAnyResults(job: Job, fates: Fates, { graph, github, inputs }: RunSetting): Scope {
  const needs = graph.needsOf(job).map((need) => {
    const fate = fates.get(need);
    // A job that is skipped only as long as nothing fails may still run, and set its outputs.
    const outputs = fate?.result === 'skipped' && !fate.switchedOffBy ? openOutputsOf(need) : fate?.outputs;
    return [need.key, new Fields({ outputs, result: undefined }, null)] as const;
  });
  return {
    github,
    inputs,
    steps: null,
    needs: new Fields(Object.fromEntries(needs), null),
    status: { cancelled: false },
  };
}

function blameForSkip(job: Job, fates: Fates, setting: RunSetting): Job | undefined {
  const { graph, profile } = setting;
  const whatever = scopeForAnyResults(job, fates, setting);
  const outlivesSkip = profile.onlyBareAlwaysRunsAfterFailedNeed
    ? isBareAlways(job)
    : callsStatusFunction(job.condition?.text ?? '');
  const before = graph
    .needsOf(job)
    .map((need) => fates.get(need)?.switchedOffBy)
    .find(Boolean);
  // The outputs of a job that never runs are empty, so that job is the first to blame.
  if (before && !outlivesSkip) return before;
  return legsOf(job).every((leg) => conditionHolds(job, leg, whatever, profile) === false) ? job : undefined;
}
