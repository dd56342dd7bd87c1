import { filesBelow, type Snapshot, type SnapshotFile } from '@molecule/gates-core/sources';

export interface FileBytes {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** The snapshot as it would be once these files are written. */
export function withFiles(snapshot: Snapshot, written: readonly FileBytes[]): Snapshot {
  const files = written.map(({ path, bytes }): SnapshotFile => ({
    path,
    size: bytes.length,
    read: () => Promise.resolve(bytes),
  }));
  const fileAt = (wanted: string): SnapshotFile | undefined => files.find(({ path }) => path === wanted);
  return {
    ...snapshot,
    async list(folder) {
      const kept = ((await snapshot.list(folder)) ?? []).filter(({ path }) => !fileAt(path));
      return filesBelow(folder, [...kept, ...files]);
    },
    find: async (path) => fileAt(path) ?? snapshot.find(path),
  };
}
