export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export type JqFilter = (input: Json) => Json[];

/** The filter needs more of `jq` than is known here, or `jq` would stop with an error. */
export class NotFollowed extends Error {}

export function isTrue(value: Json): boolean {
  return value !== false && value !== null;
}

export function itemsOf(value: Json): Json[] {
  return entriesOf(value).map(([, item]) => item);
}

function entriesOf(value: Json): [string, Json][] {
  if (typeof value !== 'object' || value === null) throw new NotFollowed();
  return Object.entries(value);
}

function textsIn(value: Json): string[] {
  const items = itemsOf(value);
  if (!items.every((item) => typeof item === 'string')) throw new NotFollowed();
  return items;
}

/** By name and number of arguments. */
export const jqFunctions: ReadonlyMap<string, (input: Json, ...args: JqFilter[]) => Json[]> = new Map(
  Object.entries<(input: Json, ...args: JqFilter[]) => Json[]>({
    'not/0': (input) => [!isTrue(input)],
    'length/0': (input) => [itemsOf(input).length],
    'unique/0': (input) => [[...new Set(textsIn(input))].sort()],
    'join/1': (input, joint) => textsIn(joint(input)).map((text) => textsIn(input).join(text)),
    'to_entries/0': (input) => [entriesOf(input).map(([key, value]) => ({ key, value }))],
    'map/1': (input, each) => [itemsOf(input).flatMap(each)],
    'select/1': (input, test) => test(input).flatMap((answer) => (isTrue(answer) ? [input] : [])),
    'IN/1': (input, choices) => [choices(input).some((choice) => JSON.stringify(choice) === JSON.stringify(input))],
    'all/0': (input) => [itemsOf(input).every(isTrue)],
    'any/0': (input) => [itemsOf(input).some(isTrue)],
    'all/1': (input, test) => [itemsOf(input).flatMap(test).every(isTrue)],
    'any/1': (input, test) => [itemsOf(input).flatMap(test).some(isTrue)],
    'all/2': (input, items, test) => [items(input).flatMap(test).every(isTrue)],
    'any/2': (input, items, test) => [items(input).flatMap(test).some(isTrue)],
  }),
);
