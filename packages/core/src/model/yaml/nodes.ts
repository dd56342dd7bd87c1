import type { Lines } from '../../base/lines';
import type { Comments } from './comments';

/** A YAML node as Go's yaml keeps it: aliases unresolved, repeated keys kept, scalars still text. */
export type YamlNode = ScalarNode | ListNode | MapNode | AliasNode;
export type ValueNode = Exclude<YamlNode, AliasNode>;

/** Offsets in a text. `end` is the first offset after the range. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

// A node's range leaves out its anchor and its tag, and the comments and blanks that follow it.

export interface ScalarNode extends Range {
  readonly kind: 'scalar';
  readonly line: number;
  readonly text: string;
  /** Unquoted and untagged, so that its text decides its type. */
  readonly plain: boolean;
}

export interface ListNode extends Range {
  readonly kind: 'list';
  readonly line: number;
  readonly items: readonly YamlNode[];
  /** Written in brackets. */
  readonly flow: boolean;
}

export interface MapNode extends Range {
  readonly kind: 'map';
  readonly line: number;
  readonly pairs: readonly Pair[];
  /** Written in braces, or as one pair in a list that is written in brackets. */
  readonly flow: boolean;
  /** Kept by `entriesOf`, since each map is asked many times. */
  entries?: ReadonlyMap<string, Entry>;
}

export interface AliasNode extends Range {
  readonly kind: 'alias';
  readonly line: number;
  readonly name: string;
  readonly target: ValueNode;
}

export interface Pair {
  readonly key: YamlNode;
  readonly value: YamlNode;
}

export interface YamlDocument {
  readonly root: YamlNode;
  readonly lines: Lines;
  readonly comments: Comments;
  /** How many keys and values it has. */
  readonly values: number;
  readonly hasAliases: boolean;
  /** Whether any text in it starts with a space, a tab or a line break. */
  readonly hasLeadingBlank: boolean;
}

/** A key of a map, with the line of that key. */
export interface Entry {
  readonly key: string;
  readonly line: number;
  readonly value: YamlNode;
}

export function resolved(node: YamlNode): ValueNode {
  return node.kind === 'alias' ? node.target : node;
}

const nulls = new Set(['', '~', 'null', 'Null', 'NULL']);
const longestNull = 'null'.length;

export function isNull(node: YamlNode): boolean {
  return resolved(node).kind === 'scalar' && textOf(node) === undefined;
}

/** A scalar as written; nothing for a null, a list or a map. */
export function textOf(node: YamlNode | undefined): string | undefined {
  if (node?.kind !== 'scalar') return node?.kind === 'alias' ? textOf(node.target) : undefined;
  const { text } = node;
  return text.length <= longestNull && node.plain && nulls.has(text) ? undefined : text;
}

export function itemsOf(node: YamlNode | undefined): readonly YamlNode[] {
  const value = node && resolved(node);
  return value?.kind === 'list' ? value.items : [];
}

export function isMergeKey(key: YamlNode): boolean {
  return key.kind === 'scalar' && key.plain && key.text === '<<';
}

export function mergedNodes(value: YamlNode): readonly YamlNode[] {
  return value.kind === 'list' ? value.items : [value];
}

/** A map's keys as they stand, repeats and `<<` included. */
export function writtenEntries(node: YamlNode | undefined): Entry[] {
  const map = node && resolved(node);
  if (map?.kind !== 'map') return [];
  return map.pairs.map(({ key, value }) => ({ key: textOf(key) ?? '', line: key.line, value }));
}

const noEntries: ReadonlyMap<string, Entry> = new Map();

/** A map's keys with `<<` merged in: its own keys win, then the earlier of the merged maps. */
export function entriesOf(node: YamlNode | undefined): ReadonlyMap<string, Entry> {
  if (node?.kind === 'map') return (node.entries ??= mergeEntries(node));
  return node?.kind === 'alias' ? entriesOf(node.target) : noEntries;
}

function mergeEntries(map: MapNode): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const merged: YamlNode[] = [];
  map.pairs.forEach(({ key, value }) => {
    const name = textOf(key);
    if (name === '<<' && isMergeKey(key)) merged.push(value);
    else if (name !== undefined) entries.set(name, { key: name, line: key.line, value });
  });
  if (merged.length === 0) return entries;
  for (const source of merged.flatMap(mergedNodes)) {
    for (const [name, entry] of entriesOf(source)) if (!entries.has(name)) entries.set(name, entry);
  }
  return entries;
}

export function textsByKey(node: YamlNode | undefined): Record<string, string> {
  if (node === undefined) return {};
  const texts: [string, string][] = [];
  entriesOf(node).forEach(({ key, value }) => texts.push([key, textOf(value) ?? '']));
  return Object.fromEntries(texts);
}
