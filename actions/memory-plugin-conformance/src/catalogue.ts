import { UsageError } from '@molecule/gates-core/base';
import { formClaims } from './answer-form';
import type { Check } from './check';
import { capabilityChecks } from './checks/capabilities';
import { forgettingChecks } from './checks/forgetting';
import { healthChecks } from './checks/health';
import { namespaceChecks } from './checks/namespaces';
import { searchChecks } from './checks/search';
import { writeChecks } from './checks/writes';

/** In the order in which they run. */
export const checks: readonly Check[] = [
  ...healthChecks,
  ...namespaceChecks,
  ...writeChecks,
  ...searchChecks,
  ...forgettingChecks,
  ...capabilityChecks,
];

export const checkIds = [...new Set([...checks, ...formClaims].map(({ id }) => id))];

/** The ids that the user named, in any letter case. */
export function idsNamed(words: readonly string[]): Set<string> {
  const idOf = (word: string): string => {
    const id = checkIds.find((known) => known.toLowerCase() === word.toLowerCase());
    if (id) return id;
    throw new UsageError(`There is no check "${word}" to skip. The checks are ${checkIds.join(', ')}.`);
  };
  return new Set(words.map(idOf));
}
