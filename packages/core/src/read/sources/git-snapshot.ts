import { CouldNotCheck } from '../../base/errors';
import { gathered } from '../../base/gathered';
import { once, oncePerKey } from '../../base/once';
import { workflowFolders } from '../../model/workflows/folders';
import { git } from './git';
import { listWithSizes } from './partial-clone';
import { filesBelow, type Snapshot, type SnapshotFile } from './snapshot';

const topOf = (path: string): string => path.split('/')[0] ?? '';
/** Whoever reads workflows looks into all of these, so one git process lists them. */
const workflowTops = workflowFolders.map(topOf);

/** A commit of the checkout in `dir`, with paths relative to `dir`. */
export function gitSnapshot(dir: string, commit: string): Snapshot {
  const readBlob = blobReader(dir);
  const filesIn = async (paths: readonly string[]): Promise<SnapshotFile[]> => {
    const listing = await listWithSizes(dir, commit, paths);
    return listing.split('\0').flatMap((row) => {
      const [, id, size, path] = /^\d+ blob (\w+) +(\w+)\t(.*)$/s.exec(row) ?? [];
      return id && path ? [{ path, id, size: Number(size), read: () => readBlob(id) }] : [];
    });
  };
  const belowTop = oncePerKey((top: string) => filesIn([top]));
  const belowWorkflowTops = once(() => filesIn(workflowTops));
  let everything: Promise<SnapshotFile[]> | undefined;
  const near = (path: string): Promise<SnapshotFile[]> => {
    const top = topOf(path);
    if (top === '') everything ??= filesIn(['.']);
    if (everything && top !== '..') return everything;
    return workflowTops.includes(top) ? belowWorkflowTops() : belowTop(top);
  };
  return {
    origin: `commit ${commit.slice(0, 10)}`,
    commit,
    list: async (folder) => filesBelow(folder, await near(folder)),
    find: async (path) => (await near(path)).find((file) => file.path === path),
  };
}

/** Reads that are asked for together share one git process. */
function blobReader(dir: string): (id: string) => Promise<Uint8Array> {
  const withOthers = gathered(async (ids: string[]) =>
    splitBatch(await git(dir, ['cat-file', '--batch'], { input: `${[...new Set(ids)].join('\n')}\n` })),
  );
  return async (id) => {
    const blob = (await withOthers(id)).get(id);
    if (!blob) throw new CouldNotCheck(`The checkout in ${dir} lacks the object ${id}. Fetch the whole repository.`);
    return blob;
  };
}

function splitBatch(output: Buffer): Map<string, Uint8Array> {
  const blobs = new Map<string, Uint8Array>();
  for (let at = 0; at < output.length;) {
    const headerEnd = output.indexOf('\n', at);
    const [id = '', , size] = output.toString('latin1', at, headerEnd).split(' ');
    at = headerEnd + 1;
    if (size === undefined) continue;
    blobs.set(id, output.subarray(at, at + Number(size)));
    at += Number(size) + 1;
  }
  return blobs;
}
