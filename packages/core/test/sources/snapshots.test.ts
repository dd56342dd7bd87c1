import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { tempFolder, tempRepo } from '@molecule/gates-testkit/temp-repo';
import { Gitea } from '../../src/read/gitea/gitea';
import { apiSnapshots } from '../../src/read/sources/api-snapshot';
import { changedFiles } from '../../src/read/sources/changed-files';
import { decodeText } from '../../src/read/sources/decode-text';
import { folderSnapshot } from '../../src/read/sources/folder-snapshot';
import { gitSnapshot } from '../../src/read/sources/git-snapshot';
import { parseRemote } from '../../src/read/sources/remote';

const odd = '.gitea/workflows/old/a b#?%ü.yml';
const files = {
  'README.md': 'hello\n',
  '.gitea/workflows/ci.yml': 'on: push\n',
  [odd]: new Uint8Array([0xff, 0, 10]),
  '.gitea/workflows-off/x.yml': '',
};

async function throughApi(options = {}) {
  const fake = await startFakeGitea(options);
  const repo = fake.createRepo('acme/app');
  const open = apiSnapshots(
    new Gitea({ serverUrl: fake.url, token: repo.jobToken(), firstRetrySeconds: 0 }).repo('acme/app'),
  );
  return { fake, repo, open, snapshot: open(repo.commit(files)) };
}

const sources = {
  folder: async () => folderSnapshot(tempFolder(files)),
  git: async () => {
    const git = tempRepo(files);
    return gitSnapshot(git.dir, git.sha('main'));
  },
  API: async () => (await throughApi()).snapshot,
};

describe.each(Object.entries(sources))('the %s source', (_name, open) => {
  test('lists a folder with what lies below it, and no folder that only begins like it', async () => {
    const listed = await (await open()).list('.gitea/workflows');
    expect(listed.map(({ path, size }) => [path, size])).toEqual([
      ['.gitea/workflows/ci.yml', 9],
      [odd, 3],
    ]);
  });

  test('tells a missing folder, a file and the root apart', async () => {
    const snapshot = await open();
    expect([
      await snapshot.list('.github/workflows'),
      await snapshot.list('README.md'),
      await snapshot.find('.gitea'),
    ]).toEqual([undefined, undefined, undefined]);
    expect(await snapshot.list('')).toHaveLength(4);
  });

  test('reads bytes as they are', async () => {
    const snapshot = await open();
    const read = async (path) => [...(await (await snapshot.find(path)).read())];
    expect(await Promise.all([odd, '.gitea/workflows-off/x.yml'].map(read))).toEqual([[0xff, 0, 10], []]);
  });
});

test('a symbolic link in a folder holds the name of its target, as in git', async () => {
  const dir = tempFolder({ 'a.yml': 'on: push' });
  symlinkSync('a.yml', join(dir, 'b.yml'));
  expect(decodeText(await (await folderSnapshot(dir).find('b.yml')).read())).toBe('a.yml');
});

test("a proxy's page is never taken for a file", async () => {
  const { fake, snapshot } = await throughApi();
  fake.route('GET', '/repos/acme/app/git/blobs/{id}', () => ({ body: { size: 4, content: btoa('page') } }));
  await expect((await snapshot.find('README.md')).read()).rejects.toThrow(
    'the answer is not the file that the commit holds',
  );
});

test('a rename changes both names', async () => {
  const { repo, open, snapshot } = await throughApi();
  const renamed = open(repo.commit({ 'README.md': null, 'docs/README.md': 'hello\n' }));
  expect((await changedFiles(snapshot, renamed)).map(({ path }) => path)).toEqual(['README.md', 'docs/README.md']);
});

test.each([
  ['https://git.example.com/acme/app.git', { serverUrl: 'https://git.example.com', repo: 'acme/app' }],
  ['http://me:secret@example.com:3000/git/acme/app/', { serverUrl: 'http://example.com:3000/git', repo: 'acme/app' }],
  ['git@git.example.com:acme/app.js.git', { serverUrl: 'https://git.example.com', repo: 'acme/app.js' }],
  ['ssh://git@git.example.com:2222/acme/app.git', { serverUrl: 'https://git.example.com', repo: 'acme/app' }],
  ['https://github.com/acme/app.git', undefined],
  ['/srv/git/acme/app.git', undefined],
  ['file:///srv/acme/app.git', undefined],
])('the remote %s', (remote, expected) => {
  expect(parseRemote(remote)).toEqual(expected);
});
