import type { PostedContext } from '../../model/workflows/contexts';
import type { Job, Trigger, Workflow } from '../../model/workflows/workflow';
import type { BranchFacts } from './branch-facts';
import type { Dormant } from './dormant';
import type { DroppedPattern, Requirement } from './requirements';
import type { Run } from './runs';
import type { Failure, Fates } from './simulate-run';

/** A failure that does not stop the merge. */
export interface Escape {
  readonly failure: Failure;
  readonly run: Run;
  readonly fates: Fates;
  /** A required context is red all the same, and this green one hides it. */
  readonly hidden?: { readonly red: PostedContext; readonly green: PostedContext; readonly requirement: Requirement };
  /** A required job whose result depends on run-time data, so that the merge may be stopped after all. */
  readonly unsure?: Job;
}

export interface CappedSearch {
  readonly run: Run;
  /** The job whose `if` reads the results. */
  readonly job: Job;
  readonly among: readonly Job[];
}

/** What the rules share: who posts what, what is required, and what becomes of the jobs. */
export interface Analysis extends BranchFacts {
  /** The workflows that Gitea runs. */
  readonly live: readonly Workflow[];
  readonly dormant: readonly Dormant[];
  /** Every context of the live workflows, for any event. */
  readonly contexts: readonly PostedContext[];
  readonly requirements: readonly Requirement[];
  readonly dropped: readonly DroppedPattern[];
  /** A filtered workflow posts `skipped` for the required contexts. */
  readonly filteredPostsSkipped: boolean;
  requirementsOf(poster: PostedContext): readonly Requirement[];
  runs(): readonly Run[];
  /** The run that a trigger starts, and those of the workflows that it calls. */
  runsStartedBy(trigger: Trigger): readonly Run[];
  /** The required contexts that the job posts on ordinary pull requests. */
  requiredPostersOf(job: Job): readonly PostedContext[];
  /** The contexts of a requirement that ordinary pull requests get. */
  runningPostersOf(requirement: Requirement): readonly PostedContext[];
  /** For each requirement that only some changes get posted: the triggers, all with path filters, that post it. */
  filteredTriggers(): readonly ReadonlySet<Trigger>[];
  /** Whether the merge goes through after this failure in these runs of one workflow file. */
  escapeOf(failure: Failure, runs: readonly Run[]): Escape | undefined;
  /** The failures that do not stop a merge, of jobs that are required or that a required job needs. */
  escapes(): readonly Escape[];
  /** Where there are too many jobs to try every combination of their failures. */
  cappedSearches(): readonly CappedSearch[];
}

export function isRequired(job: Job, analysis: Analysis): boolean {
  return analysis.requiredPostersOf(job).length > 0;
}

export function triggersOf(posters: readonly PostedContext[]): Trigger[] {
  return [...new Set(posters.map(({ trigger }) => trigger))];
}

/** The required patterns that match any of these contexts. */
export function patternsMatching(posters: readonly PostedContext[], analysis: Analysis): string[] {
  return [...new Set(posters.flatMap((poster) => analysis.requirementsOf(poster)).map(({ pattern }) => pattern))];
}

/** The required patterns of these jobs of a run, and of the jobs that need them. */
export function patternsBehind(jobs: readonly Job[], run: Run, analysis: Analysis): string[] {
  const reached = new Set([...jobs, ...run.graph.after(...jobs)]);
  const inOwnFile = [...reached].flatMap((job) => analysis.requiredPostersOf(job));
  const { caller, trigger } = run;
  const calling = caller && analysis.runsStartedBy(trigger).find((each) => !each.caller);
  return [
    ...new Set([
      ...patternsMatching(inOwnFile, analysis),
      ...(calling ? patternsBehind([caller], calling, analysis) : []),
    ]),
  ];
}
