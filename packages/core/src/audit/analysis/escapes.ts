import { groupBy } from '../../base/group-by';
import { oncePerKey } from '../../base/once';
import { functionsIn, referencesIn } from '../../model/expressions/inspect';
import type { PostedContext } from '../../model/workflows/contexts';
import type { Job } from '../../model/workflows/workflow';
import type { Analysis, Escape } from './analysis';
import type { Requirement } from './requirements';
import type { Run } from './runs';
import { resultOfLeg, type Failure } from './simulate-run';

const mostCombinedJobs = 8;

export function findEscapes(analysis: Analysis): Escape[] {
  return [...groupBy(analysis.runs(), ({ graph }) => graph)].flatMap(([graph, runs]) => {
    const required = graph.workflow.jobs.filter((job) => analysis.requiredPostersOf(job).length > 0);
    const needed = graph.before(...required);
    const guarded = graph.order.filter((job) => needed.has(job) || required.includes(job));
    const singles = guarded.flatMap((job) => {
      const legs = job.legs.length > 1 ? job.legs : [];
      return firstEscape(
        [undefined, ...legs].map((leg) => ({ jobs: [job], leg })),
        runs,
        analysis,
      );
    });
    if (singles.length > 0 || !guarded.some(weighsResults)) return singles;
    const pool = guarded.filter((job) => !required.includes(job)).slice(0, mostCombinedJobs);
    return firstEscape(combinations(pool), runs, analysis);
  });
}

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

  return (failure, runs) => {
    const brokenIn = (run: Run): PostedContext[] =>
      failure.jobs
        .flatMap((job) => (failure.leg ? byLeg(run).get(failure.leg) : byJob(run).get(job)) ?? [])
        .filter(({ job, leg }) => resultOfLeg(run.fates(), job, leg) === 'success');
    // A job whose own red context stops the merge needs no simulation: more red can only hide less.
    if (failure.jobs.length === 1 && !hiding(new Set(runs.flatMap(brokenIn)))) return undefined;
    const failing = runs.filter((run) => brokenIn(run).length > 0);
    const run =
      failing.find(({ posters }) => posters.some((poster) => analysis.requirementsOf(poster).length > 0)) ?? failing[0];
    if (!run || (run.caller && reachesRequired(run, analysis))) return undefined;

    const outcomes = failing.map((each) => ({ each, fates: each.fatesAfter(failure) }));
    const postersIn = (...results: string[]): PostedContext[] =>
      outcomes.flatMap(({ each, fates }) =>
        each.posters.filter(({ job, leg }) => results.includes(resultOfLeg(fates, job, leg))),
      );
    const hidden = hiding(
      new Set([...postersIn('failure', 'pending'), ...calledBy(postersIn('failure', 'pending', 'skipped'), analysis)]),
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

function firstEscape(failures: readonly Failure[], runs: readonly Run[], analysis: Analysis): Escape[] {
  for (const failure of failures) {
    const escape = analysis.escapeOf(failure, runs);
    if (escape) return [escape];
  }
  return [];
}

/** Only an `if` that weighs results can let two failures through where it stops each alone. */
function weighsResults({ condition }: Job): boolean {
  const text = condition?.text ?? '';
  return referencesIn(text).some((path) => path.endsWith('.result')) || functionsIn(text).includes('failure');
}

function combinations(jobs: readonly Job[]): Failure[] {
  const subsets = jobs.reduce<Job[][]>((found, job) => [...found, ...found.map((subset) => [...subset, job])], [[]]);
  return subsets
    .filter(({ length }) => length > 1)
    .sort((a, b) => a.length - b.length)
    .map((subset) => ({ jobs: subset }));
}
