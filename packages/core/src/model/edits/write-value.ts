import { goValue } from '../yaml/go-values';
import type { NewValue } from './node-edits';

export interface Layout {
  /** The column of the key or the dash that the value belongs to. */
  readonly column: number;
  /** How far the file indents one level. */
  readonly step: number;
}

const unprintable = /[^\n\x20-\x7e\xa0-\u2027\u202a-\ud7ff\ue000-\ufefe\uff00-\ufffd\u{10000}-\u{10ffff}]/u;

export function isList(value: NewValue): value is readonly NewValue[] {
  return Array.isArray(value);
}

/** A value on one line. `quote` is the kind of quote to keep. */
export function inlineText(value: NewValue, inFlow: boolean, quote?: string): string {
  if (typeof value === 'string') return scalarText(value, inFlow, quote);
  if (value === null || typeof value === 'boolean') return String(value);
  if (isList(value)) return `[${value.map((item) => inlineText(item, true, quote)).join(', ')}]`;
  const pairs = Object.entries(value).map(([key, field]) => `${inlineText(key, true)}: ${inlineText(field, true)}`);
  return pairs.length === 0 ? '{}' : `{ ${pairs.join(', ')} }`;
}

/** Whether a value takes lines of its own in a block. */
export function takesLines(value: NewValue): boolean {
  if (typeof value === 'string') return /^\S[^]*\n/.test(value) && !value.endsWith('\n\n') && !unprintable.test(value);
  if (value === null || typeof value === 'boolean') return false;
  return isList(value) ? value.some((item) => typeof item === 'object') : Object.keys(value).length > 0;
}

/** What follows the colon of a key in a block, with the blank or the line break that starts it. */
export function afterColon(value: NewValue, { column, step }: Layout): string {
  if (value === null) return '';
  if (!takesLines(value)) return ` ${inlineText(value, false)}`;
  const inner = { column: column + step, step };
  const lineBreak = `\n${' '.repeat(inner.column)}`;
  if (typeof value !== 'string') return lineBreak + entriesText(value, inner).join(lineBreak);
  const lines = value.replace(/\n$/, '').split('\n');
  return (value.endsWith('\n') ? ' |' : ' |-') + lines.map((line) => (line ? lineBreak + line : '\n')).join('');
}

/** What follows the dash of an item in a block. */
export function afterDash(value: NewValue, layout: Layout, quote?: string): string {
  if (!takesLines(value)) return ` ${inlineText(value, false, quote)}`;
  if (typeof value === 'string') return afterColon(value, layout);
  const column = layout.column + '- '.length;
  return ` ${entriesText(value, { ...layout, column }).join(`\n${' '.repeat(column)}`)}`;
}

export function pairText(key: string, value: NewValue, layout: Layout): string {
  return `${inlineText(key, false)}:${afterColon(value, layout)}`;
}

/** Text as it stands between these quotes. */
export function escapedFor(quote: string, text: string): string {
  if (quote === "'") return text.replaceAll("'", "''");
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).slice(1, -1).replace(new RegExp(unprintable, 'gu'), escape);
}

function entriesText(value: NewValue, layout: Layout): string[] {
  if (isList(value)) return value.map((item) => `-${afterDash(item, layout)}`);
  return Object.entries<NewValue>(typeof value === 'object' ? (value ?? {}) : {}).map(([key, field]) =>
    pairText(key, field, layout),
  );
}

function scalarText(text: string, inFlow: boolean, quote?: string): string {
  const needsEscapes = text.includes('\n') || unprintable.test(text);
  if (!quote && !needsEscapes && canBePlain(text, inFlow)) return text;
  const chosen = needsEscapes ? '"' : (quote ?? (text.includes("'") ? '"' : "'"));
  return chosen + escapedFor(chosen, text) + chosen;
}

function canBePlain(text: string, inFlow: boolean): boolean {
  if (/^[-?:,[\]{}#&*!|>'"%@` ]|: | #|[: ]$|^<<$/.test(text) || (inFlow && /[,?[\]{}]/.test(text))) return false;
  return goValue({ kind: 'scalar', line: 0, start: 0, end: 0, text, plain: true }).type === 'string';
}
