import type { ParsedSource, Written } from '../workflows/source-text';
import { entriesOf, isNull, itemsOf, textOf, type Range, type YamlNode } from '../yaml/nodes';

// These functions only say what is to change. `toTextEdits` works out the text. Each gives `undefined` where the
// change cannot be made, and so does each one that is given `undefined`.

/** A value to write. A string stays a string: it is quoted where YAML would read something else. */
export type NewValue = string | boolean | null | readonly NewValue[] | { readonly [key: string]: NewValue };

export type NodeEdit = Written &
  (
    | { readonly kind: 'replace'; readonly value: NewValue }
    | { readonly kind: 'remove' }
    /** Adds to a list or, with a key, to a map, before the entry at `index`. */
    | { readonly kind: 'add'; readonly index: number; readonly key?: string; readonly value: NewValue }
    | { readonly kind: 'splice'; readonly range: Range; readonly text: string }
    | { readonly kind: 'comment'; readonly text: string }
  );

type Target = Written | undefined;

/** The value under these keys, one inside the other. */
export function fieldOf(map: Target, ...keys: string[]): Written | undefined {
  const node = keys.reduce((outer, key) => entriesOf(outer).get(key)?.value, map?.node);
  return map && node && { source: map.source, node };
}

/** The items of a list. A single value counts as a list of one, as it does under `needs`. */
export function itemsIn(list: Target): Written[] {
  if (!list) return [];
  const nodes = textOf(list.node) === undefined ? itemsOf(list.node) : [list.node];
  return nodes.map((node) => ({ source: list.source, node }));
}

export function replace(target: Target, value: NewValue): NodeEdit | undefined {
  return target && target.node.kind !== 'alias' ? { ...at(target), kind: 'replace', value } : undefined;
}

/** Takes an item out of its list, or a value and its key out of their map. Comments on its lines stay. */
export function remove(target: Target): NodeEdit | undefined {
  return target && { ...at(target), kind: 'remove' };
}

/** A new key goes after the last of the keys in `after` that the map has, or first if it has none. By default it goes last. */
export function setKey(map: Target, key: string, value: NewValue, after?: readonly string[]): NodeEdit | undefined {
  if (!map || map.node.kind === 'alias') return undefined;
  if (isNull(map.node)) return replace(map, { [key]: value });
  if (map.node.kind !== 'map') return undefined;
  const keys = map.node.pairs.map((pair) => textOf(pair.key) ?? '');
  if (entriesOf(map.node).has(key)) return keys.includes(key) ? replace(fieldOf(map, key), value) : undefined;
  const index = after ? keys.findLastIndex((other) => after.includes(other)) + 1 : keys.length;
  return { ...at(map), kind: 'add', index, key, value };
}

export function removeKey(map: Target, key: string): NodeEdit | undefined {
  return ownKey(map, key) && remove(fieldOf(map, key));
}

export function renameKey(map: Target, key: string, name: string): NodeEdit | undefined {
  return replace(ownKey(map, key), name);
}

/** Writes a comment on a line of its own above a key. `text` is what follows `# `. */
export function commentAbove(map: Target, key: string, text: string): NodeEdit | undefined {
  const target = ownKey(map, key);
  return target && { ...target, kind: 'comment', text };
}

/** Adds to the list under `key`. A single value there becomes a list, and a missing key is set as `setKey` sets it. */
export function append(
  map: Target,
  key: string,
  values: readonly NewValue[],
  after?: readonly string[],
): (NodeEdit | undefined)[] {
  const list = fieldOf(map, key);
  if (!list || isNull(list.node)) return [setKey(map, key, values, after)];
  if (!ownKey(map, key)) return [undefined];
  if (list.node.kind === 'scalar') return [replace(list, [list.node.text, ...values])];
  return values.map((value) => insertItem(list, itemsOf(list.node).length, value));
}

export function insertItem(list: Target, index: number, value: NewValue): NodeEdit | undefined {
  return list?.node.kind === 'list' ? { ...at(list), kind: 'add', index, value } : undefined;
}

/** Adds a step to a job, before the one at `index`. */
export function insertStep(job: Target, index: number, step: NewValue): NodeEdit | undefined {
  return insertItem(fieldOf(job, 'steps'), index, step);
}

/** Replaces a range of a single value. The offsets count in the value as it is read. */
export function replaceInText(scalar: Target, range: Range, text: string): NodeEdit | undefined {
  if (scalar?.node.kind !== 'scalar') return undefined;
  return { ...at(scalar), kind: 'splice', range: { start: range.start, end: range.end }, text };
}

/** Replaces a range of a step's `run`. */
export function replaceInScript(step: Target, range: Range, text: string): NodeEdit | undefined {
  return replaceInText(fieldOf(step, 'run'), range, text);
}

function at({ source, node }: Written): { source: ParsedSource; node: YamlNode } {
  return { source, node };
}

/** A key that the map has itself, and not through an alias or `<<`. */
function ownKey(map: Target, key: string): Written | undefined {
  const pair = map?.node.kind === 'map' ? map.node.pairs.findLast((each) => textOf(each.key) === key) : undefined;
  return map && pair && { source: map.source, node: pair.key };
}
