import type { Exchange } from './plugin';
import { isObject, type Fields } from './shapes';

/** What a search should give. */
export interface Wanted {
  readonly expected: string;
  readonly holds: (rows: readonly Fields[]) => boolean;
}

/** As much as can be read: the shape of the answer is judged apart. */
export function rowsIn({ fields: { memories } }: Exchange): Fields[] {
  return Array.isArray(memories) ? memories.filter(isObject) : [];
}

export function including(...ids: readonly string[]): Wanted {
  return {
    expected: `a result with ${ids.join(', ')}`,
    holds: (rows) => ids.every((id) => rows.some((row) => row.id === id)),
  };
}

export function without(id: string): Wanted {
  return { expected: `a result without ${id}`, holds: (rows) => rows.every((row) => row.id !== id) };
}

export function exactly(...ids: readonly string[]): Wanted {
  return {
    expected: ids.length === 0 ? 'no memory' : `only ${ids.join(', ')}, once`,
    holds: (rows) => rows.length === ids.length && including(...ids).holds(rows),
  };
}

export function numbering(count: number): Wanted {
  return { expected: `exactly ${count} of the memories`, holds: (rows) => rows.length === count };
}

export function rowWhere(id: string, expected: string, holds: (row: Fields) => boolean): Wanted {
  return { expected: `${id} with ${expected}`, holds: (rows) => rows.some((row) => row.id === id && holds(row)) };
}

export function first(id: string): Wanted {
  return { expected: `${id} first`, holds: ([row]) => row?.id === id };
}

export function isInstant(value: unknown, timestamp: unknown): boolean {
  return Date.parse(String(value)) === Date.parse(String(timestamp));
}
