import { fstatSync, statSync, writeFileSync, writeSync } from 'node:fs';
import { Socket } from 'node:net';
import type { Writable } from 'node:stream';
import { exitCodes } from './run-gate';

const descriptors = { stdout: 1, stderr: 2 } as const;
type Output = keyof typeof descriptors;

let failure: Error | undefined;
let usesStreams = false;

function noteFailure(error?: NodeJS.ErrnoException | null): void {
  // A reader such as `head` may close the pipe early. It has all that it wants.
  if (error?.code !== 'EPIPE' && error?.code !== 'ERR_STREAM_DESTROYED') failure ??= error ?? undefined;
}

/** Call this before writing to `process.stdout`, so that `exitWhenPrinted` knows whether all of it came out. */
export function watchOutput(): void {
  if (usesStreams) return;
  usesStreams = true;
  const stdout: Writable = process.stdout;
  stdout.on('error', noteFailure);
  process.stderr.on('error', () => undefined);
  if (stdout instanceof Socket) return;
  // Where a file takes only a part of a write, Node drops the rest without an error.
  stdout._write = (chunk: Buffer, _encoding, done) => {
    try {
      writeFileSync(process.stdout.fd, chunk);
    } catch (error) {
      noteFailure(error as Error);
    }
    done();
  };
}

/** Node's streams take several milliseconds to load, so they are asked only about a device that may be a terminal. */
export function isTerminal(output: Output): boolean {
  const stats = fstatSync(descriptors[output]);
  if (!stats.isCharacterDevice() || stats.rdev === statSync('/dev/null', { throwIfNoEntry: false })?.rdev) return false;
  watchOutput();
  return process[output].isTTY;
}

/** Writes without Node's streams, unless they are already in use or the reader is not ready. */
export function print(output: Output, text: string): void {
  let rest = Buffer.from(text);
  try {
    while (!usesStreams && rest.length > 0) rest = rest.subarray(writeSync(descriptors[output], rest));
  } catch (thrown) {
    const error = thrown as NodeJS.ErrnoException;
    if (error.code !== 'EAGAIN') return output === 'stdout' ? noteFailure(error) : undefined;
    watchOutput();
  }
  if (rest.length > 0) process[output].write(rest);
}

/**
 * Ends the process with the exit code that `work` gives, once its output is out. Requests that are still running after
 * a failure would otherwise hold it open.
 */
export async function exitWhenPrinted(work: Promise<number>): Promise<void> {
  // If Node runs out of things to do before there is a verdict, that is no pass.
  process.exitCode = exitCodes.unverified;
  const exitCode = await work;
  if (usesStreams) noteFailure(await flushed('stdout'));
  if (failure) {
    const cause = `The output is not complete, because it could not be written: ${failure.message}.`;
    print('stderr', `${cause} Free some disk space, then run again.\n`);
  }
  if (usesStreams) await flushed('stderr');
  process.exit(failure && exitCode === exitCodes.pass ? exitCodes.unverified : exitCode);
}

function flushed(output: Output): Promise<Error | null | undefined> {
  return new Promise((resolve) => process[output].write('', resolve));
}
