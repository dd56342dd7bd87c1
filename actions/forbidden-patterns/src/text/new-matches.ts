import type { Rule } from '../policy';
import { addedLines, surplusLines } from './added-lines';
import { comparableLines } from './content';
import { bannedLines, type Match } from './search';
import { differingSpans } from './spans';

/** Those of a file's matches that stand on lines which a diff shows as added. */
export function onAddedLines(matches: readonly Match[], before: Buffer, after: Buffer): Match[] {
  const added = addedLines(comparableLines(before), comparableLines(after));
  return matches.filter(({ index }) => added.has(index));
}

/** For a large file: the banned lines that it now holds more often. Only the parts that differ are searched. */
export function surplusMatches(rules: readonly Rule[], before: Buffer, after: Buffer): Match[] {
  const spans = differingSpans(before, after);
  const matches = bannedLines(rules, after, { spans: spans.after });
  const broken = rules.filter((rule) => matches.some((match) => match.rule === rule));
  const old = bannedLines(broken, before, { spans: spans.before });
  const keyOf = ({ rule, text }: Match): string => `${rule.id} ${text.normalize()}`;
  const surplus = surplusLines(old.map(keyOf), matches.map(keyOf));
  return matches.filter((_match, index) => surplus.has(index));
}
