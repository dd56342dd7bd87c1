import { createHash } from 'node:crypto';
import { inflateSync, type Zlib } from 'node:zlib';
import { requestLimits } from './limits';

export type ObjectFormat = 'sha1' | 'sha256';

export const formatOf = (id: string): ObjectFormat => (id.length === 64 ? 'sha256' : 'sha1');

export function blobIdOf(bytes: Uint8Array, format: ObjectFormat): string {
  return createHash(format).update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

/** What a push sends when the server has every object already. */
export function emptyPack(format: ObjectFormat): Buffer {
  const header = Buffer.from('PACK\0\0\0\x02\0\0\0\0', 'latin1');
  return Buffer.concat([header, createHash(format).update(header).digest()]);
}

const entryTypes = { blob: 3, deltaOnId: 7 };

/** The blobs of a pack, by the ids that their contents give. So a damaged blob is never found under a wanted id. */
export function blobsOfPack(pack: Buffer, format: ObjectFormat): Map<string, Buffer> {
  if (pack.toString('latin1', 0, 4) !== 'PACK') throw new Error('the answer holds no pack');
  const blobs = new Map<string, Buffer>();
  let [at, room] = [12, requestLimits.answerBytes];
  for (let left = pack.readUInt32BE(8); left > 0; left--) {
    const type = (pack.readUInt8(at) >> 4) & 7;
    at = afterNumber(pack, at);
    // Git puts the base of a delta before it, and names it by id unless it is asked for offsets.
    const idEnd = type === entryTypes.deltaOnId ? at + (format === 'sha1' ? 20 : 32) : at;
    const base = blobs.get(pack.toString('hex', at, idEnd));
    if (type !== entryTypes.blob && !base) throw new Error('the pack contains something other than files');
    const { buffer, engine } = inflateSync(pack.subarray(idEnd), { info: true, maxOutputLength: room }) as unknown as {
      buffer: Buffer;
      engine: Zlib;
    };
    const blob = base ? applyDelta(base, buffer, room) : buffer;
    blobs.set(blobIdOf(blob, format), blob);
    at = idEnd + engine.bytesWritten;
    room -= blob.length;
  }
  return blobs;
}

/** In git's numbers, the top bit of a byte says that another follows. */
function afterNumber(bytes: Buffer, start: number): number {
  let at = start;
  while (bytes.readUInt8(at) & 0x80) at++;
  return at + 1;
}

/** A delta holds two sizes, and then steps. Each step copies a part of the base, or inserts the bytes after it. */
function applyDelta(base: Buffer, delta: Buffer, room: number): Buffer {
  const parts: Buffer[] = [];
  let at = afterNumber(delta, afterNumber(delta, 0));
  // The bits say which bytes of the number are written, lowest first.
  const readNumber = (bits: number): number =>
    [0, 1, 2, 3].reduce((sum, place) => ((bits >> place) & 1 ? sum + delta.readUInt8(at++) * 256 ** place : sum), 0);
  while (at < delta.length) {
    const step = delta.readUInt8(at++);
    if (step & 0x80) {
      const start = readNumber(step & 0x0f);
      parts.push(base.subarray(start, start + (readNumber((step >> 4) & 7) || 0x10000)));
    } else {
      parts.push(delta.subarray(at, (at += step)));
    }
  }
  if (parts.reduce((sum, { length }) => sum + length, 0) > room) throw new Error('the pack is too large');
  return Buffer.concat(parts);
}
