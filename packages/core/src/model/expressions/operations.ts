import { compareBytes, printFloat } from '../go-text';
import { InvalidExpression } from './parse';
import type { Value } from './scope';

// Gitea's runner and server have an evaluator of their own, which differs from GitHub's in small ways.

export function isList(value: unknown): value is readonly Value[] {
  return Array.isArray(value);
}

export function isTruthy(value: Value): boolean {
  return Boolean(value);
}

export function toText(value: Value): string {
  if (value === null) return '';
  if (typeof value === 'object') return isList(value) ? 'Array' : 'Object';
  if (typeof value !== 'number' || !Number.isFinite(value)) return String(value);
  if (Number.isSafeInteger(value)) return printFloat(value, Infinity);
  return printFloat(Number(value.toPrecision(15)), 15).toUpperCase();
}

export function compare(left: Value, operator: string, right: Value): boolean {
  // Two nulls satisfy every operator, `!=` included.
  if (left === null && right === null) return true;
  if (left !== null && right !== null && typeof left === 'object' && typeof right === 'object') {
    if (isList(left) === isList(right)) throw new InvalidExpression('lists and objects cannot be compared');
  }
  if (typeof left === 'string' && typeof right === 'string' && (operator === '==' || operator === '!=')) {
    return (left.toLowerCase() === right.toLowerCase()) === (operator === '==');
  }
  const [first, second] =
    typeof left === 'string' && typeof right === 'string'
      ? [compareBytes(left.toLowerCase(), right.toLowerCase()), 0]
      : [toNumber(left), toNumber(right)];
  if (operator === '!=') return first !== second;
  return (
    (operator.includes('=') && first === second) ||
    (operator.includes('<') && first < second) ||
    (operator.includes('>') && first > second)
  );
}

export function callFunction(name: string, [first = null, ...rest]: readonly Value[]): Value {
  const [second = null] = rest;
  const folded = (value: Value): string => toText(value).toLowerCase();
  switch (name) {
    case 'contains':
      if (isList(first)) return first.some((item) => compare(item, '==', second));
      return (first === null || typeof first !== 'object') && folded(first).includes(folded(second));
    case 'startswith':
      return folded(first).startsWith(folded(second));
    case 'endswith':
      return folded(first).endsWith(folded(second));
    case 'format':
      return format(toText(first), rest);
    case 'join':
      return isList(first) ? joinWithin(first.map(toText), rest.length > 0 ? toText(second) : ',') : toText(first);
    case 'tojson':
      return joinWithin([JSON.stringify(first, sortKeys, 2)], '');
    case 'fromjson':
      return fromJson(first);
    default:
      throw new InvalidExpression(`there is no function ${name}()`);
  }
}

/** Nested calls can double a text at each level. */
export class TooLongToEvaluate extends Error {}
const longestText = 100_000;

function joinWithin(texts: readonly string[], separator: string): string {
  if (texts.reduce((length, text) => length + text.length + separator.length, 0) > longestText)
    throw new TooLongToEvaluate();
  return texts.join(separator);
}

function toNumber(value: Value): number {
  return value !== null && typeof value === 'object' ? NaN : Number(value);
}

function format(template: string, values: readonly Value[]): string {
  const texts = template.split(/(\{\{|\}\}|\{\d+\}|[{}])/).map((token, index) => {
    if (index % 2 === 0) return token;
    if (token === '{{' || token === '}}') return token.charAt(0);
    const value = token.length > 1 ? values[Number(token.slice(1, -1))] : undefined;
    if (value === undefined) throw new InvalidExpression(`format() has no value for ${token}`);
    return toText(value);
  });
  return joinWithin(texts, '');
}

function sortKeys(_key: string, value: Value): Value {
  if (value === null || typeof value !== 'object' || isList(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([left], [right]) => compareBytes(left, right)));
}

function fromJson(text: Value): Value {
  try {
    if (typeof text === 'string') return JSON.parse(text) as Value;
  } catch {
    // Reported below, like a value that is not text.
  }
  throw new InvalidExpression('fromJSON() is given something that is not JSON text');
}
