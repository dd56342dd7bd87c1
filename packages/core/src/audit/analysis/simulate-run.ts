import { callsStatusFunction } from '../../model/expressions/evaluate';
import type { Scope } from '../../model/expressions/scope';
import type { Profile } from '../../model/profile/profile';
import type { Scenario } from '../../model/pulls/scenario';
import { legsOf } from '../../model/workflows/server-expressions';
import type { Job, Leg } from '../../model/workflows/workflow';
import { afterNeeds, conditionHolds, hangsOnCancelled, hidesFailure, isBareAlways } from './job-conditions';
import type { JobGraph } from './job-graph';
import { allowancesOf, failsOn, reactionTo, type Results } from './summary-jobs';

/** `pending` is for ever. `unknown` hangs on run-time data. */
export type Result = 'success' | 'failure' | 'skipped' | 'pending' | 'unknown';

export interface Fate {
  /** One for each leg, or one for a job without a matrix. */
  readonly legs: readonly Result[];
  readonly result: Result;
  /** `needs.<job>.result`, which some releases get wrong. */
  readonly reported: Result;
  /** Its `if` is not known to hold; it is taken to. */
  readonly assumed: boolean;
  /** For a job that no outcome of any other lets run: the job whose `if` is to blame. */
  readonly switchedOffBy?: Job;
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
  readonly profile: Profile;
}

export function resultOfLeg(fates: Fates, job: Job, leg: Leg | undefined): Result {
  return fates.get(job)?.legs[leg ? job.legs.indexOf(leg) : 0] ?? 'pending';
}

/** What becomes of each job of a run: for a good pull request, or for a bad one given the good one's fates. */
export function simulateRun(setting: RunSetting, bad?: { failure: Failure; good: Fates }): Fates {
  const { graph, github, profile } = setting;
  const fates = new Map<Job, Fate>();
  const resultsIn = (source: Fates, job: Job, which: 'result' | 'reported'): Results =>
    new Map(graph.needsOf(job).map((need) => [need.key, source.get(need)?.[which] ?? 'pending']));

  const { serverEvaluatesBlockedJobIf: isOnServer, serverExpandsNeedsStar, runner } = profile;
  const stepScope: Scope = { github, starSkipsObjects: !runner.expandsNeedsStar };

  const conditionScope = (job: Job): Scope => {
    const scope = afterNeeds(
      resultsIn(fates, job, 'reported'),
      isOnServer ? serverExpandsNeedsStar : runner.expandsNeedsStar,
    );
    if (!profile.statusFunctionsSeeAllAncestors || !job.condition) return scope;
    const ancestors = [...graph.before(job)].map((each) => [each.key, fates.get(each)?.reported ?? 'pending'] as const);
    return { ...scope, status: afterNeeds(new Map(ancestors)).status };
  };

  const starts = (job: Job, leg: Leg | undefined): Result | 'runs' | 'assumed' => {
    const actual = [...resultsIn(fates, job, 'result').values()];
    const open = (['pending', 'unknown'] as const).find((result) => actual.includes(result));
    if (open) return open;
    const scope = { ...conditionScope(job), github };
    if (waitsForNothing(job, setting) || hangsOnCancelled(job, scope, profile)) return 'pending';
    const allSucceeded = actual.every((result) => result === 'success');
    if (profile.onlyBareAlwaysRunsAfterFailedNeed && !allSucceeded && !isBareAlways(job)) return 'skipped';
    const holds = conditionHolds(job, leg, scope, profile);
    if (typeof holds === 'boolean') return holds ? 'runs' : 'skipped';
    const asUsual =
      !bad || graph.needsOf(job).every((need) => fates.get(need)?.reported === bad.good.get(need)?.reported);
    return holds === 'unknown' && asUsual ? 'assumed' : 'unknown';
  };

  const ends = (job: Job, leg: Leg | undefined): Result => {
    if (bad?.failure.jobs.includes(job) && (bad.failure.leg ?? leg) === leg) return 'failure';
    const allowances = allowancesOf(job);
    if (allowances) {
      const isFine = ([key, result]: [string, string]): boolean =>
        result === 'success' || (result === 'skipped' ? allowances.skipped : allowances.failed).includes(key);
      return [...resultsIn(fates, job, 'result')].every(isFine) ? 'success' : 'failure';
    }
    const reported = resultsIn(fates, job, 'reported');
    const isAlwaysRed = (): boolean =>
      [...reported.values()].some((result) => result !== 'success') && failsOn(job, reported, stepScope);
    if (!bad) return isAlwaysRed() ? 'failure' : 'success';
    // One that is red anyway stays red, and one that runs only after a failure is there to report it.
    if (resultOfLeg(bad.good, job, leg) !== 'success') return 'failure';
    const reaction = reactionTo(job, reported, resultsIn(bad.good, job, 'reported'), stepScope);
    return ({ fails: 'failure', passes: 'success', unknown: 'unknown' } as const)[reaction];
  };

  for (const job of graph.order) {
    const usual = bad?.failure.jobs.includes(job) ? undefined : bad?.good.get(job);
    if (usual && graph.needsOf(job).every((need) => fates.get(need) === bad?.good.get(need))) {
      fates.set(job, usual);
      continue;
    }
    const started = legsOf(job).map((leg) => starts(job, leg));
    const legs = started.map((start, index) =>
      start === 'runs' || start === 'assumed' ? ends(job, job.legs[index]) : start,
    );
    const shown = legs.map((result, index) =>
      result === 'failure' && hidesFailure(job, job.legs[index], profile) ? 'success' : result,
    );
    const result = overall(legs);
    fates.set(job, {
      legs,
      result,
      reported: overall(profile.needsResultIsLastLeg ? shown.slice(-1) : shown),
      assumed: started.includes('assumed'),
      switchedOffBy: result === 'skipped' && !bad ? blameForSkip(job, fates, setting) : undefined,
    });
  }
  return fates;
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

function blameForSkip(job: Job, fates: Fates, { graph, github, profile }: RunSetting): Job | undefined {
  const whatever: Scope = { github, status: { cancelled: false } };
  if (legsOf(job).every((leg) => conditionHolds(job, leg, whatever, profile) === false)) return job;
  const outlivesSkip = profile.onlyBareAlwaysRunsAfterFailedNeed
    ? isBareAlways(job)
    : callsStatusFunction(job.condition?.text ?? '');
  return outlivesSkip
    ? undefined
    : graph
        .needsOf(job)
        .map((need) => fates.get(need)?.switchedOffBy)
        .find(Boolean);
}
