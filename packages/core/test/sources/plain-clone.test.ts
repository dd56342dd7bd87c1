import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { tempDir } from '@molecule/gates-testkit/cleanup';
import { tempRepo, writeFiles } from '@molecule/gates-testkit/temp-repo';
import { readPlainOrigin } from '../../src/read/sources/plain-clone';
import { originBranchOf, originOf } from '../../src/read/sources/remote';

const url = 'https://gitea.example.com/acme/app.git';
const remote = { serverUrl: 'https://gitea.example.com', repo: 'acme/app' };
const { env } = process;

beforeEach(() => void (process.env = { PATH: env.PATH }));
afterEach(() => void (process.env = env));

function cloneWith(config: string) {
  const repo = tempRepo({ 'docs/a.md': '' });
  appendFileSync(join(repo.dir, '.git/config'), config);
  return repo;
}

test.each([
  ['one remote', `[remote "origin"]\n\turl = ${url}\n\tfetch = +refs/heads/*:refs/remotes/origin/*\n`],
  [
    'other remotes',
    `[remote "a"]\nurl = a:b/c\n[remote "origin"]\nURL=${url}\r\npushurl = a:b/c\n[remote "b"]\nurl = a:b/c\n`,
  ],
  ['two addresses', `[remote "origin"]\nurl = a:b/c\n[remote "origin"]\nurl = ${url}\n# url = a:b/c\n`],
  ['a remote in other letters', `[remote "origin"]\nurl = ${url}\n[remote "Origin"]\nurl = a:b/c\n`],
])('with %s, the files say what git says', (_, config) => {
  const repo = cloneWith(config);
  repo.git('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/release/1');
  expect(readPlainOrigin(repo.dir)).toEqual({
    url: repo.git('config', '--get', 'remote.origin.url'),
    head: repo.git('symbolic-ref', 'refs/remotes/origin/HEAD'),
  });
});

test('a repository without a remote has no origin, and git is not needed to tell', () => {
  expect(readPlainOrigin(cloneWith('').dir)).toEqual({});
});

test.each([
  ['quotes', `[remote "origin"]\nurl = "${url}"\n`],
  ['a comment', `[remote "origin"]\nurl = ${url} ; ours\n`],
  ['a continued line', `[remote "origin"]\nurl = ${url.replace('acme', '\\\nacme')}\n`],
  ['a key beside its section', `[remote "origin"] url = ${url}\n`],
  ['the old form of a section', `[remote.origin]\nurl = ${url}\n`],
  ['an included file', '[include]\npath = more\n'],
])('a config with %s is left to git', async (_, config) => {
  const { dir } = cloneWith(config);
  writeFiles(dir, { '.git/more': `[remote "origin"]\nurl = ${url}\n` });
  expect([readPlainOrigin(dir), await originOf(dir)]).toEqual([undefined, remote]);
});

test('a linked work tree, a folder inside a clone and a redirected git are left to git', async () => {
  const repo = cloneWith(`[remote "origin"]\nurl = ${url}\n`);
  repo.git('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/trunk');
  const linked = join(tempDir(), 'linked');
  repo.git('worktree', 'add', linked);
  expect([await originOf(linked), await originBranchOf(linked)]).toEqual([remote, 'trunk']);
  expect(await originOf(join(repo.dir, 'docs'))).toBeUndefined();
  process.env.GIT_DIR = join(cloneWith('').dir, '.git');
  expect(readPlainOrigin(repo.dir)).toBeUndefined();
});
