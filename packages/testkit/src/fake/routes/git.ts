// Git's protocol over HTTP, as far as the gates speak it: fetching blobs by id, and pushing a tag of a known commit.
import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import type { Call, RepoCall, Route } from '../call';
import type { Answer } from '../exchange';
import { accessOf, mayWrite } from '../permissions';
import { tagIdOf } from '../views/commits';

const FLUSH = Buffer.from('0000');
const NO_ID = '0'.repeat(40);
const LONGEST_CONTENT = 65_000;

function packet(...parts: (string | Buffer)[]): Buffer {
  const content = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([Buffer.from((content.length + 4).toString(16).padStart(4, '0')), content]);
}

const answer = (...packets: Buffer[]): Answer => ({ body: Buffer.concat([...packets, FLUSH]) });

function gitRoute(request: string, handle: (call: RepoCall) => Answer): Route {
  const [method = '', path = ''] = request.split(' ');
  const handler = (call: Call): Answer => {
    const repo = call.gitea.findRepo(`${call.param('owner')}/${call.param('repo')}`);
    if (!call.gitea.servesGit) {
      return { status: 403, body: 'Interacting with repositories by HTTP protocol is not allowed' };
    }
    if (!call.actor && (!repo || repo.private || call.url.href.endsWith('receive-pack'))) return { status: 401 };
    if (!repo || accessOf(call, repo) === 'none') return { status: 404, body: 'Repository not found' };
    return handle({ ...call, repo });
  };
  return { method, pattern: `/{owner}/{repo}\\.git${path}`, handler };
}

function greet({ query, repo }: RepoCall): Answer {
  if (query.get('service') === 'git-upload-pack')
    return answer(packet('version 2\n'), packet('fetch=shallow filter\n'));
  const first = `${repo.sha()} refs/heads/${repo.defaultBranch}\0report-status side-band-64k object-format=sha1\n`;
  return answer(packet('# service=git-receive-pack\n'), FLUSH, packet(first));
}

function packEntry(blob: Buffer): Buffer {
  const header = [0x30 | (blob.length & 0x0f)];
  for (let rest = blob.length >> 4; rest > 0; rest >>= 7) header.push((header.pop() ?? 0) | 0x80, rest & 0x7f);
  return Buffer.concat([Buffer.from(header), deflateSync(blob)]);
}

function uploadPack({ repo, body }: RepoCall): Answer {
  const ids = [...new Set(String(body.text).match(/(?<=want )\w{40}/g))];
  const blobs = ids.flatMap((id) => repo.git.get('blob', id) ?? []);
  if (blobs.length < ids.length) return { body: packet('ERR upload-pack: not our ref') };
  const header = Buffer.from(`5041434b00000002${blobs.length.toString(16).padStart(8, '0')}`, 'hex');
  const entries = Buffer.concat([header, ...blobs.map(packEntry)]);
  const pack = Buffer.concat([entries, createHash('sha1').update(entries).digest()]);
  const packets = [packet('packfile\n')];
  for (let at = 0; at < pack.length; at += LONGEST_CONTENT) {
    packets.push(packet('\x01', pack.subarray(at, at + LONGEST_CONTENT)));
  }
  return { body: Buffer.concat([...packets, FLUSH]) };
}

function receivePack(call: RepoCall): Answer {
  const { repo } = call;
  const [, from, to = '', name = ''] = /^\w{4}(\w{40}) (\w{40}) refs\/tags\/(.*?)\0/.exec(String(call.body.text)) ?? [];
  const report = (line: string, words?: string): Answer =>
    answer(
      ...(words ? [packet(`\x02error: ${words}\n`)] : []),
      packet('\x01', packet('unpack ok\n'), packet(`${line}\n`), FLUSH),
    );
  const declined = `ng refs/tags/${name} pre-receive hook declined`;
  if (!mayWrite(call)) return report(declined, 'User permission denied for writing.');
  if (repo.protectedTags.has(name)) return report(declined, `Tag ${name} is protected`);
  const present = repo.tags.get(name);
  if (from !== (present ? tagIdOf(repo, present) : NO_ID)) return report(`ng refs/tags/${name} failed to update ref`);
  repo.tags.delete(name);
  repo.tag(name, to).onlyInGit = present?.onlyInGit;
  const release = repo.releases.get(name);
  if (release) release.draft = false;
  return report(`ok refs/tags/${name}`);
}

export const gitRoutes: Route[] = [
  gitRoute('GET /info/refs', greet),
  gitRoute('POST /git-upload-pack', uploadPack),
  gitRoute('POST /git-receive-pack', receivePack),
];
