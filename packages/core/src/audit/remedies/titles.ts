import { listed, quoted } from '../../base/wording';

export const mostPatternsInTitle = 3;

/** Names in backticks, all of them: "`a`, `b` and `c`". */
export function named(...names: readonly string[]): string {
  return listed(
    names.map((name) => `\`${name}\``),
    Infinity,
  );
}

/** A report prints a longer list of patterns one to a line. */
export function namedPatterns(patterns: readonly string[]): string {
  return patterns.length > mostPatternsInTitle
    ? `the ${patterns.length} listed patterns`
    : listed(patterns.map(quoted));
}
