import { closeSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CouldNotCheck, messageOf } from '@molecule/gates-core/base';

export interface NewFile {
  readonly path: string;
  readonly content: string;
}

/** All or none, and never over a file that exists. */
export function writeNewFiles(dir: string, files: readonly NewFile[]): void {
  const created: string[] = [];
  try {
    for (const { path, content } of files) {
      const target = join(dir, path);
      mkdirSync(dirname(target), { recursive: true });
      closeSync(openSync(target, 'wx'));
      created.push(target);
      writeFileSync(target, content);
    }
  } catch (error) {
    for (const target of created) rmSync(target);
    throw new CouldNotCheck(`Nothing was written: ${messageOf(error)}. Remove that cause, then run again.`);
  }
}
