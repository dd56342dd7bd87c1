import {
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { tempDir } from '@molecule/gates-testkit/cleanup';
import { runBundle } from '@molecule/gates-testkit/run/node-process';
import { tempRepo } from '@molecule/gates-testkit/temp-repo';
import { workspacePath } from '@molecule/gates-testkit/workspace';
import { cacheFolder } from '../src/code-cache/folder';
import { CodeStore } from '../src/code-cache/store';

const workflow =
  'name: CI\non: pull_request\njobs:\n  a: { runs-on: x, steps: [run: make test || true] }\n  b: { runs-on: x, steps: [run: make] }\n';
const { dir } = tempRepo({ '.gitea/workflows/ci.yml': workflow });
const dist = workspacePath('packages/cli/dist');
const args = ['audit', '--offline', '--gitea-version', '1.26.3', '--require', 'CI / a (pull_request)'];

// The report has these words, and so has the compiled code. In capitals they show where a report came from.
const words = '` runs for pull requests, but its failure';
const marked = words.toUpperCase();

function withOwnCache(cli = join(dist, 'index.js')) {
  const env = { XDG_CACHE_HOME: tempDir() };
  const folder = cacheFolder(env);
  return {
    folder,
    file: join(folder, 'audit.js.v8'),
    audit: (more = {}) => runBundle(cli, args, dir, { ...env, ...more }),
  };
}

/** Changes the words in some of the places where a file has them. A cache has the source, and then the code twice. */
function mark(file, places) {
  const bytes = readFileSync(file);
  const starts = [...bytes.toString('latin1').matchAll(words)].map(({ index }) => index);
  for (const place of places) bytes.write(marked, starts[place]);
  writeFileSync(file, bytes);
}

test('a second run takes the compiled code, and reports the same', async () => {
  const { folder, file, audit } = withOwnCache();
  const first = await audit();
  expect(first).toMatchObject({ stderr: '', stdout: expect.stringContaining(words) });
  expect(readdirSync(folder)).toEqual(['audit.js.v8', 'unbash.js.v8']);
  expect(await audit()).toEqual(first);
  mark(file, [1, 2]);
  expect((await audit()).stdout).toContain(marked);
});

test('the second run saves again, and a later one only if it has worked much more', async () => {
  const { file, audit } = withOwnCache();
  const cpuTimeAfterRun = async (saved?) => {
    if (saved) {
      const bytes = readFileSync(file);
      bytes.writeFloatLE(saved);
      writeFileSync(file, bytes);
    }
    await audit();
    return readFileSync(file).readFloatLE();
  };
  expect(await cpuTimeAfterRun()).toBe(0);
  expect(await cpuTimeAfterRun()).toBeGreaterThan(0);
  expect(await cpuTimeAfterRun(9000)).toBe(9000);
  expect(await cpuTimeAfterRun(1)).toBeGreaterThan(1);
});

test('a command that is started through a link, as npm installs it, has the cache too', async () => {
  const link = join(tempDir(), 'gates');
  symlinkSync(join(dist, 'index.js'), link);
  const { file, audit } = withOwnCache(link);
  await audit();
  expect([statSync(file).mode & 0o777, statSync(join(file, '..')).mode & 0o777]).toEqual([0o600, 0o700]);
});

test.each([
  ['damaged', (file) => mark(file, [1])],
  ['cut short', (file) => truncateSync(file, statSync(file).size - 2)],
  ['empty', (file) => truncateSync(file)],
  ['open to other users', (file) => (mark(file, [1, 2]), chmodSync(file, 0o666))],
])('a cache that is %s is not used, and is written again', async (_, spoil) => {
  const { file, audit } = withOwnCache();
  const first = await audit();
  spoil(file);
  const spoilt = statSync(file).ino;
  expect(await audit()).toEqual(first);
  expect(statSync(file).ino).not.toBe(spoilt);
});

test('the code of another release is not used, even if its bundle is as long', async () => {
  const copy = tempDir();
  cpSync(dist, copy, { recursive: true });
  const { audit } = withOwnCache(join(copy, 'index.js'));
  await audit();
  mark(join(copy, 'audit.js'), [0]);
  expect((await audit()).stdout).toContain(marked);
});

test('runs that fill the cache at the same time leave whole files', async () => {
  const { folder, audit } = withOwnCache();
  const [first, ...others] = await Promise.all([audit(), audit(), audit()]);
  expect([...others, await audit()]).toEqual([first, first, first]);
  expect(readdirSync(folder)).toEqual(['audit.js.v8', 'unbash.js.v8']);
});

test('a run says nothing of a cache that it cannot write', async () => {
  const { audit } = withOwnCache();
  const notAFolder = join(dir, '.gitea/workflows/ci.yml');
  expect(await audit({ XDG_CACHE_HOME: notAFolder })).toEqual(await audit());
});

test("another user's cache is neither read nor written", () => {
  const [folder, source, compiled] = [tempDir(), Buffer.from('source'), { code: Buffer.from('code'), cpuTime: 5 }];
  const store = new CodeStore(folder);
  store.write('first', source, () => compiled);
  expect(store.read('first', source)).toEqual(compiled);

  const { geteuid } = process;
  process.geteuid = () => geteuid() + 1;
  try {
    store.write('second', source, () => compiled);
    expect([store.read('first', source), existsSync(join(folder, 'second'))]).toEqual([undefined, false]);
  } finally {
    process.geteuid = geteuid;
  }
});

test.each([
  [{ HOME: '/home/a' }, '/home/a/.cache'],
  [{ HOME: '/home/a', XDG_CACHE_HOME: '/caches' }, '/caches'],
  [{ HOME: '/home/a', XDG_CACHE_HOME: 'in/the/repository' }, '/home/a/.cache'],
  [{ HOME: '' }, undefined],
  [{ HOME: '/home/a', NODE_DISABLE_COMPILE_CACHE: '1' }, undefined],
  [{ HOME: '/home/a', GITEA_ACTIONS: 'true' }, undefined],
  [{ HOME: '/home/a', GITHUB_ACTIONS: 'true' }, undefined],
  [{ HOME: '/home/a', FORGEJO_ACTIONS: 'true' }, undefined],
])('with %j the cache is in %s', (env, caches) => {
  expect(cacheFolder(env)).toBe(caches && `${caches}/molecule-gates/node-${process.version}-${process.arch}`);
});
