import type { Snapshot, SnapshotFile } from './snapshot';

export interface ChangedFile {
  readonly path: string;
  readonly before?: SnapshotFile;
  readonly after?: SnapshotFile;
}

/** What differs between two lists of files, by blob id. As for Gitea's filters, a rename changes both names. */
export function compareFiles(before: readonly SnapshotFile[], after: readonly SnapshotFile[]): ChangedFile[] {
  const changes = new Map<string, ChangedFile>();
  for (const [key, file] of keyed(before)) changes.set(key, { path: file.path, before: file });
  for (const [key, file] of keyed(after)) changes.set(key, { ...changes.get(key), path: file.path, after: file });
  return [...changes.values()].filter((file) => file.before?.id === undefined || file.before.id !== file.after?.id);
}

export async function changedFiles(before: Snapshot, after: Snapshot): Promise<ChangedFile[]> {
  const [old = [], current = []] = await Promise.all([before.list(''), after.list('')]);
  return compareFiles(old, current);
}

/** Two names that are not UTF-8 can read as the same path, and neither file may be lost. */
function keyed(files: readonly SnapshotFile[]): Map<string, SnapshotFile> {
  const byKey = new Map<string, SnapshotFile>();
  for (const file of files) {
    let key = file.path;
    while (byKey.has(key)) key += '\0';
    byKey.set(key, file);
  }
  return byKey;
}
