import { setFlagsFromString } from 'node:v8';

const forShortRun = [
  // A function must run for longer before it is optimised.
  '--interrupt-budget=1000000',
  // A regular expression is compiled to machine code at once, and not first to bytecode.
  '--no-regexp-tier-up',
  // A full collection starts only when the memory is needed.
  '--no-incremental-marking',
];

/**
 * V8 prepares for a program that runs for long, and an audit is over before that pays. Its flags differ from version to
 * version, so these are set only in that of Node 20, where they were measured.
 */
export function tuneForShortRun(): void {
  if (process.versions.v8.startsWith('11.3.')) for (const flag of forShortRun) setFlagsFromString(flag);
}
