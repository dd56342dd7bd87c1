import type { Profile } from '../profile/profile';

/** One thing that happens to a pull request, as the server tells it to workflows. */
interface PullEventKind {
  /** The word under a trigger's `types`. */
  readonly type: string;
  /** `github.event.action`, which is not always that word. */
  readonly action: string;
  /** The pull request has a new head afterwards, with no status on it. */
  readonly bringsHead?: boolean;
}

export const pullEvents = {
  opened: { type: 'opened', action: 'opened', bringsHead: true },
  synchronized: { type: 'synchronize', action: 'synchronized', bringsHead: true },
  reopened: { type: 'reopened', action: 'reopened' },
  edited: { type: 'edited', action: 'edited' },
  // Taking `WIP:` out of the title makes a draft ready. There is no `ready_for_review`.
  readied: { type: 'edited', action: 'edited' },
  labeled: { type: 'labeled', action: 'label_updated' },
} as const satisfies Record<string, PullEventKind>;

export type PullEventName = keyof typeof pullEvents;

export function bringsHead(event: PullEventName): boolean {
  return 'bringsHead' in pullEvents[event];
}

/** Whether the runs for an event exist, and post statuses, on this release. */
export function postsStatuses(event: PullEventName, profile: Profile): boolean {
  if (event === 'readied') return profile.titleEditsStartRuns;
  return event !== 'labeled' || profile.labelEventsPostStatuses;
}

/** The words under `types` for the events that can bring a pull request its head. */
export const headTypes: readonly string[] = [pullEvents.opened.type, pullEvents.synchronized.type];

/** What a trigger without `types` runs for. */
export const defaultTypes: readonly string[] = [
  pullEvents.opened.type,
  pullEvents.reopened.type,
  pullEvents.synchronized.type,
];

/** The types whose runs post a status on every release, and that a skip string stops. */
export const mainTypes: readonly string[] = [...defaultTypes, pullEvents.edited.type, 'closed'];

/** Every word that the server matches against `types`. */
export const knownTypes: readonly string[] = [
  ...mainTypes,
  ...'assigned unassigned review_requested review_request_removed milestoned demilestoned labeled unlabeled'.split(' '),
];
