import type { Range, ScalarNode, YamlNode } from '../yaml/nodes';
import { rangeInScalar } from '../yaml/scalar-offsets';
import type { NewValue } from './node-edits';
import type { SourceLayout, Splice } from './source-layout';
import { afterColon, afterDash, escapedFor, inlineText, takesLines } from './write-value';

/** Writes a value in the place of a node. Comments that stood inside the node move above it. */
export function replacingSplices(node: YamlNode, value: NewValue, layout: SourceLayout): Splice[] {
  const parent = layout.parentOf(node);
  if (!parent) return [];
  const key = parent.kind === 'map' ? parent.pairs.find((pair) => pair.value === node)?.key : undefined;
  const isKey = parent.kind === 'map' && !key;
  const inline = inlineText(value, parent.flow, layout.quoteOf(node));
  const entry = layout.entriesOf(parent).find((each) => each.value === node) ?? node;
  const isEmpty = node.start === node.end;
  const standsAlone = key !== undefined && layout.startsItsLine(node.start);
  if (parent.flow || isKey || (!takesLines(value) && !isEmpty && !standsAlone)) {
    const colon = key && isEmpty && key.end === node.start ? ': ' : isEmpty ? ' ' : '';
    const splice = { start: node.start, end: node.end, text: colon + inline };
    if (parent.flow) return [{ ...splice, text: splice.text + layout.commentsInFlow(node) }];
    return [layout.commentsAbove(entry.start, layout.commentsIn(node)), splice];
  }

  const start = key ? layout.text.indexOf(':', key.end) + 1 : entry.start + 1;
  const range = { start, end: layout.lineEnd(node.end) };
  const place = { column: layout.columnOf(parent.start), step: layout.step };
  const [head = '', ...rest] = (key ? afterColon(value, place) : afterDash(value, place)).split('\n');
  // The comment at the end of the first line stays there, since a waiver or a directive belongs to its line.
  const firstLineEnd = layout.lineEnd(start);
  const trailing = layout.commentsIn({ start, end: firstLineEnd }).map((comment) => ` ${comment}`);
  const moved = layout.commentsAbove(entry.start, layout.commentsIn({ start: firstLineEnd + 1, end: range.end }));
  return [moved, { ...range, text: [head + trailing.join(''), ...rest].join('\n') }];
}

/** Changes a part of a scalar and leaves the rest as it is written. Not every text can be written so. */
export function partSplice(scalar: ScalarNode, range: Range, text: string, layout: SourceLayout): Splice {
  if (layout.text[scalar.start] === '|') return literalSplice(scalar, range, text, layout);
  const quote = layout.quoteOf(scalar);
  const isBlank = (character: string | undefined): boolean => character === ' ' || character === '\n';
  let { start, end } = rangeInScalar(layout.text, scalar, range);
  if (isBlank(scalar.text[range.start])) while (isBlank(layout.text[start - 1])) start--;
  if (range.start === range.end) end = start;
  else if (isBlank(scalar.text[range.end - 1])) while (end < scalar.end && isBlank(layout.text[end])) end++;
  return { start, end, text: quote ? escapedFor(quote, text) : text };
}

/** In a `|` scalar each line of the value is one line of the file, behind the same indentation. */
function literalSplice(scalar: ScalarNode, range: Range, text: string, layout: SourceLayout): Splice {
  const firstWord = scalar.text.search(/[^ \t\n]/);
  const written = rangeInScalar(layout.text, scalar, { start: firstWord, end: firstWord }).start;
  const indent = layout.columnOf(written) - (firstWord - scalar.text.lastIndexOf('\n', firstWord) - 1);
  const offsetOf = (offset: number): number => {
    const lines = scalar.text.slice(0, offset).split('\n');
    const lineStart = lines.reduce((at) => layout.lineEnd(at) + 1, scalar.start);
    return Math.min(lineStart + indent + (lines.at(-1)?.length ?? 0), layout.lineEnd(lineStart), scalar.end);
  };
  const [start, end] = [offsetOf(range.start), offsetOf(range.end)];
  const margin = ' '.repeat(Math.max(indent, 0));
  // The value's last line break lies outside the scalar's range, so whole lines at the end are moved over it.
  const isAfterLastBreak = range.end === scalar.text.length && scalar.text.endsWith('\n');
  const startsLine = scalar.text[range.start - 1] === '\n';
  if (isAfterLastBreak && startsLine) {
    const from = range.start === range.end ? scalar.end : layout.lineStart(start) - 1;
    return { start: from, end, text: (text && `\n${text.replace(/\n$/, '')}`).replaceAll('\n', `\n${margin}`) };
  }
  const missingMargin = text && layout.columnOf(start) < indent ? margin.slice(layout.columnOf(start)) : '';
  const added = isAfterLastBreak ? text.replace(/\n$/, '') : text;
  return { start, end, text: missingMargin + added.replaceAll('\n', `\n${margin}`) };
}
