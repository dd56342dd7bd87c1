import { shortened } from '../base/wording';
import { inertJson } from '../tell/inert-text';

/** Runner 0.2.12 reads outputs in lines of under 64 KiB. A longer line fails the job, and loses every output. */
const lineBytes = 64 * 1024 - 2;
/** Written as an escape, a character takes six bytes. */
const cutTo = 10_000;

const fits = (line: string): boolean => Buffer.byteLength(line) <= lineBytes;

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * An output that every runner can read. Long JSON is spread over lines, and keeps its value.
 * Only a single text that is too long for a line is cut, and `isCut` says so.
 */
export function fitOutput(output: string): { text: string; isCut: boolean } {
  let isCut = false;
  const cut = (text: string): string => {
    isCut = true;
    return shortened(text, cutTo);
  };
  const lines = output.split('\n');
  if (lines.every(fits)) return { text: output, isCut };
  if (parsed(output) === undefined)
    return { text: lines.map((line) => (fits(line) ? line : cut(line))).join('\n'), isCut };

  // The margin is for the indentation and the key before the text.
  const keep = (key: string, value: unknown): unknown =>
    typeof value !== 'string' || fits(' '.repeat(100) + inertJson([key, value])) ? value : cut(value);
  return { text: inertJson(JSON.parse(output, keep), 1), isCut };
}
