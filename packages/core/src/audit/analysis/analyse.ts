import { groupBy } from '../../base/group-by';
import { once, oncePerKey } from '../../base/once';
import { contextsOf, type PostedContext } from '../../model/workflows/contexts';
import { isPathFilter } from '../../model/workflows/filters';
import { triggersOf, type Analysis } from './analysis';
import type { BranchFacts } from './branch-facts';
import { splitDormant } from './dormant';
import { findEscapes } from './escape-search';
import { failureJudge } from './escapes';
import { readRequirements, type Requirement } from './requirements';
import { runsOf } from './runs';

export function analyse(facts: BranchFacts): Analysis {
  const { live, dormant } = splitDormant(facts);
  const contexts = live.flatMap((workflow) => contextsOf(workflow, facts.profile, facts.branch));
  const { requirements, dropped } = readRequirements(facts, live, contexts, dormant);
  const pairs = requirements.flatMap((requirement) => requirement.posters.map((poster) => ({ poster, requirement })));
  const byPoster = groupBy(pairs, ({ poster }) => poster);
  const runs = once(() => runsOf(contexts, facts));
  const running = once(() => groupBy(runs(), ({ trigger }) => trigger));
  const judge = once(() => failureJudge(analysis));
  const search = once(() => findEscapes(analysis));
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
    escapes: () => search().escapes,
    cappedSearches: () => search().capped,
  };
  return analysis;
}
