import { writeFileSync } from 'node:fs';
import { Socket } from 'node:net';
import type { Writable } from 'node:stream';
import { exitCodes } from './run-gate';

let failure: Error | undefined;

function noteFailure(error?: NodeJS.ErrnoException | null): void {
  // A reader such as `head` may close the pipe early. It has all that it wants.
  if (error?.code !== 'EPIPE' && error?.code !== 'ERR_STREAM_DESTROYED') failure ??= error ?? undefined;
}

/** Call this before anything is printed, so that `exitWhenPrinted` knows whether all of it came out. */
export function watchOutput(): void {
  // If Node runs out of work before there is a verdict, that is no pass.
  process.exitCode = exitCodes.unverified;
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

/** Ends the process once its output is out. Requests that are still running after a failure would otherwise hold it open. */
export function exitWhenPrinted(exitCode: number): void {
  process.exitCode = exitCode;
  process.stdout.write('', (error) => {
    noteFailure(error);
    if (failure && exitCode === exitCodes.pass) process.exitCode = exitCodes.unverified;
    const complaint =
      failure &&
      `The output is not complete, because it could not be written: ${failure.message}. Free some disk space, then run again.\n`;
    process.stderr.write(complaint ?? '', () => process.exit());
  });
}
