import { applyEdits } from '../../base/remedy';
import { textOf, type YamlNode } from '../yaml/nodes';
import type { NewValue, NodeEdit } from './node-edits';
import { isList } from './write-value';

/** A value in a form that can be compared. An empty list or map counts as null, and line breaks that end a text do not count. */
export type Comparable = string | null | readonly Comparable[];

type EditsOf = ReadonlyMap<YamlNode, readonly NodeEdit[]>;

const noEdits: EditsOf = new Map();

/**
 * What a node must hold after the edits. An alias must hold what it held before, so an edit that would reach it
 * through its anchor never gives the expected value.
 */
export function expectedValue(node: YamlNode, editsOf: EditsOf = noEdits): Comparable {
  if (node.kind === 'alias') return expectedValue(node.target);
  const edits = editsOf.get(node) ?? [];
  if (node.kind === 'scalar' && edits.length === 0) return comparable(textOf(node) ?? null);
  const replaced = edits.find((edit) => edit.kind === 'replace');
  if (replaced) return comparable(replaced.value);
  if (node.kind === 'scalar') return comparable(splicedText(node.text, edits));

  const added = edits.filter((edit) => edit.kind === 'add');
  const addedAt = (at: number): Comparable[] =>
    added
      .filter(({ index }) => index === at)
      .map(({ key, value }) => (key === undefined ? comparable(value) : [key, comparable(value)]));
  const entries = node.kind === 'map' ? node.pairs : node.items.map((value) => ({ key: undefined, value }));
  const kept = entries.flatMap(({ key, value }, index): Comparable[] => {
    if (editsOf.get(value)?.some(({ kind }) => kind === 'remove')) return addedAt(index);
    const own = expectedValue(value, editsOf);
    const name = key && (editsOf.has(key) ? expectedValue(key, editsOf) : (textOf(key) ?? ''));
    return [...addedAt(index), name === undefined ? own : [name, own]];
  });
  return tagged(node.kind, [...kept, ...addedAt(entries.length)]);
}

/** A scalar's value after the edits to parts of it. */
export function splicedText(text: string, edits: readonly NodeEdit[]): string {
  const parts = edits.flatMap((edit) => (edit.kind === 'splice' ? [{ ...edit.range, text: edit.text }] : []));
  return applyEdits(
    text,
    parts.sort((a, b) => a.start - b.start),
  );
}

function comparable(value: NewValue): Comparable {
  if (value === null) return null;
  if (typeof value !== 'object') return withoutLastBreaks(String(value));
  if (isList(value)) return tagged('list', value.map(comparable));
  return tagged(
    'map',
    Object.entries(value).map(([key, field]) => [key, comparable(field)]),
  );
}

function withoutLastBreaks(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\n') end--;
  return text.slice(0, end);
}

function tagged(kind: 'list' | 'map', entries: readonly Comparable[]): Comparable {
  return entries.length === 0 ? null : [kind, ...entries];
}
