import type { Value } from '../expressions/scope';
import { compareBytes, printFloat } from '../go-text';
import { entriesOf, isNull, resolved, type ScalarNode, type YamlNode } from './nodes';

/** A node as Go's yaml decodes it when no type is asked for. */
export interface GoValue {
  readonly type: 'null' | 'bool' | 'int' | 'float' | 'time' | 'string' | 'list' | 'map';
  readonly value: Value;
  /** As Go prints it. */
  readonly printed: string;
  /** Equal for two values exactly when Go finds them deeply equal: `1` is neither `1.0` nor `"1"`. */
  readonly identity: string;
}

export function goValue(node: YamlNode): GoValue {
  const target = resolved(node);
  if (target.kind === 'scalar') {
    const scalar = scalarValue(target);
    return { ...scalar, identity: scalar.type + JSON.stringify(scalar.printed) };
  }
  if (target.kind === 'list') {
    const items = target.items.map(goValue);
    return {
      type: 'list',
      value: items.map((item) => item.value),
      printed: `[${items.map((item) => item.printed).join(' ')}]`,
      identity: `[${items.map((item) => item.identity).join()}]`,
    };
  }
  const fields = goFields(target);
  return {
    type: 'map',
    value: Object.fromEntries(fields.map(([key, field]) => [key, field.value])),
    printed: `map[${fields.map(([key, field]) => `${key}:${field.printed}`).join(' ')}]`,
    identity: `{${fields.map(([key, field]) => JSON.stringify(key) + field.identity).join()}}`,
  };
}

/** A map's values, ordered by key as Go orders them. */
export function goFields(node: YamlNode): [string, GoValue][] {
  return [...entriesOf(node).values()]
    .sort((left, right) => compareBytes(left.key, right.key))
    .map(({ key, value }) => [key, goValue(value)]);
}

/** A node where Go asks for a boolean, which also takes the words of YAML 1.1, quoted or not. */
export function goFlag(node: YamlNode): boolean | undefined {
  const { type, value } = goValue(node);
  if (type === 'null' || type === 'bool') return value === true;
  if (typeof value !== 'string') return undefined;
  if (/^(y|Y|yes|Yes|YES|on|On|ON)$/.test(value)) return true;
  return /^(n|N|no|No|NO|off|Off|OFF)$/.test(value) ? false : undefined;
}

type Scalar = Omit<GoValue, 'identity'>;

export function scalarValue(node: ScalarNode): Scalar {
  const { text } = node;
  if (isNull(node)) return { type: 'null', value: null, printed: '<nil>' };
  const mayBeTyped = node.plain && /^[-+.\dtTfF]/.test(text);
  const typed = mayBeTyped ? (boolean(text) ?? time(text) ?? integer(text) ?? float(text)) : undefined;
  return typed ?? { type: 'string', value: text, printed: text };
}

function boolean(text: string): Scalar | undefined {
  if (!/^(true|True|TRUE|false|False|FALSE)$/.test(text)) return undefined;
  return { type: 'bool', value: /^t/i.test(text), printed: text.toLowerCase() };
}

function time(text: string): Scalar | undefined {
  const parts = /^(\d{4})-(\d\d?)-(\d\d?)(?:(?: |[Tt](?=.*Z$))(\d\d?):(\d\d?):(\d\d?)Z?)?$/.exec(text);
  if (!parts) return undefined;
  const [year, month, day, hour, minute, second] = parts.slice(1).map((part = '') => part.padStart(2, '0'));
  const [date, clock] = [`${year}-${month}-${day}`, `${hour}:${minute}:${second}`];
  if (new Date(`${date}T${clock}Z`).getUTCDate() !== Number(day)) return undefined;
  return { type: 'time', value: text, printed: `${date} ${clock} +0000 UTC` };
}

function integer(text: string): Scalar | undefined {
  if (!/^[-+\d]/.test(text) || text.length > 80) return undefined;
  const [, sign, digits] = /^([-+]?)(0x[\da-f]+|0o?[0-7]+|0b[01]+|0|[1-9]\d*)$/i.exec(text.replaceAll('_', '')) ?? [];
  if (digits === undefined) return undefined;
  const whole = BigInt(digits.replace(/^0(?=\d)/, '0o')) * (sign === '-' ? -1n : 1n);
  if (whole >= 2n ** 64n || whole < -(2n ** 63n)) return undefined;
  return { type: 'int', value: Number(whole), printed: String(whole) };
}

function float(text: string): Scalar | undefined {
  if (/^\.(nan|NaN|NAN)$/.test(text)) return { type: 'float', value: NaN, printed: 'NaN' };
  if (/^[-+]?\.(inf|Inf|INF)$/.test(text)) {
    const negative = text.startsWith('-');
    return { type: 'float', value: negative ? -Infinity : Infinity, printed: negative ? '-Inf' : '+Inf' };
  }
  const digits = /^[-+\d]/.test(text) ? text.replaceAll('_', '') : text;
  if (!/^[-+]?(\.\d+|\d+(\.\d*)?)(e[-+]?\d+)?$/i.test(digits)) return undefined;
  const value = Number(digits);
  return Number.isFinite(value) ? { type: 'float', value, printed: printFloat(value, 6) } : undefined;
}
