import { oncePerObject, oncePerText } from '../../base/once';
import type { Profile } from '../profile/profile';
import { compileActFilter } from './act-filter';
import { compileGobwasGlob } from './gobwas-glob';
import type { InvalidPattern, Matcher } from './matcher';
import { compileRegexpGlob } from './regexp-glob';

/** A glob in the dialect of a release. With `inSegments`, `*` and `?` stop at any of the `borders`. */
export function compileGlob(
  pattern: string,
  profile: Profile,
  inSegments: boolean,
  borders = '/',
): Matcher | InvalidPattern {
  if (!profile.patternsAreRegexGlobs) return compileGobwasGlob(pattern, inSegments, borders);
  return compileRegexpGlob(pattern, { inSegments, borders, refusesUnclosedBrace: profile.unclosedBraceIsInvalid });
}

/** An entry of a trigger's `types`. Most workflows have the same few, and each is asked about many events. */
export function compileTypeGlob(type: string, profile: Profile): Matcher | InvalidPattern {
  return typeGlobsOf(profile)(type);
}

const typeGlobsOf = oncePerObject((profile: Profile) => oncePerText((type) => compileGlob(type, profile, true)));

export interface FilterPattern {
  /** It starts with `!`, which `matcher` leaves out. */
  readonly negated: boolean;
  readonly matcher: Matcher;
}

/** One entry of a branch, tag or path filter, in the dialect of a release. */
export function compileFilterPattern(pattern: string, profile: Profile): FilterPattern | InvalidPattern {
  const negated = pattern.startsWith('!');
  const body = negated ? pattern.slice(1) : pattern;
  // From 1.27 the `!` counts as what precedes a leading `**/`, which then keeps its slash.
  const glob = negated ? body.replace(/^\*\*\//, '**\\/') : body;
  const matcher = profile.filtersAreGlobs
    ? compileRegexpGlob(glob, { inSegments: true, asFilter: true, refusesUnclosedBrace: true })
    : compileActFilter(body);
  return 'invalid' in matcher ? matcher : { negated, matcher };
}
