import type { Profile } from '../profile/profile';
import { goValue } from '../yaml/go-values';
import { entriesOf, itemsOf, resolved, type YamlNode } from '../yaml/nodes';
import type { Leg } from './workflow';

/** What a leg's label is made of. */
export interface LegParts {
  /** All values as Go prints them, ordered by key. */
  readonly printed: readonly string[];
  /** The leg's own values in the order in which they are written, without those that `include` adds. */
  readonly own: readonly YamlNode[];
}

/** The label that follows a job's name and, where it is not known how the release makes it, the other one. */
export function labelsOf({ printed, own }: LegParts, profile: Profile): Pick<Leg, 'label' | 'otherLabel'> {
  const byKey = inBrackets(printed);
  const isUnknown = profile.unknown.includes('matrixSuffixFollowsGitHub');
  if (!isUnknown && !profile.matrixSuffixFollowsGitHub) return { label: byKey };
  const asWritten = inBrackets(own.flatMap(flattened));
  const [label, otherLabel] = profile.matrixSuffixFollowsGitHub ? [asWritten, byKey] : [byKey, asWritten];
  return isUnknown && label !== otherLabel ? { label, otherLabel } : { label };
}

function flattened(node: YamlNode): string[] {
  const { kind } = resolved(node);
  if (kind === 'list') return itemsOf(node).flatMap(flattened);
  if (kind === 'map') return [...entriesOf(node).values()].flatMap(({ value }) => flattened(value));
  const { type, printed } = goValue(node);
  return type === 'null' || printed === '' ? [] : [printed];
}

function inBrackets(values: readonly string[]): string {
  return values.length === 0 ? '' : `(${values.join(', ')})`;
}
