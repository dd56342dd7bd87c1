import { isUtf8 } from 'node:buffer';
import { decodeText, encodingOf, type SnapshotFile } from '@molecule/gates-core/sources';
import { limits } from '../limits';

/** As far as git looks for a zero byte. */
const sniffedBytes = 8000;
const byteOrderMark = Buffer.from('\ufeff');
export const lineFeed = 0x0a;

/** Text stays bytes, since most of it never has to be split into lines. Each of its lines ends in LF or CRLF. */
export type Content = Buffer | 'binary' | 'too large';

export async function readContent(file: SnapshotFile): Promise<Content> {
  if (file.size > limits.fileBytes) return 'too large';
  const read = await file.read();
  const bytes = Buffer.from(read.buffer, read.byteOffset, read.length);
  const start = decodeText(bytes.subarray(0, sniffedBytes));
  if (isBinary(start)) return 'binary';
  if (bytes.length > limits.textBytes) return 'too large';
  const marked = encodingOf(bytes) === 'utf-8' ? bytes : Buffer.from(decodeText(bytes));
  const text = marked.subarray(0, byteOrderMark.length).equals(byteOrderMark)
    ? marked.subarray(byteOrderMark.length)
    : marked;
  return endsLinesInReturn(start) ? Buffer.from(text.toString('latin1').replace(/\r\n?/g, '\n'), 'latin1') : text;
}

/** For git one zero byte is enough, but source code can hold a few. A tenth of random bytes are control characters. */
function isBinary(start: string): boolean {
  if (!start.includes('\0')) return false;
  // eslint-disable-next-line no-control-regex -- All but blanks, line ends and the start of a colour.
  const controls = start.match(/[\0-\b\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0;
  // The last character may have been cut in two.
  const looksWritten = /[\r\n]/.test(start) && !start.slice(0, -1).includes('\ufffd');
  return controls === start.length || (controls > 1 && controls / start.length > (looksWritten ? 0.25 : 0.03));
}

/** A stray CR in another file starts no new line, so that the numbers of its lines stay those that the server shows. */
function endsLinesInReturn(start: string): boolean {
  return start.includes('\r') && start.split(/\r(?!\n)/).length > start.split('\n').length;
}

/** What Windows-1252 has from 0x80 to 0x9f. Some releases of Node 20 decode it as Latin-1. */
const windowsCharacters = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const sequenceOrByte = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\x9f]/g;

/** UTF-8, and Windows-1252 for each byte that is not. A file that several people edited can hold both. */
export function decoded(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(sequenceOrByte, (found) => {
    if (found.length === 1) return windowsCharacters.charAt(found.charCodeAt(0) - 0x80);
    return Buffer.from(found, 'latin1').toString();
  });
}

/** The lines without their endings, so that a change of encoding or of line endings adds nothing. */
export function linesOf(text: string): string[] {
  const lines = text.includes('\r') ? text.split(/\r?\n/) : text.split('\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

/** The lines in the form in which two versions of a file are compared. */
export function comparableLines(bytes: Buffer): string[] {
  return linesOf(decoded(bytes).normalize());
}
