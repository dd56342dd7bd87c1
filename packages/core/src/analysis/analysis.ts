import { groupBy } from '../group-by';
import { once, oncePerKey } from '../once';
import { contextsOf, type PostedContext } from '../workflows/contexts';
import { isPathFilter } from '../workflows/filters';
import type { Job, Trigger, Workflow } from '../workflows/workflow';
import type { BranchFacts } from './branch-facts';
import { splitDormant, type Dormant } from './dormant';
import { failureJudge, findEscapes, type Escape } from './escapes';
import { readRequirements, type DroppedPattern, type Requirement } from './requirements';
import { runsOf, type Run } from './runs';
import type { Failure } from './simulate-run';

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
}

export function analyse(facts: BranchFacts): Analysis {
  const { live, dormant } = splitDormant(facts);
  const contexts = live.flatMap((workflow) => contextsOf(workflow, facts.profile));
  const { requirements, dropped } = readRequirements(facts, live, contexts, dormant);
  const pairs = requirements.flatMap((requirement) => requirement.posters.map((poster) => ({ poster, requirement })));
  const byPoster = groupBy(pairs, ({ poster }) => poster);
  const runs = once(() => runsOf(contexts, facts));
  const running = once(() => groupBy(runs(), ({ trigger }) => trigger));
  const judge = once(() => failureJudge(analysis));
  const isRunning = ({ trigger }: PostedContext): boolean => running().has(trigger);
  const requiredByJob = once(() => groupBy([...byPoster.keys()].filter(isRunning), ({ job }) => job));

  const analysis: Analysis = {
    ...facts,
    live,
    dormant,
    contexts,
    requirements,
    dropped,
    filteredPostsSkipped: facts.profile.filteredWorkflowsPostSkipped && !!facts.protection?.patterns.length,
    requirementsOf: (poster) => byPoster.get(poster)?.map(({ requirement }) => requirement) ?? [],
    runs,
    runsStartedBy: (trigger) => running().get(trigger) ?? [],
    requiredPostersOf: (job) => requiredByJob().get(job) ?? [],
    runningPostersOf: oncePerKey((requirement: Requirement) => requirement.posters.filter(isRunning)),
    filteredTriggers: once(() =>
      requirements
        .map((requirement) => triggersOf(analysis.runningPostersOf(requirement)))
        .filter((triggers) => triggers.every(({ filters }) => filters.some(isPathFilter)))
        .map((triggers) => new Set(triggers)),
    ),
    escapeOf: (failure, among) => judge()(failure, among),
    escapes: once(() => findEscapes(analysis)),
  };
  return analysis;
}

export function isRequired(job: Job, analysis: Analysis): boolean {
  return analysis.requiredPostersOf(job).length > 0;
}

export function triggersOf(posters: readonly PostedContext[]): Trigger[] {
  return [...new Set(posters.map(({ trigger }) => trigger))];
}
