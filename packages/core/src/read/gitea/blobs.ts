import * as v from 'valibot';
import { CouldNotCheck } from '../../base/errors';
import { gathered } from '../../base/gathered';
import { once } from '../../base/once';
import { readJson } from './api';
import { blobIdOf, formatOf } from './git-pack';
import { fetchBlobs, offersFetch } from './git-service';
import type { Repo } from './gitea';
import { readBytes } from './read-bytes';

export interface WantedBlob {
  readonly id: string;
  readonly size: number;
  /** One place where it is. */
  readonly commit: string;
  readonly path: string;
}

/** Fewer files are as quickly read one by one. */
const fewestInPack = 4;
const mostInPack = { files: 2000, bytes: 16 * 1024 * 1024 };

/** Reads files by their ids. Those that are asked for together come in one request, where the server allows it. */
export function serverBlobs(repo: Repo): (blob: WantedBlob) => Promise<Uint8Array> {
  const isOffered = once(() => offersFetch(repo));
  let hasFailed = false;
  const fetchPack = async (blobs: readonly WantedBlob[]): Promise<Map<string, Buffer> | undefined> => {
    try {
      const ids = blobs.map(({ id }) => id);
      return !hasFailed && (await isOffered()) ? await fetchBlobs(repo, ids) : undefined;
    } catch (error) {
      if (!(error instanceof CouldNotCheck)) throw error;
      hasFailed = true;
      return undefined;
    }
  };
  const withOthers = gathered(async (blobs: WantedBlob[]) => {
    const packs = await Promise.all(inPacks(blobs).map(fetchPack));
    return new Map(packs.flatMap((pack) => [...(pack ?? [])]));
  });
  return async (blob) =>
    (await withOthers(blob)).get(blob.id) ??
    (await readById(repo, blob.id)) ??
    (await fetchPack([blob]))?.get(blob.id) ??
    readByPath(repo, blob);
}

function inPacks(blobs: readonly WantedBlob[]): WantedBlob[][] {
  const packs: WantedBlob[][] = [];
  let bytes = Infinity;
  for (const blob of blobs) {
    if (bytes + blob.size > mostInPack.bytes || packs.at(-1)?.length === mostInPack.files) {
      packs.push([]);
      bytes = 0;
    }
    packs.at(-1)?.push(blob);
    bytes += blob.size;
  }
  return packs.filter(({ length }) => length >= fewestInPack);
}

/** A proxy's page with status 200 would otherwise be read as the file. */
function verified(bytes: Buffer, id: string): Buffer {
  if (blobIdOf(bytes, formatOf(id)) !== id) throw new Error('the answer is not the file that the commit holds');
  return bytes;
}

const blobShape = v.object({ size: v.number(), content: v.nullish(v.string(), '') });

/** `undefined` for a large file: Gitea leaves out the content above a size that its administrator sets. */
function readById(repo: Repo, id: string): Promise<Buffer | undefined> {
  return repo.api.read(['git', 'blobs', id], async (body) => {
    const { size, content } = await readJson(body, blobShape);
    return size > 0 && content === '' ? undefined : verified(Buffer.from(content, 'base64'), id);
  });
}

/** The last resort, since Gitea does not find a name such as `:w` this way. */
function readByPath(repo: Repo, { id, commit, path }: WantedBlob): Promise<Buffer> {
  const query = { ref: commit };
  return repo.api.read(['raw', ...path.split('/')], async (body) => verified(await readBytes(body), id), { query });
}
