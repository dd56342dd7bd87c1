import { exampleBranch, examplePath } from '../../model/workflows/example-paths';
import { isPathFilter } from '../../model/workflows/filters';
import { isPullTrigger, judgeTrigger, type TriggerVerdict } from '../../model/workflows/triggers';
import type { Trigger } from '../../model/workflows/workflow';
import type { BranchFacts } from './branch-facts';

type Target = Pick<BranchFacts, 'branch' | 'profile'>;

/** A pull request's head, as it is when the pull request is opened or after a later push. */
export interface Moment {
  readonly action: 'opened' | 'synchronize';
  readonly headBranch: string;
}

export const opened: Moment = { action: 'opened', headBranch: 'feature/example' };
export const pushedAgain: Moment = { ...opened, action: 'synchronize' };
export const moments: readonly Moment[] = [opened, pushedAgain];

/** Whether a trigger's runs post on the head of a pull request, if they start at all. */
export function concernsPulls(trigger: Trigger): boolean {
  return trigger.event === 'push' || isPullTrigger(trigger);
}

export function verdictAt(
  trigger: Trigger,
  moment: Moment,
  changedFiles: readonly string[],
  target: Target,
): TriggerVerdict {
  const event = isPullTrigger(trigger)
    ? ({ kind: 'pull', action: moment.action, targetBranch: target.branch, changedFiles } as const)
    : ({ kind: 'push', branch: moment.headBranch, changedFiles } as const);
  return judgeTrigger(trigger, event, target.profile);
}

/** Whether the trigger starts a run at that moment, leaving its path filters aside. */
export function firesAt(trigger: Trigger, moment: Moment, target: Target): boolean {
  const verdict = verdictAt(trigger, moment, [], target);
  return verdict.outcome === 'filtered' ? verdict.blame.every(isPathFilter) : verdict.outcome === 'runs';
}

function letsSomeFileThrough(trigger: Trigger, { profile }: Target): boolean {
  return !trigger.filters.some(isPathFilter) || examplePath({ through: [trigger] }, profile) !== undefined;
}

export function runsForSomePull(trigger: Trigger, target: Target): boolean {
  return moments.some((moment) => firesAt(trigger, moment, target)) && letsSomeFileThrough(trigger, target);
}

/** A moment at which none of the triggers fires, whatever the pull request changes. */
export function findGap(triggers: readonly Trigger[], target: Target): Moment | undefined {
  const pushes = triggers.filter(({ event }) => event === 'push');
  const unlucky = pushes.length > 0 ? exampleBranch({ keptOut: pushes }, target.profile) : undefined;
  const others = unlucky === undefined || unlucky === target.branch ? [] : [unlucky];
  const candidates = [
    ...moments,
    ...others.flatMap((headBranch) => moments.map((moment) => ({ ...moment, headBranch }))),
  ];
  return candidates.find((moment) => !triggers.some((trigger) => firesAt(trigger, moment, target)));
}
