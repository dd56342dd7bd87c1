import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { diffHeader, unifiedDiff } from '@molecule/gates-core/base';
import type { FileChange } from './file-bytes';

const base85Digits = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~';
const bytesPerLine = 52;

/** Git takes a UTF-16 file for a binary one, and applies no text diff to it. */
export function diffOf({ file, before, after, isUtf8, oldBytes, newBytes }: FileChange): string {
  if (isUtf8) return unifiedDiff(file, before, after);
  const index = `index ${blobId(oldBytes)}..${blobId(newBytes)}`;
  const data = base85Lines(deflateSync(newBytes));
  return [diffHeader(file), index, 'GIT binary patch', `literal ${newBytes.length}`, ...data, '', ''].join('\n');
}

function blobId(bytes: Buffer): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

/** In git's own form: each line starts with a letter that counts its bytes, and four bytes make five digits. */
function base85Lines(bytes: Buffer): string[] {
  const lines: string[] = [];
  for (let start = 0; start < bytes.length; start += bytesPerLine) {
    const part = bytes.subarray(start, start + bytesPerLine);
    const padded = Buffer.concat([part], Math.ceil(part.length / 4) * 4);
    let line = base85Digits.charAt(base85Digits.indexOf('A') + part.length - 1);
    for (let at = 0; at < padded.length; at += 4) {
      const word = padded.readUInt32BE(at);
      line += [4, 3, 2, 1, 0].map((power) => base85Digits.charAt(Math.floor(word / 85 ** power) % 85)).join('');
    }
    lines.push(line);
  }
  return lines;
}
