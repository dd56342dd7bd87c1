import { lstatSync, readdirSync, readFileSync, readlinkSync, type Stats } from 'node:fs';
import { CouldNotCheck, messageOf } from '../../base/errors';
import { once } from '../../base/once';
import { leftOutFiles, readIndex } from './checkout';
import { gitSnapshot } from './git-snapshot';
import { filesBelow, type Snapshot, type SnapshotFile } from './snapshot';

const slash = Buffer.from('/');
const gitsOwn = Buffer.from('.git');

/**
 * A folder as git would commit it: a symbolic link holds its target's name, and an empty folder does not exist.
 * What a sparse checkout leaves out is read from `HEAD`.
 */
export function folderSnapshot(dir: string): Snapshot {
  const head = gitSnapshot(dir, 'HEAD');
  const leftOut = once(async () => pathsNotIn(dir, await leftOutFiles(dir)));
  // The config, the workflows and the files that are misnamed all lie below one folder.
  const walked = new Map<string, SnapshotFile[]>();
  const filesIn = (folder: string): SnapshotFile[] => {
    const known = [...walked].find(([outer]) => folder === outer || folder.startsWith(`${outer}/`))?.[1];
    if (known) return known;
    const files = attempt(() => (isBehindLink(dir, folder) ? [] : walk(dir, Buffer.from(folder))));
    walked.set(folder, files);
    return files;
  };
  return {
    origin: 'the folder',
    async list(folder) {
      const present = filesIn(folder);
      const missing = await leftOut();
      const isAnyBelow = [...missing].some((path) => folder === '' || path.startsWith(`${folder}/`));
      const committed = isAnyBelow ? await head.list(folder) : undefined;
      return filesBelow(folder, [...present, ...(committed ?? []).filter(({ path }) => missing.has(path))]);
    },
    async find(path) {
      const present = attempt(() => (isBehindLink(dir, path) ? undefined : fileAt(dir, Buffer.from(path))));
      return present ?? ((await leftOut()).has(path) ? head.find(path) : undefined);
    },
  };
}

/** The files that git tracks, as they are in the folder. `undefined` if the folder is in no checkout. */
export async function trackedFiles(dir: string): Promise<SnapshotFile[] | undefined> {
  const index = await readIndex(dir);
  if (!index) return undefined;
  const present = attempt(() => index.flatMap(({ name }) => fileAt(dir, name) ?? []));
  const missing = pathsNotIn(
    dir,
    index.flatMap(({ name, isLeftOut }) => (isLeftOut ? [name] : [])),
  );
  const committed = missing.size > 0 ? await gitSnapshot(dir, 'HEAD').list('') : undefined;
  return [...present, ...(committed ?? []).filter(({ path }) => missing.has(path))];
}

function pathsNotIn(dir: string, names: readonly Buffer[]): Set<string> {
  return new Set(attempt(() => names.filter((name) => !statsOf(dir, name))).map(String));
}

/** Names stay bytes on the way to the disk, since one that is not UTF-8 would not be found again from its text. */
function walk(dir: string, name: Buffer): SnapshotFile[] {
  const stats = statsOf(dir, name);
  if (!stats?.isDirectory()) return [fileAt(dir, name, stats) ?? []].flat();
  return readdirSync(placeOf(dir, name), 'buffer')
    .filter((child) => !child.equals(gitsOwn))
    .sort((left, right) => left.compare(right))
    .flatMap((child) => walk(dir, name.length > 0 ? Buffer.concat([name, slash, child]) : child));
}

function fileAt(dir: string, name: Buffer, stats = statsOf(dir, name)): SnapshotFile | undefined {
  if (!stats?.isFile() && !stats?.isSymbolicLink()) return undefined;
  const place = placeOf(dir, name);
  const read = (): Buffer => attempt(() => (stats.isFile() ? readFileSync(place) : readlinkSync(place, 'buffer')));
  return { path: name.toString(), size: stats.size, read: () => Promise.resolve().then(read) };
}

/** Git, and so the server, never looks through a link to a folder. */
function isBehindLink(dir: string, path: string): boolean {
  const parents = [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
  return parents.some((parent) => statsOf(dir, Buffer.from(parent))?.isSymbolicLink());
}

function placeOf(dir: string, name: Buffer): Buffer {
  return Buffer.concat([Buffer.from(dir), slash, name]);
}

function statsOf(dir: string, name: Buffer): Stats | undefined {
  try {
    return lstatSync(placeOf(dir, name), { throwIfNoEntry: false });
  } catch (error) {
    if (messageOf(error).startsWith('ENOTDIR')) return undefined;
    throw error;
  }
}

function attempt<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new CouldNotCheck(`${messageOf(error)}. Make it readable, then run again.`);
  }
}
