import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { tempDir } from '@molecule/gates-testkit/cleanup';
import { FAULTS } from '@molecule/gates-testkit/fake/faults';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { isolatedGitEnv, tempRepo } from '@molecule/gates-testkit/temp-repo';
import { blobsOfPack } from '../../src/read/gitea/git-pack';
import { Gitea } from '../../src/read/gitea/gitea';
import { apiSnapshots } from '../../src/read/sources/api-snapshot';
import { gitSnapshot } from '../../src/read/sources/git-snapshot';

const common = Array.from({ length: 300 }, (_, line) => `line ${line}\n`).join('');
const files = Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`ci/${n + 10}.yml`, `${n}\n${common}${n}\n`]));

async function readAll(snapshot, folder = 'ci') {
  const listed = await snapshot.list(folder);
  return Object.fromEntries(await Promise.all(listed.map(async (file) => [file.path, String(await file.read())])));
}

describe('through the server', () => {
  async function setUp(given = files) {
    const fake = await startFakeGitea();
    const repo = fake.createRepo('acme/app', { files: given });
    const options = { serverUrl: fake.url, token: repo.jobToken(), firstRetrySeconds: 0 };
    return { fake, repo, snapshot: apiSnapshots(new Gitea(options).repo('acme/app'))(repo.sha()) };
  }

  test('the files of a folder take two requests, after the two for the listing', async () => {
    const { fake, snapshot } = await setUp();
    expect(await readAll(snapshot)).toEqual(files);
    expect([fake.requests.length, fake.writes]).toEqual([4, []]);
  });

  test.each(
    FAULTS.filter((fault) => fault !== 'stall').flatMap((fault) => [
      [fault, 'GET'],
      [fault, 'POST'],
    ]),
  )("they are read one by one where %s meets every %s of git's", async (fault, method) => {
    const { fake, snapshot } = await setUp();
    fake.failRequest(new RegExp(`^${method} .*\\.git/`), fault, { always: true });
    expect([await readAll(snapshot), fake.foreignRequests]).toEqual([files, []]);
  });

  test('a name that the route for paths cannot serve is read by its id', async () => {
    const odd = { 'ci/:w': 'a', 'ci/b\u0001.yml': 'b' };
    const { fake, snapshot } = await setUp(odd);
    fake.failRequest(/\/raw\//, '404', { always: true });
    expect(await readAll(snapshot)).toEqual(odd);
  });

  test.each([true, false])('a file that is too large for its id is still read (git over HTTP: %s)', async (serves) => {
    const { fake, snapshot } = await setUp({ 'ci/big': 'big' });
    fake.servesGit = serves;
    fake.route('GET', '/repos/acme/app/git/blobs/{id}', () => ({ body: { size: 3, content: null } }));
    expect(await readAll(snapshot)).toEqual({ 'ci/big': 'big' });
  });
});

test.each(['sha1', 'sha256'] as const)("a pack of git's with deltas gives each blob under its %s id", (format) => {
  const dir = tempDir();
  const git = (args, input?) => execFileSync('git', args, { cwd: dir, env: isolatedGitEnv, input });
  git(['init', '--quiet', '--template=', `--object-format=${format}`]);
  const long = Array.from({ length: 30_000 }, (_, line) => `${line}\n`).join('');
  const texts = [`a${long}`, `b${long}b`, long.replace('\n20000\n', '\nc\n'), '', 'short'];
  const ids = texts.map((text) => String(git(['hash-object', '-w', '--stdin'], text)).trim());
  const pack = git(['pack-objects', '--quiet', '--stdout'], `${ids.join('\n')}\n`);
  expect(pack.length).toBeLessThan(long.length / 2);
  const blobs = blobsOfPack(pack, format);
  expect(ids.map((id) => String(blobs.get(id)))).toEqual(texts);
  expect(() => blobsOfPack(pack.subarray(0, pack.length >> 1), format)).toThrow();
});

test('a clone without blobs fetches those of a folder at once, and no others', async () => {
  const origin = tempRepo({ ...files, 'other/a': 'a' });
  origin.git('config', 'uploadpack.allowFilter', 'true');
  const dir = tempDir();
  origin.git('clone', '--quiet', '--no-checkout', '--filter=blob:none', `file://${origin.dir}`, dir);
  const packs = () => readdirSync(join(dir, '.git/objects/pack')).filter((name) => name.endsWith('.pack')).length;
  const before = packs();
  expect(await readAll(gitSnapshot(dir, origin.sha()))).toEqual(files);
  expect(packs() - before).toBe(1);
  expect(origin.git('-C', dir, 'rev-list', '--objects', '--missing=print', 'HEAD').match(/^\?/gm)).toHaveLength(1);
});
