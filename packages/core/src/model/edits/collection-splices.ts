import { groupBy } from '../../base/group-by';
import type { Range, YamlNode } from '../yaml/nodes';
import type { NodeEdit } from './node-edits';
import type { Collection, SourceLayout, Splice } from './source-layout';
import { afterDash, inlineText, pairText } from './write-value';

type Addition = Extract<NodeEdit, { kind: 'add' }>;

/** What is added to one list or map, and the values that are taken out of it. */
export interface Membership {
  readonly added: readonly Addition[];
  readonly removed: ReadonlySet<YamlNode>;
}

export function collectionSplices(collection: Collection, change: Membership, layout: SourceLayout): Splice[] {
  return collection.flow ? flowSplices(collection, change, layout) : blockSplices(collection, change, layout);
}

function blockSplices(collection: Collection, { added, removed }: Membership, layout: SourceLayout): Splice[] {
  const entries = layout.entriesOf(collection);
  const place = { column: layout.columnOf(collection.start), step: layout.step };
  const lineBreak = `\n${' '.repeat(place.column)}`;
  const quote = layout.quoteOf(entries.at(-1)?.value);
  const written = ({ key, value }: Addition): string =>
    key === undefined ? `-${afterDash(value, place, quote)}` : pairText(key, value, place);
  // Where blank lines set all entries apart, a new entry gets one too.
  const gaps = entries.slice(1).map(({ start }, index) => layout.text.slice(entries[index]?.end, start));
  const blank = gaps.length > 0 && gaps.every((gap) => gap.includes('\n\n')) ? '\n' : '';
  const firstKept = entries.findIndex(({ value }) => !removed.has(value));
  const leading = firstKept < 0 ? entries.length : firstKept;
  const opening = added.filter(({ index }) => index <= leading).map(written);

  const later = [...groupBy(added, ({ index }) => index)].flatMap(([index, additions]): Splice[] => {
    const end = index > leading ? entries[index - 1]?.end : undefined;
    if (end === undefined) return [];
    const text = additions.map((addition) => blank + lineBreak + written(addition)).join('');
    return [{ start: layout.lineEnd(end), end: layout.lineEnd(end), text }];
  });
  const gone = entries.slice(leading).flatMap(({ start, end, value }): Splice[] => {
    if (!removed.has(value)) return [];
    const range = { start: layout.lineStart(start) - 1, end: layout.lineEnd(end) };
    const comments = layout.commentsIn({ start, end: range.end });
    return [{ ...range, text: comments.map((comment) => lineBreak + comment).join('') }];
  });

  // The first entry may share its line with a dash, so the opening of the block is written as one piece.
  const { start } = collection;
  const next = entries[firstKept]?.start;
  if (leading === 0 && layout.startsItsLine(start)) {
    const above = layout.commentBlockStart(start);
    const text = opening.map((entry) => `${lineBreak.slice(1)}${entry}\n${blank}`).join('');
    return [{ start: above, end: above, text }, ...later, ...gone];
  }
  const range = { start, end: next ?? layout.lineEnd(collection.end) };
  const lines = [...layout.commentsIn(range), ...opening];
  if (next !== undefined) return [{ ...range, text: [...lines, ''].join(lineBreak) }, ...later, ...gone];
  const takesLine = lines.length === 0 && layout.startsItsLine(start);
  return [
    { ...range, start: takesLine ? Math.max(layout.lineStart(start) - 1, 0) : start, text: lines.join(lineBreak) },
  ];
}

function flowSplices(collection: Collection, { added, removed }: Membership, layout: SourceLayout): Splice[] {
  const entries = layout.entriesOf(collection);
  const quote = layout.quoteOf(entries.at(-1)?.value);
  const written = ({ key, value }: Addition): string =>
    key === undefined ? inlineText(value, true, quote) : `${inlineText(key, true)}: ${inlineText(value, true)}`;
  const kept = entries.flatMap((entry, index) => (removed.has(entry.value) ? [] : [{ ...entry, index }]));
  const [first, last] = [kept[0], kept.at(-1)];
  const replacing = (range: Range, text: string): Splice[] => [{ ...range, text: text + layout.commentsInFlow(range) }];
  if (!first || !last) {
    return replacing({ start: collection.start + 1, end: collection.end - 1 }, added.map(written).join(', '));
  }

  const isOneToALine = entries.every(({ start }) => layout.startsItsLine(start));
  const comma = isOneToALine ? `,\n${' '.repeat(layout.columnOf(first.start))}` : ', ';
  const addedIn = (after: number, upTo: number): string[] =>
    added.filter(({ index }) => index > after && index <= upTo).map(written);
  const upToEach = kept.flatMap(({ index, start }, position) => {
    const previous = kept[position - 1]?.index ?? -1;
    const text = [...addedIn(previous, index), ''].join(comma);
    return replacing({ start: entries[previous + 1]?.start ?? start, end: start }, text);
  });
  const end = entries.at(-1)?.end ?? last.end;
  return [...upToEach, ...replacing({ start: last.end, end }, ['', ...addedIn(last.index, Infinity)].join(comma))];
}
