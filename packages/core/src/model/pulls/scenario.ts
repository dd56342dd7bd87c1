import { bringsHead, type PullEventName } from './pull-events';

/** The life of one pull request: where it comes from, and what happens to it. */
export interface Scenario {
  readonly headBranch: string;
  readonly fromFork?: boolean;
  /** Where it matters who opens it. */
  readonly author?: string;
  /** The label that `labeled` adds. */
  readonly label?: string;
  /** Where it matters which files the pull request changes. */
  readonly changedFiles?: readonly string[];
  /** In order. The first is `opened`. A pull request that is `readied` was opened as a draft. */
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

/** The pull request as it stands when one of its events happens. */
export function stateAt({ events, label }: Scenario, event: PullEventName): { isDraft: boolean; labels: string[] } {
  const past = events.slice(0, events.indexOf(event) + 1);
  return {
    isDraft: events.includes('readied') && !past.includes('readied'),
    labels: past.includes('labeled') ? [label ?? 'example'] : [],
  };
}

/** What happens, in order: "open it as a draft, then remove `WIP:` from its title". */
export function storyOf({ events, label }: Scenario): string {
  const words: Record<PullEventName, string> = {
    opened: events.includes('readied') ? 'open it as a draft' : 'open it',
    synchronized: 'push to it again',
    reopened: 'close and reopen it',
    edited: 'edit its description',
    readied: 'remove `WIP:` from its title',
    labeled: label === undefined ? 'add any label' : `add the label "${label}"`,
  };
  return events.map((event) => words[event]).join(', then ');
}
