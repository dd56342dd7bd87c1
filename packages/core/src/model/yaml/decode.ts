import { isUtf8 } from 'node:buffer';
import { Lines } from '../../base/lines';
import { oncePerKey } from '../../base/once';
import type { Fault } from '../fault';

// eslint-disable-next-line no-control-regex -- these are what it looks for
const unprintable = /[\0-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]/;

// eslint-disable-next-line no-control-regex -- as above
const needsCare = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffd-\uffff]/;

export interface DecodedFile {
  /** The first YAML document, with `\n` for every line break and no byte-order mark. The ranges of nodes count in it. */
  readonly text: string;
  /** The whole file, with its own line ends and its byte-order mark. The ranges of edits count in it. */
  readonly original: string;
}

/** A file's text, and the fault that Go's yaml finds in its bytes. */
export function decodeFirstDocument(bytes: Uint8Array): DecodedFile & { fault?: Fault } {
  const encoding = encodingOf(bytes);
  const original = decoderFor(encoding).decode(bytes);
  if (!needsCare.test(original)) return { text: firstDocument(original), original };
  const text = firstDocument(original.slice(marksBefore(original)).replace(/\r\n?|[\x85\u2028\u2029]/g, '\n'));
  const lineAt = (offset: number): number => new Lines(text).lineAt(offset);

  const undecoded = text.indexOf('\ufffd');
  if (undecoded >= 0 && !isWellEncoded(bytes, encoding)) {
    const reason = `it is not valid ${encoding.toUpperCase()}`;
    return { text, original, fault: { line: lineAt(undecoded), reason, fix: 'save the file as UTF-8' } };
  }
  const control = unprintable.exec(text);
  if (!control) return { text, original };
  const code = control[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  const reason = `it holds the control character U+${code}`;
  return {
    text,
    original,
    fault: { line: lineAt(control.index), reason, fix: 'remove it, and save the file as UTF-8' },
  };
}

/** Where an offset of `text` lies in `original`. */
export function originalOffset({ original }: DecodedFile, offset: number): number {
  let moved = offset + marksBefore(original);
  for (let at = original.indexOf('\r\n'); at >= 0 && at < moved; at = original.indexOf('\r\n', at + 2)) moved++;
  return moved;
}

/** Go's yaml drops one byte-order mark when it decodes a file, and another when it starts to read. */
function marksBefore(original: string): number {
  return /^\ufeff{0,2}/.exec(original)?.[0].length ?? 0;
}

const decoderFor = oncePerKey((encoding: string) => new TextDecoder(encoding, { ignoreBOM: true }));

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

function isWellEncoded(bytes: Uint8Array, encoding: string): boolean {
  if (encoding === 'utf-8') return isUtf8(bytes);
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function firstDocument(text: string): string {
  const start = text.search(/^(?!%)[ \t]*[^\s#]/m);
  if (start < 0) return text;
  const marker = /\n(---|\.\.\.)(?=[ \t\n]|$)/g;
  marker.lastIndex = start;
  const end = marker.exec(text);
  return end ? text.slice(0, end.index + 1) : text;
}
