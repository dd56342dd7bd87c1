import type { Related } from '../../base/finding';
import { fieldOf, replaceInText, type NodeEdit } from '../../model/edits/node-edits';
import type { Written } from '../../model/workflows/source-text';
import { textOf } from '../../model/yaml/nodes';
import type { Proposal } from './proposal';

/** Why an `if` can never be true, although its author expects it to be true for some pull requests. */
export interface Mistake {
  /** In whole sentences. */
  readonly explanation: string;
  readonly fix: string;
  readonly related?: Related;
  /** The same `if` is right in another repository, so a copy of that repository may keep it on purpose. */
  readonly isRightElsewhere?: boolean;
  readonly propose?: () => readonly (Proposal | undefined)[];
}

export function code(text: string): string {
  return `\`${text}\``;
}

/** Rewrites each match of a global pattern in a value, such as an `if`. A match is left alone if `rewrite` gives nothing. */
export function rewriteIn(
  value: Written | undefined,
  pattern: RegExp,
  rewrite: (found: string) => string | undefined,
): (NodeEdit | undefined)[] {
  return [...(textOf(value?.node) ?? '').matchAll(pattern)].flatMap(({ 0: found, index: start }) => {
    const text = rewrite(found);
    return text === undefined ? [] : [replaceInText(value, { start, end: start + found.length }, text)];
  });
}

export function conditionOf(holder: Written): Written | undefined {
  return fieldOf(holder, 'if');
}
