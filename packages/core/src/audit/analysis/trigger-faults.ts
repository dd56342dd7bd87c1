import { likelyMeant } from '../../base/nearest';
import type { Place } from '../../base/place';
import type { Profile } from '../../model/profile/profile';
import { knownTypes } from '../../model/pulls/pull-events';
import { compileFilter } from '../../model/workflows/filters';
import { knownEvents } from '../../model/workflows/read-triggers';
import { filterKeys, firesOnAction, isPullTrigger } from '../../model/workflows/triggers';
import type { Filter, Trigger } from '../../model/workflows/workflow';
import { concernsPulls } from './ordinary-pull';

/** A mistake that keeps a trigger from ever starting a run. */
export interface TriggerFault {
  readonly place: Place;
  readonly reason: string;
  readonly fix: string;
  /** The trigger without the mistake. */
  readonly meant: Trigger;
  /** Gitea sees the event and treats it as filtered out. */
  readonly filtersOut: boolean;
}

// These never fire on Gitea either, but a workflow that also runs on GitHub has them on purpose.
const githubEvents = `merge_group repository_dispatch check_run check_suite deployment deployment_status discussion
  discussion_comment label milestone page_build public status watch branch_protection_rule`.split(/\s+/);

export function faultOf(trigger: Trigger, profile: Profile): TriggerFault | undefined {
  const { event, place, neverFires } = trigger;
  if (!knownEvents.includes(event) && !githubEvents.includes(event)) {
    const meant = likelyMeant(event, knownEvents);
    const fix = meant ? `write "${meant}"` : 'name an event that the server has, or remove this one';
    return {
      place,
      reason: `the server has no event "${event}"`,
      fix,
      meant: { ...trigger, event: meant ?? event, neverFires: undefined },
      filtersOut: false,
    };
  }
  if (!concernsPulls(trigger)) return undefined;
  if (neverFires !== undefined) {
    const fix = `put the values under a key, as in "${event}: { branches: [main] }"`;
    return { place, reason: neverFires, fix, meant: { ...trigger, neverFires: undefined }, filtersOut: false };
  }
  const faults = trigger.filters.flatMap((filter) => {
    const fault = filterFault(filter, trigger, profile);
    return fault ? [{ ...fault, filter }] : [];
  });
  const [first] = faults;
  const filters = trigger.filters.flatMap(
    (filter) => faults.find((fault) => fault.filter === filter)?.meant ?? [filter],
  );
  const filtersOut = faults.every(({ filter }) => filter.key !== 'types' || !isPullTrigger(trigger));
  return (
    first && {
      place: first.filter.place,
      reason: first.reason,
      fix: first.fix,
      meant: { ...trigger, filters },
      filtersOut,
    }
  );
}

function filterFault(
  filter: Filter,
  trigger: Trigger,
  profile: Profile,
): (Pick<TriggerFault, 'reason' | 'fix'> & { meant: Filter[] }) | undefined {
  const known = filterKeys[isPullTrigger(trigger) ? 'pull' : 'push'];
  if (!known.includes(filter.key)) {
    const meant = likelyMeant(filter.key, known);
    return {
      reason: `${trigger.event} has no filter "${filter.key}"`,
      fix: meant ? `write "${meant}"` : 'remove the key',
      meant: meant ? [{ ...filter, key: meant }] : [],
    };
  }
  if (filter.key === 'types') {
    if (knownTypes.some((action) => firesOnAction(trigger, action, profile))) return undefined;
    const meant = likelyMeant(filter.values[0] ?? '', knownTypes);
    return {
      reason: 'the server has none of these types',
      fix: meant ? `write "${meant}"` : 'use `opened`, `synchronize` and `reopened`',
      meant: [meant ? { ...filter, values: [meant] } : filter],
    };
  }
  const compiled = compileFilter(filter, profile);
  if (!('invalid' in compiled)) return undefined;
  return {
    reason: `the pattern "${compiled.pattern}" does not compile (${compiled.invalid})`,
    fix: 'correct the pattern',
    meant: [{ ...filter, values: filter.values.map((value) => value.replace(/[[\]{}+?\\]/g, '')) }],
  };
}
