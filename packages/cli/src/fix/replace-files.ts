import { chmodSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CouldNotCheck, messageOf } from '@molecule/gates-core/base';
import type { FileChange } from './file-bytes';

/** Replaces all files or none. Each is first written beside its target, so that a full disk leaves no file half written. */
export function replaceFiles(dir: string, changes: readonly FileChange[]): void {
  const drafts: { path: string; draft: string; oldBytes: Buffer }[] = [];
  const replaced: typeof drafts = [];
  try {
    for (const { file, oldBytes, newBytes } of changes) {
      const path = join(dir, file);
      const { mode } = statSync(path);
      if ((mode & 0o200) === 0) throw new Error(`${file} is read-only`);
      const draft = `${path}.${process.pid}.tmp`;
      drafts.push({ path, draft, oldBytes });
      writeFileSync(draft, newBytes, { flag: 'wx' });
      chmodSync(draft, mode);
    }
    for (const each of drafts) {
      renameSync(each.draft, each.path);
      replaced.push(each);
    }
  } catch (error) {
    for (const { path, oldBytes } of replaced) writeFileSync(path, oldBytes);
    for (const { draft } of drafts) rmSync(draft, { force: true });
    throw new CouldNotCheck(
      `No file was changed: ${messageOf(error)}. Make the workflow files writable, then run again.`,
    );
  }
}
