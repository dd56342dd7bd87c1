export interface SnapshotFile {
  /** Relative to the repository's root, with forward slashes. */
  readonly path: string;
  /** The git blob id: files with one id have one content. A plain folder has none. */
  readonly id?: string;
  readonly size: number;
  read(): Promise<Uint8Array>;
}

/** A repository's files at one moment: a folder, or a commit read from git or from the API. */
export interface Snapshot {
  /** Where the files come from, for the report. */
  readonly origin: string;
  /** The commit's full id. A plain folder has none. */
  readonly commit?: string;
  /** Every file below a folder (`''` is the root) by path, or `undefined` if there is no such folder. */
  list(folder: string): Promise<readonly SnapshotFile[] | undefined>;
  find(path: string): Promise<SnapshotFile | undefined>;
}

/** As `Snapshot.list` answers: git knows a folder only by the files in it. */
export function filesBelow(folder: string, files: readonly SnapshotFile[]): SnapshotFile[] | undefined {
  const below = files.filter(({ path }) => folder === '' || path.startsWith(`${folder}/`));
  return below.length > 0 || folder === '' ? below : undefined;
}
