import { groupBy } from '../../base/group-by';
import { oncePerKey } from '../../base/once';
import type { Scenario } from '../../model/pulls/scenario';
import type { PostedContext } from '../../model/workflows/contexts';
import type { Analysis, Escape } from './analysis';
import { missedWhenSkipped } from './deferred-jobs';
import { fileScenariosOf } from './file-scenarios';
import type { Requirement } from './requirements';
import type { Run } from './runs';
import { resultOfLeg, type Failure } from './simulate-run';

/** Judges a failure in all the runs of one workflow file. The order of statuses is taken to be the worst one. */
export function failureJudge(analysis: Analysis): Analysis['escapeOf'] {
  const { profile, protection } = analysis;
  const firstMatchOnly = profile.judgesFirstMatchOnly && !!protection?.patterns.length;
  const rowOf = ({ context, workflow }: PostedContext): string =>
    profile.sharedContextsOverwrite ? context : `${workflow.file}\0${context}`;
  const rowsOf = oncePerKey((requirement: Requirement) => groupBy(analysis.runningPostersOf(requirement), rowOf));

  /** How each red context is hidden, or `undefined` if one is not. */
  const hiding = (red: ReadonlySet<PostedContext>): NonNullable<Escape['hidden']>[] | undefined => {
    const isGreen = (poster: PostedContext): boolean => !red.has(poster);
    const hidden: NonNullable<Escape['hidden']>[] = [];
    for (const poster of red) {
      for (const requirement of analysis.requirementsOf(poster)) {
        const twin = rowsOf(requirement).get(rowOf(poster))?.find(isGreen);
        const green = twin ?? (firstMatchOnly ? analysis.runningPostersOf(requirement).find(isGreen) : undefined);
        if (!green) return undefined;
        hidden.push({ red: poster, green, requirement });
      }
    }
    return hidden;
  };

  const byJob = oncePerKey((run: Run) => groupBy(run.posters, ({ job }) => job));
  const byLeg = oncePerKey((run: Run) => groupBy(run.posters, ({ leg }) => leg));

  const countedIn = oncePerKey((run: Run) =>
    run.posters.filter((poster) => poster.job.called || analysis.requirementsOf(poster).length > 0),
  );

  /** `chosen` gives one of the runs another scenario than its first. */
  const judge = (
    failure: Failure,
    runs: readonly Run[],
    chosen?: { run: Run; scenario: Scenario },
  ): Escape | undefined => {
    const scenarioOf = (run: Run): Scenario => (run === chosen?.run ? chosen.scenario : run.scenario);
    const brokenIn = (run: Run): PostedContext[] =>
      failure.jobs
        .flatMap((job) => (failure.leg ? byLeg(run).get(failure.leg) : byJob(run).get(job)) ?? [])
        .filter(({ job, leg }) => resultOfLeg(run.fates(scenarioOf(run)), job, leg) === 'success');
    // A job whose own red context stops the merge needs no simulation: more red can only hide less.
    if (failure.jobs.length === 1 && !hiding(new Set(runs.flatMap(brokenIn)))) return undefined;
    const failing = runs.filter((run) => brokenIn(run).length > 0);
    const run =
      failing.find(({ posters }) => posters.some((poster) => analysis.requirementsOf(poster).length > 0)) ?? failing[0];
    if (!run || (run.caller && reachesRequired(run, analysis))) return undefined;

    const outcomes = failing.map((each) => ({ each, fates: each.fatesAfter(failure, scenarioOf(each)) }));
    const postersIn = (...results: string[]): PostedContext[] =>
      outcomes.flatMap(({ each, fates }) =>
        countedIn(each).filter(({ job, leg }) => results.includes(resultOfLeg(fates, job, leg))),
      );
    const hidden = hiding(
      new Set([
        ...postersIn('failure', 'pending'),
        ...missedWhenSkipped(postersIn('skipped'), analysis),
        ...calledBy(postersIn('failure', 'pending', 'skipped'), analysis),
      ]),
    );
    const unsure = postersIn('unknown').find((poster) => analysis.requirementsOf(poster).length > 0)?.job;
    const fates = outcomes.find(({ each }) => each === run)?.fates ?? run.fates();
    return (
      hidden && {
        failure,
        run,
        fates,
        hidden: hidden.find(({ red }) => failure.jobs.includes(red.job)) ?? hidden[0],
        unsure,
      }
    );
  };

  return (failure, runs) => {
    const escape = judge(failure, runs);
    if (!escape?.unsure) return escape;
    // What is open may be only which files the pull request changes, and each choice of files can be tried.
    const { run } = escape;
    const reaching = fileScenariosOf(run, analysis).filter((scenario) =>
      failure.jobs.every((job) => run.fates(scenario).get(job)?.result === 'success'),
    );
    const escapes = reaching.flatMap((scenario) => judge(failure, runs, { run, scenario }) ?? []);
    return reaching.length === 0 ? escape : (escapes.find(({ unsure }) => !unsure) ?? escapes[0]);
  };
}

/** A called job's failure is also its caller's, which is judged with the calling workflow. */
function reachesRequired({ caller, trigger }: Run, analysis: Analysis): boolean {
  const graph = analysis.runsStartedBy(trigger).find((run) => !run.caller)?.graph;
  return (
    !!caller && [caller, ...(graph?.after(caller) ?? [])].some((job) => analysis.requiredPostersOf(job).length > 0)
  );
}

/** The jobs of a called workflow fail with their caller, and are never posted if it is skipped. */
function calledBy(callers: readonly PostedContext[], analysis: Analysis): PostedContext[] {
  return callers
    .filter(({ job }) => job.called)
    .flatMap(({ job, trigger }) =>
      analysis.runsStartedBy(trigger).flatMap(({ posters }) => posters.filter(({ caller }) => caller === job)),
    );
}
