import { lstatSync, readdirSync, readFileSync, readlinkSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { CouldNotCheck, messageOf } from '../../base/errors';
import { filesBelow, type Snapshot, type SnapshotFile } from './snapshot';

/** A folder as git would commit it: a symbolic link holds its target's name, and an empty folder does not exist. */
export function folderSnapshot(dir: string): Snapshot {
  const fileAt = (path: string, stats: Stats): SnapshotFile => ({
    path,
    size: stats.size,
    read: () =>
      attempt(() => (stats.isFile() ? readFileSync(join(dir, path)) : readlinkSync(join(dir, path), 'buffer'))),
  });
  const walk = (path: string): SnapshotFile[] => {
    const stats = statsOf(join(dir, path || '.', path ? '' : '/'));
    if (!stats?.isDirectory()) return isFile(stats) ? [fileAt(path, stats)] : [];
    const names = readdirSync(join(dir, path)).filter((name) => name !== '.git');
    return names.sort().flatMap((name) => walk(path ? `${path}/${name}` : name));
  };
  return {
    origin: 'the folder',
    list: (folder) => attempt(() => filesBelow(folder, walk(folder))),
    find: (path) =>
      attempt(() => {
        const stats = statsOf(join(dir, path));
        return isFile(stats) ? fileAt(path, stats) : undefined;
      }),
  };
}

function isFile(stats: Stats | undefined): stats is Stats {
  return stats !== undefined && (stats.isFile() || stats.isSymbolicLink());
}

function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path);
  } catch (error) {
    if (/^(ENOENT|ENOTDIR)/.test(messageOf(error))) return undefined;
    throw error;
  }
}

function attempt<T>(read: () => T): Promise<T> {
  try {
    return Promise.resolve(read());
  } catch (error) {
    return Promise.reject(new CouldNotCheck(`${messageOf(error)}. Make it readable, then run again.`));
  }
}
