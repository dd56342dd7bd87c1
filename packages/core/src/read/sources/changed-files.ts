import type { Snapshot, SnapshotFile } from './snapshot';

export interface ChangedFile {
  readonly path: string;
  readonly before?: SnapshotFile;
  readonly after?: SnapshotFile;
}

/** What differs between two lists of files, by blob id. As for Gitea's filters, a rename changes both names. */
export function compareFiles(before: readonly SnapshotFile[], after: readonly SnapshotFile[]): ChangedFile[] {
  const changes = new Map<string, ChangedFile>(before.map((file) => [file.path, { path: file.path, before: file }]));
  for (const file of after) changes.set(file.path, { ...changes.get(file.path), path: file.path, after: file });
  return [...changes.values()].filter((file) => file.before?.id === undefined || file.before.id !== file.after?.id);
}

export async function changedFiles(before: Snapshot, after: Snapshot): Promise<ChangedFile[]> {
  const [old = [], current = []] = await Promise.all([before.list(''), after.list('')]);
  return compareFiles(old, current);
}
