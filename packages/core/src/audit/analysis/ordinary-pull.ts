import type { Profile } from '../../model/profile/profile';
import { postsStatuses, pullEvents, type PullEventName } from '../../model/pulls/pull-events';
import { eventsOnHead, usualScenarios, type Scenario } from '../../model/pulls/scenario';
import { exampleBranch, examplePath } from '../../model/workflows/example-paths';
import { isPathFilter } from '../../model/workflows/filters';
import { firesOnAction, isPullTrigger, judgeTrigger, type TriggerVerdict } from '../../model/workflows/triggers';
import type { Trigger } from '../../model/workflows/workflow';
import type { BranchFacts } from './branch-facts';

type Target = Pick<BranchFacts, 'branch' | 'profile'>;

/** Whether a trigger's runs post on the head of a pull request, if they start at all. */
export function concernsPulls(trigger: Trigger): boolean {
  return trigger.event === 'push' || isPullTrigger(trigger);
}

/** What the scenario's events make of a trigger on the last head: one event that starts it is enough. */
export function verdictAt(
  trigger: Trigger,
  scenario: Scenario,
  changedFiles: readonly string[],
  { branch, profile }: Target,
): TriggerVerdict {
  if (!isPullTrigger(trigger)) {
    // A push to a fork runs in the fork.
    if (scenario.fromFork) return { outcome: 'not-applicable' };
    return judgeTrigger(trigger, { kind: 'push', branch: scenario.headBranch, changedFiles }, profile);
  }
  const action = pullEvents[lastEventFor(trigger, scenario, profile)].type;
  return judgeTrigger(trigger, { kind: 'pull', action, targetBranch: branch, changedFiles }, profile);
}

/** The event that starts the last run of this trigger. If none starts it, the one that brought the head. */
export function lastEventFor(trigger: Trigger, scenario: Scenario, profile: Profile): PullEventName {
  const events = eventsOnHead(scenario).filter((event) => postsStatuses(event, profile));
  return events.findLast((event) => firesOnAction(trigger, pullEvents[event].type, profile)) ?? events[0] ?? 'opened';
}

/** Whether the trigger starts a run in that scenario, leaving its path filters aside. */
export function firesAt(trigger: Trigger, scenario: Scenario, target: Target): boolean {
  const verdict = verdictAt(trigger, scenario, [], target);
  return verdict.outcome === 'filtered' ? verdict.blame.every(isPathFilter) : verdict.outcome === 'runs';
}

function letsSomeFileThrough(trigger: Trigger, { profile }: Target): boolean {
  return !trigger.filters.some(isPathFilter) || examplePath({ through: [trigger] }, profile) !== undefined;
}

export function runsForSomePull(trigger: Trigger, target: Target): boolean {
  return usualScenarios.some((scenario) => firesAt(trigger, scenario, target)) && letsSomeFileThrough(trigger, target);
}

/** A scenario in which none of the triggers fires, whatever the pull request changes. */
export function findGap(triggers: readonly Trigger[], target: Target): Scenario | undefined {
  const pushes = triggers.filter(({ event }) => event === 'push');
  const excludedBranch = pushes.length > 0 ? exampleBranch({ keptOut: pushes }, target.profile) : undefined;
  const others = excludedBranch === undefined || excludedBranch === target.branch ? [] : [excludedBranch];
  const candidates = [
    ...usualScenarios,
    ...others.flatMap((headBranch) => usualScenarios.map((scenario) => ({ ...scenario, headBranch }))),
  ];
  return candidates.find((scenario) => !triggers.some((trigger) => firesAt(trigger, scenario, target)));
}
