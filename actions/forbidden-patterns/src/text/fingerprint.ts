import { comparableLines } from './content';
import { blocksOf } from './spans';

/** What is needed to tell how alike two texts are, in eight bytes a line. */
export interface Fingerprint {
  /** Sorted. Each is a line's hash, with its length in the lower digits. */
  readonly lines: Float64Array;
  readonly length: number;
}

const longestLine = 2 ** 21;

export function fingerprintOf(text: Buffer): Fingerprint {
  const lines: number[] = [];
  let total = 0;
  for (const { start, end } of blocksOf(text, { start: 0, end: text.length })) {
    for (const line of comparableLines(text.subarray(start, end))) {
      const length = Math.min(line.length + 1, longestLine - 1);
      lines.push(hashOf(line) * longestLine + length);
      total += length;
    }
  }
  return { lines: Float64Array.from(lines).sort(), length: total };
}

/** The share of the longer text that both hold, or 0 as soon as it is clear that this is below `least`. */
export function similarityOf(left: Fingerprint, right: Fingerprint, least: number): number {
  const longer = Math.max(left.length, right.length);
  let [shared, spare, at] = [0, left.length - least * longer, 0];
  for (const line of left.lines) {
    while ((right.lines[at] ?? Infinity) < line) at++;
    const length = line - Math.floor(line / longestLine) * longestLine;
    if (right.lines[at] === line) {
      shared += length;
      at++;
    } else if ((spare -= length) < 0) {
      return 0;
    }
  }
  return spare < 0 ? 0 : shared / longer;
}

/** FNV-1a. */
function hashOf(line: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < line.length; at++) hash = Math.imul(hash ^ line.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}
