import { bringsHead, type PullEventName } from './pull-events';

/** The life of one pull request: where it comes from, and what happens to it. */
export interface Scenario {
  readonly headBranch: string;
  readonly fromFork?: boolean;
  /** Where it matters which files the pull request changes. */
  readonly changedFiles?: readonly string[];
  /** In order. The first is `opened`. */
  readonly events: readonly PullEventName[];
}

export const opened: Scenario = { headBranch: 'feature/example', events: ['opened'] };
export const pushedAgain: Scenario = { ...opened, events: ['opened', 'synchronized'] };

/** What happens to nearly every pull request. */
export const usualScenarios: readonly Scenario[] = [opened, pushedAgain];

export function isPushedAgain({ events }: Scenario): boolean {
  return events.includes('synchronized');
}

/** The events whose runs post on the last head: the one that brought it, and those after. */
export function eventsOnHead({ events }: Scenario): readonly PullEventName[] {
  return events.slice(events.findLastIndex(bringsHead));
}
