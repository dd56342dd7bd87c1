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
  readonly lines: readonly string[];
  readonly comments: Comments;
  /** How many keys and values it has. */
  readonly values: number;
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

export function isNull(node: YamlNode): boolean {
  const value = resolved(node);
  return value.kind === 'scalar' && spellsNull(value);
}

function spellsNull({ plain, text }: ScalarNode): boolean {
  return plain && text.length <= 'null'.length && nulls.has(text);
}

/** A scalar as written; nothing for a null, a list or a map. */
export function textOf(node: YamlNode | undefined): string | undefined {
  const value = node?.kind === 'alias' ? node.target : node;
  return value?.kind === 'scalar' && !spellsNull(value) ? value.text : undefined;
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
  const map = node && resolved(node);
  if (map?.kind !== 'map') return noEntries;
  return (map.entries ??= mergeEntries(map));
}

function mergeEntries(map: MapNode): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const merged: YamlNode[] = [];
  for (const { key, value } of map.pairs) {
    const name = textOf(key);
    if (name === '<<' && isMergeKey(key)) merged.push(value);
    else if (name !== undefined) entries.set(name, { key: name, line: key.line, value });
  }
  if (merged.length === 0) return entries;
  for (const source of merged.flatMap(mergedNodes)) {
    for (const [name, entry] of entriesOf(source)) if (!entries.has(name)) entries.set(name, entry);
  }
  return entries;
}

export function textsByKey(node: YamlNode | undefined): Record<string, string> {
  if (node === undefined) return {};
  return Object.fromEntries([...entriesOf(node).values()].map(({ key, value }) => [key, textOf(value) ?? '']));
}
