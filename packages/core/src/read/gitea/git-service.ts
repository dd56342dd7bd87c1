// Git's own protocol over HTTP, for the two things that Gitea's API cannot do. It needs no git program and no clone.
import type { Api } from './api';
import { blobsOfPack, emptyPack, formatOf } from './git-pack';
import { bandOf, delimiterPacket, flushPacket, packet, splitPackets } from './git-packets';
import type { Repo } from './gitea';
import { readBytes } from './read-bytes';
import { Refusal } from './refusal';

type Service = 'git-upload-pack' | 'git-receive-pack';

const gitRoutesOf = ({ gitea, owner, name }: Repo): Api => gitea.web.below(owner, `${name}.git`);

/** Version 2 of the protocol lets us ask for blobs by id. Pushes have no such version. */
const versionFor = (service: Service): Record<string, string> =>
  service === 'git-upload-pack' ? { 'git-protocol': 'version=2' } : {};

/** A server may have git over HTTP switched off, and a proxy before it may let only the API through. */
async function offers(repo: Repo, service: Service, sign: RegExp): Promise<boolean> {
  const greets = async (body: AsyncIterable<Uint8Array>): Promise<boolean> =>
    sign.test((await readBytes(body)).toString('latin1', 0, 4096));
  try {
    const git = { headers: { accept: '*/*', ...versionFor(service) } };
    return await gitRoutesOf(repo).read(['info', 'refs'], greets, { query: { service }, git });
  } catch (error) {
    if (error instanceof Refusal && error.status < 500 && error.status !== 429) return false;
    throw error;
  }
}

export const offersFetch = (repo: Repo): Promise<boolean> => offers(repo, 'git-upload-pack', /000eversion 2\n/);
export const offersPush = (repo: Repo): Promise<boolean> => offers(repo, 'git-receive-pack', /\0.*\breport-status\b/);

function call<T>(repo: Repo, service: Service, bytes: Buffer, read: (packets: Buffer[]) => T): Promise<T> {
  const headers = {
    'content-type': `application/x-${service}-request`,
    accept: `application/x-${service}-result`,
    ...versionFor(service),
  };
  const git = { headers, bytes, onlyReads: service === 'git-upload-pack' };
  return gitRoutesOf(repo).postToGit([service], git, async (body) => read(splitPackets(await readBytes(body))));
}

/** Many files in one request, by their ids. */
export function fetchBlobs(repo: Repo, ids: readonly string[]): Promise<Map<string, Buffer>> {
  const format = formatOf(ids[0] ?? '');
  const command = ['command=fetch\n', `object-format=${format}\n`];
  const wishes = ['no-progress\n', ...ids.map((id) => `want ${id}\n`), 'done\n'];
  const request = [...command.map(packet), delimiterPacket, ...wishes.map(packet), flushPacket].join('');
  return call(repo, 'git-upload-pack', Buffer.from(request), (packets) => blobsOfPack(bandOf(packets, 'data'), format));
}

export interface RefUpdate {
  readonly ref: string;
  /** The id that the ref must have now. Without it, the ref must not exist. */
  readonly from?: string;
  /** A commit that the server has. */
  readonly to: string;
}

/** Sets a ref in one step, and only if it is as expected. Gives the server's message if it refuses. */
export function pushRef(repo: Repo, { ref, from, to }: RefUpdate): Promise<{ refused?: string }> {
  const format = formatOf(to);
  const wishes = `report-status side-band-64k object-format=${format}`;
  const command = packet(`${from ?? '0'.repeat(to.length)} ${to} ${ref}\0${wishes}`) + flushPacket;
  return call(repo, 'git-receive-pack', Buffer.concat([Buffer.from(command), emptyPack(format)]), (packets) => {
    const report = splitPackets(bandOf(packets, 'data')).map((line) => line.toString().trim());
    if (report.includes(`ok ${ref}`)) return {};
    const reason = report.find((line) => line.startsWith(`ng ${ref} `))?.slice(`ng ${ref} `.length);
    if (reason === undefined) throw new Error('the answer does not say whether the push succeeded');
    // A hook's own words say more than git's "hook declined".
    const words = bandOf(packets, 'messages')
      .toString()
      .replace(/^error:/gm, '')
      .replace(/\s+/g, ' ')
      .trim();
    return { refused: (words || reason).slice(0, 300) };
  });
}
