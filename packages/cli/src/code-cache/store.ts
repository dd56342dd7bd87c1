import {
  accessSync,
  closeSync,
  constants,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, join } from 'node:path';

/** What V8 compiled of one source in an earlier run. */
export interface Compiled {
  readonly code: Buffer;
  /** The CPU time of that run, in milliseconds. */
  readonly cpuTime: number;
}

const headerBytes = 4;

/**
 * A folder of compiled code. A file holds the CPU time, the source, and the code twice. V8 compares only the length of
 * a source and runs damaged code unchecked, and to compare copies is quicker than to load a module that can hash.
 * No failure here is worth a word: without the cache, a command only starts more slowly.
 */
export class CodeStore {
  constructor(private readonly folder: string) {}

  read(name: string, source: Buffer): Compiled | undefined {
    try {
      const descriptor = openSync(join(this.folder, name), 'r');
      try {
        return readCompiled(descriptor, source);
      } finally {
        closeSync(descriptor);
      }
    } catch {
      return undefined;
    }
  }

  /** `compile` is not called if the folder cannot be written. */
  write(name: string, source: Buffer, compile: () => Compiled): void {
    const draft = join(this.folder, `${name}.${process.pid}`);
    try {
      if (!isOurs(nearestExisting(this.folder))) return;
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      accessSync(this.folder, constants.W_OK);
      const { code, cpuTime } = compile();
      const header = Buffer.alloc(headerBytes);
      header.writeFloatLE(cpuTime);
      try {
        writeFileSync(draft, Buffer.concat([header, source, code, code]), { flag: 'wx', mode: 0o600 });
        renameSync(draft, join(this.folder, name));
      } finally {
        rmSync(draft, { force: true });
      }
    } catch {
      // The next run tries again.
    }
  }
}

function readCompiled(descriptor: number, source: Buffer): Compiled | undefined {
  const stats = fstatSync(descriptor);
  const codeBytes = (stats.size - headerBytes - source.length) / 2;
  if (!isOurs(stats) || othersMayWrite(stats) || codeBytes <= 0 || !Number.isInteger(codeBytes)) return undefined;
  const [header, code] = [Buffer.alloc(headerBytes), Buffer.allocUnsafeSlow(codeBytes)];
  const isWhole =
    readSync(descriptor, header) === headerBytes &&
    goesOnWith(descriptor, source) &&
    readSync(descriptor, code) === codeBytes &&
    goesOnWith(descriptor, code);
  return isWhole ? { code, cpuTime: header.readFloatLE() } : undefined;
}

// Memory that is touched for the first time costs more than the reading.
const piece = Buffer.allocUnsafeSlow(64 * 1024);

function goesOnWith(descriptor: number, expected: Buffer): boolean {
  for (let start = 0; start < expected.length; start += piece.length) {
    const end = Math.min(start + piece.length, expected.length);
    const read = readSync(descriptor, piece, 0, end - start, null);
    if (piece.compare(expected, start, end, 0, read) !== 0) return false;
  }
  return true;
}

function nearestExisting(path: string): Stats {
  return statSync(path, { throwIfNoEntry: dirname(path) === path }) ?? nearestExisting(dirname(path));
}

// Under `sudo`, the home folder can be another user's. Windows has neither owners nor modes of this kind.
function isOurs({ uid }: Stats): boolean {
  return !process.geteuid || uid === process.geteuid();
}

function othersMayWrite({ mode }: Stats): boolean {
  return process.platform !== 'win32' && (mode & 0o022) !== 0;
}
