import { lineFeed } from './content';

/** Whole lines of a text, by their offsets in bytes. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const blockBytes = 32 * 1024;
const longestAnchor = 256;
const searchedBytes = 4096;

/** A span in pieces that are small enough to decode at once. */
export function* blocksOf(text: Buffer, { start, end }: Span): Generator<Span> {
  for (let at = start; at < end;) {
    const next = Math.min(end, nextLineStart(text, at + blockBytes));
    yield { start: at, end: next };
    at = next;
  }
}

/**
 * The spans that are left on each side when lines that both have are taken out in pairs. That is no shortest diff,
 * but it takes linear time and no memory, and leaves little of a large file with a few edits.
 */
export function differingSpans(before: Buffer, after: Buffer): { before: Span[]; after: Span[] } {
  const spans: { before: Span[]; after: Span[] } = { before: [], after: [] };
  let [old, now] = [0, 0];
  while (old < before.length || now < after.length) {
    const same = equalLines(before.subarray(old), after.subarray(now));
    [old, now] = [old + same, now + same];
    const [oldLength, newLength] = distanceToEqualLines(before.subarray(old), after.subarray(now));
    spans.before.push({ start: old, end: (old += oldLength) });
    spans.after.push({ start: now, end: (now += newLength) });
  }
  return spans;
}

/** The length of the whole lines with which both begin. */
function equalLines(left: Buffer, right: Buffer): number {
  const most = Math.min(left.length, right.length);
  let length = 0;
  for (let step = blockBytes; step >= 1; step /= 8) {
    while (length + step <= most && left.compare(right, length, length + step, length, length + step) === 0)
      length += step;
  }
  return left.subarray(0, length).lastIndexOf(lineFeed) + 1;
}

/** Looks for a line of `after` in `before`, each time twice as far on. */
function distanceToEqualLines(before: Buffer, after: Buffer): [number, number] {
  for (let reach = 0; reach < after.length; reach = reach * 2 + longestAnchor) {
    const start = nextLineStart(after, reach);
    const anchor = after.subarray(start - 1, start + longestAnchor);
    const found = anchor.length > longestAnchor ? before.subarray(0, 4 * reach + searchedBytes).indexOf(anchor) : -1;
    if (found >= 0) return [found + 1, start];
  }
  return [before.length, after.length];
}

function nextLineStart(text: Buffer, from: number): number {
  return text.indexOf(lineFeed, from) + 1 || text.length;
}
