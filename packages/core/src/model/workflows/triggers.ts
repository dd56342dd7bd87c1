import { compileTypeGlob } from '../patterns/glob';
import type { Profile } from '../profile/profile';
import { defaultTypes } from '../pulls/pull-events';
import { isBranchFilter, isPathFilter, isTagFilter, letsThrough } from './filters';
import type { Filter, Trigger } from './workflow';

export type PushEvent = { readonly kind: 'push'; readonly changedFiles: readonly string[] } & (
  { readonly branch: string; readonly tag?: undefined } | { readonly tag: string; readonly branch?: undefined }
);

export interface PullEvent {
  readonly kind: 'pull';
  /** As `types` names it: `opened`, `synchronize`, `labeled`. */
  readonly action: string;
  readonly targetBranch: string;
  readonly changedFiles: readonly string[];
}

export type TriggerVerdict =
  { readonly outcome: 'runs' | 'not-applicable' } | { readonly outcome: 'filtered'; readonly blame: readonly Filter[] };

const pathAndBranchKeys = ['branches', 'branches-ignore', 'paths', 'paths-ignore'];

/** The filter keys that Gitea knows for a push or a pull request. With any other key the trigger never matches. */
export const filterKeys: Readonly<Record<(PushEvent | PullEvent)['kind'], readonly string[]>> = {
  push: [...pathAndBranchKeys, 'tags', 'tags-ignore'],
  pull: [...pathAndBranchKeys, 'types'],
};

export function isPullTrigger({ event }: Trigger): boolean {
  return event === 'pull_request' || event === 'pull_request_target';
}

/** Whether an event starts a trigger's workflow, is kept out by its filters, or is not its concern. */
export function judgeTrigger(trigger: Trigger, event: PushEvent | PullEvent, profile: Profile): TriggerVerdict {
  const applies = event.kind === 'push' ? trigger.event === 'push' : firesOnAction(trigger, event.action, profile);
  if (!applies || trigger.neverFires !== undefined) return { outcome: 'not-applicable' };
  const blame = event.kind === 'push' ? failingOnPush(trigger, event, profile) : failingOnPull(trigger, event, profile);
  return blame.length === 0 ? { outcome: 'runs' } : { outcome: 'filtered', blame };
}

/** Whether a pull request trigger's `types` include an action. */
export function firesOnAction(trigger: Trigger, action: string, profile: Profile): boolean {
  if (!isPullTrigger(trigger)) return false;
  const types = trigger.filters.find(({ key }) => key === 'types');
  if (!types) return defaultTypes.includes(action);
  return types.values.some((type) => {
    const glob = compileTypeGlob(type, profile);
    return !('invalid' in glob) && glob.matches(action);
  });
}

function failingOnPull({ filters }: Trigger, event: PullEvent, profile: Profile): Filter[] {
  return filters.filter((filter) => {
    if (isBranchFilter(filter)) return !letsThrough(filter, [event.targetBranch], profile);
    if (isPathFilter(filter)) return !letsThrough(filter, event.changedFiles, profile);
    return filter.key !== 'types';
  });
}

function failingOnPush({ filters }: Trigger, event: PushEvent, profile: Profile): Filter[] {
  const isTag = event.tag !== undefined;
  const [isOwnKind, isOtherKind] = isTag ? [isTagFilter, isBranchFilter] : [isBranchFilter, isTagFilter];
  const failing = filters.filter((filter) => {
    if (isOwnKind(filter)) return !letsThrough(filter, [event.tag ?? event.branch], profile);
    if (!isPathFilter(filter)) return true;
    return !(isTag && profile.tagPushIgnoresPathFilters) && !letsThrough(filter, event.changedFiles, profile);
  });
  // With filters for both branches and tags, Gitea ignores exactly one failing key, however many the other kind has.
  const ignored = filters.some(isOwnKind) ? failing.find(isOtherKind) : undefined;
  return failing.filter((filter) => filter !== ignored);
}
