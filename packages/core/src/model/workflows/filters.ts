import { compileFilterPattern, type FilterPattern } from '../patterns/glob';
import type { Profile } from '../profile/profile';
import type { Filter } from './workflow';

/** An entry of a filter that does not compile, so that the filter lets nothing through. */
export interface InvalidFilter {
  readonly pattern: string;
  readonly invalid: string;
}

/** What a filter says, wherever it is written. */
export type FilterValues = Pick<Filter, 'key' | 'values'>;

// A filter belongs to a workflow that was read for one profile, but an upgrade is judged by asking another.
const compiled = new WeakMap<FilterValues, { profile: Profile; patterns: FilterPattern[] | InvalidFilter }>();

export function isPathFilter({ key }: Filter): boolean {
  return key === 'paths' || key === 'paths-ignore';
}

export function isBranchFilter({ key }: Filter): boolean {
  return key === 'branches' || key === 'branches-ignore';
}

export function isTagFilter({ key }: Filter): boolean {
  return key === 'tags' || key === 'tags-ignore';
}

/** Whether a branch, tag or path filter lets an event with these names through. One name is enough. */
export function letsThrough(filter: FilterValues, names: readonly string[], profile: Profile): boolean {
  const patterns = compileFilter(filter, profile);
  if ('invalid' in patterns) return false;
  if (patterns.length === 0) return true;
  if (filter.key.endsWith('-ignore')) {
    // Here `!p` does not undo an earlier entry: it ignores whatever `p` does not match.
    return names.some((name) => patterns.every(({ negated, matcher }) => matcher.matches(name) === negated));
  }
  return names.some((name) => patterns.findLast(({ matcher }) => matcher.matches(name))?.negated === false);
}

export function compileFilter(filter: FilterValues, profile: Profile): readonly FilterPattern[] | InvalidFilter {
  const known = compiled.get(filter);
  if (known?.profile === profile) return known.patterns;
  const patterns = compileAll(filter.values, profile);
  compiled.set(filter, { profile, patterns });
  return patterns;
}

function compileAll(values: readonly string[], profile: Profile): FilterPattern[] | InvalidFilter {
  const patterns: FilterPattern[] = [];
  for (const pattern of values) {
    const result = compileFilterPattern(pattern, profile);
    if ('invalid' in result) return { pattern, invalid: result.invalid };
    patterns.push(result);
  }
  return patterns;
}
