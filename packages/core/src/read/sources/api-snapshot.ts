import { once, oncePerKey } from '../../base/once';
import { serverBlobs } from '../gitea/blobs';
import type { Repo } from '../gitea/gitea';
import { listTree, type TreeEntry } from '../gitea/trees';
import { filesBelow, type Snapshot, type SnapshotFile } from './snapshot';

/** Opens commits through the API. What two commits share, tree or file, is fetched once. */
export function apiSnapshots(repo: Repo): (commit: string) => Snapshot {
  const wholeTree = oncePerKey((id: string) => listTree(repo, id, true));
  const readBlob = serverBlobs(repo);
  const blobs = new Map<string, WeakRef<Promise<Uint8Array>>>();

  return oncePerKey((commit: string): Snapshot => {
    const root = once(() => listTree(repo, commit, false));
    const filesOf = (entries: readonly TreeEntry[], prefix: string): SnapshotFile[] =>
      entries
        .filter(({ type }) => type === 'blob')
        .map(({ path, sha, size }) => ({
          path: prefix + path,
          id: sha,
          size,
          read: () => read(prefix + path, sha, size),
        }));
    const read = (path: string, id: string, size: number): Promise<Uint8Array> => {
      const bytes = blobs.get(id)?.deref() ?? readBlob({ id, size, commit, path });
      blobs.set(id, new WeakRef(bytes));
      return bytes;
    };
    // Two tree requests cost the server a seventh of one folder listing through `contents`.
    const belowTopFolder = oncePerKey(async (name: string): Promise<SnapshotFile[]> => {
      const folder = (await root()).find(({ path, type }) => path === name && type === 'tree');
      return folder ? filesOf(await wholeTree(folder.sha), `${name}/`) : [];
    });

    return {
      origin: `${repo.fullName} at ${commit.slice(0, 10)}`,
      commit,
      async list(folder) {
        if (folder === '') return filesOf(await wholeTree(commit), '');
        return filesBelow(folder, await belowTopFolder(folder.split('/')[0] ?? ''));
      },
      async find(path) {
        const [top = '', ...rest] = path.split('/');
        const files = rest.length === 0 ? filesOf(await root(), '') : await belowTopFolder(top);
        return files.find((file) => file.path === path);
      },
    };
  });
}
