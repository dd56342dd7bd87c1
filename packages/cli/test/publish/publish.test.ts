import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test } from '@jest/globals';
import { tempDir } from '@molecule/gates-testkit/cleanup';
import { startFakeGitea, type FakeOptions } from '@molecule/gates-testkit/fake/gitea';
import { runGate, type GateOptions } from '@molecule/gates-testkit/run/gate';
import { tempFolder, tempRepo, writeFiles, type TempRepo } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../../src/publish/gate';
import { GitHost } from './git-host';

const actionFiles = (name: string) => ({
  [`actions/${name}/action.yml`]: `name: ${name}\n`,
  [`actions/${name}/README.md`]: 'See [the rules](../../docs/rules.md) and the [licence](../../LICENSE).\n',
  [`actions/${name}/dist/index.js`]: '// 0\n',
  [`actions/${name}/dist/licenses.txt`]: 'MIT\n',
  [`actions/${name}/src/gate.ts`]: '',
  [`actions/${name}/package.json`]: '{}',
});
const cloneOf = (...names: string[]) => tempRepo(Object.assign({ LICENSE: 'MIT\n' }, ...names.map(actionFiles)));
const change = (clone: TempRepo, text: string) => clone.commit({ 'actions/one/dist/index.js': text });

async function setUp(names = ['one'], options?: FakeOptions) {
  const [host, clone] = [await GitHost.before(await startFakeGitea(options)), cloneOf(...names)];
  const publish = (flags: GateOptions['flags'] = {}, env = {}) =>
    runGate(gate, { dir: clone.dir, flags, env: { GITEA_HOST: host.url, GITEA_TOKEN: host.token, ...env } });
  return {
    host,
    clone,
    publish,
    versions: () => Object.keys(host.refs('molecule/one')).filter((ref) => /\./.test(ref)),
  };
}

test('publishes what is committed, and ends with the lines to paste', async () => {
  const { host, clone, publish } = await setUp(['one', 'two']);
  writeFiles(clone.dir, { 'actions/one/dist/index.js': '// not committed\n' });
  const { output, exitCode } = await publish();

  const [one, two] = ['one', 'two'].map((name) => host.refs(`molecule/${name}`).main);
  expect(output).toBe(`warning[publish-uncommitted]: changes that are not committed are not published
  fix: run "pnpm bundle", commit, and publish again

one  v1.0.0  published
two  v1.0.0  published

uses: ${host.url}/molecule/one@${one} # v1.0.0
uses: ${host.url}/molecule/two@${two} # v1.0.0

No errors, 1 warning. Published 2 new versions of 2 actions to ${host.url}/molecule.`);
  expect(exitCode).toBe(0);
  expect(host.refs('molecule/one')).toEqual({ main: one, v1: one, 'v1.0.0': one });
  expect(host.git('molecule/one', 'ls-tree', '-r', '--name-only', 'v1').split('\n')).toEqual([
    'LICENSE',
    'README.md',
    'action.yml',
    'dist/index.js',
    'dist/licenses.txt',
  ]);
  expect(host.git('molecule/one', 'show', 'v1:dist/index.js')).toBe('// 0');
  expect(host.git('molecule/one', 'show', 'v1:README.md')).toBe('See the rules and the [licence](LICENSE).');
  expect(host.fake.writes.filter(({ path }) => path === '/orgs')).toHaveLength(1);
  expect(host.fake.findRepo('molecule/one')?.private).toBe(false);
});

test('gives a new version only to an action whose published files differ', async () => {
  const { host, clone, publish } = await setUp(['one', 'two']);
  await publish();
  const [one, two, writes] = [host.refs('molecule/one'), host.refs('molecule/two'), host.fake.writes.length];
  clone.commit({ 'actions/two/src/gate.ts': '// a comment' });
  change(clone, '// 1');
  expect((await publish({ 'dry-run': true })).output).toContain(
    'one  v1.0.1  would be published\ntwo  v1.0.0  unchanged',
  );
  expect(host.refs('molecule/one')).toEqual(one);

  await publish();
  const { main } = host.refs('molecule/one');
  expect((await publish()).output).toContain('Published 0 new versions');
  expect(host.refs('molecule/one')).toEqual({ main, v1: main, 'v1.0.0': one.main, 'v1.0.1': main });
  expect(host.git('molecule/one', 'rev-parse', 'main^')).toBe(one.main);
  expect([host.refs('molecule/two'), host.fake.writes.length]).toEqual([two, writes]);

  change(clone, '// 2');
  await publish({ bump: 'major' });
  expect(host.refs('molecule/one')).toMatchObject({ v1: main, v2: host.refs('molecule/one')['v2.0.0'] });
});

test('a first dry run needs no token, writes nothing and pins nothing', async () => {
  const { host, publish } = await setUp();
  host.fake.route('GET', '/orgs/molecule/repos', () => ({ status: 404 }));
  const { output } = await publish({ 'dry-run': true }, { GITEA_TOKEN: '' });
  expect(output).toContain(
    'The organisation molecule would be created.\none  v1.0.0  would be published\n\nNo errors.',
  );
  expect(host.fake.writes).toEqual([]);
});

describe("with the clone's tags", () => {
  test('takes their numbers, and with --tagged publishes nothing between them', async () => {
    const { host, clone, publish, versions } = await setUp();
    clone.git('tag', '--annotate', '--message=One', 'one/v1.4.0');
    change(clone, '// skipped');
    await publish({ tagged: true });
    expect(host.git('molecule/one', 'show', 'v1.4.0:dist/index.js')).toBe('// 0');
    clone.tag('one/v2.0.0', change(clone, '// 2'));
    clone.commit({ 'README.md': 'later' });
    await publish();
    expect(versions()).toEqual(['v1.4.0', 'v2.0.0']);
  });

  test('does not publish an older clone over a newer version, unless told to', async () => {
    const { clone, publish, versions } = await setUp();
    clone.tag('one/v1.0.0');
    await publish();
    clone.tag('one/v1.1.0', change(clone, '// 1'));
    await publish();
    expect((await publish({ head: 'one/v1.0.0' })).output).toContain('has one v1.0.0 and the server has v1.1.0');
    expect(versions()).toEqual(['v1.0.0', 'v1.1.0']);
    await publish({ head: 'one/v1.0.0', bump: 'patch' });
    expect(versions()).toEqual(['v1.0.0', 'v1.1.0', 'v1.1.1']);
  });

  test('never moves a version whose number a tag claims for other files', async () => {
    const { host, clone, publish } = await setUp();
    await publish();
    const first = host.refs('molecule/one').main;
    clone.tag('one/v1.0.0', change(clone, '// 1'));
    expect((await publish()).output).toContain('the files of one/v1.0.0 become v1.0.1');
    expect(host.refs('molecule/one')['v1.0.0']).toBe(first);
  });
});

describe('an interrupted run is finished by the next', () => {
  test('when a push failed, which does not stop the other actions', async () => {
    const { host, publish } = await setUp(['one', 'two']);
    host.intercept = ({ url }, response) => !!url?.includes('one.git/git-receive') && !!response.writeHead(502).end();
    const { exitCode, output } = await publish();
    expect([exitCode, host.refs('molecule/one')]).toEqual([3, {}]);
    expect(output).toContain(`could not check: git push of ${host.url}/molecule/one.git failed`);
    host.intercept = undefined;
    expect((await publish()).output).toContain('one  v1.0.0  published\ntwo  v1.0.0  unchanged');
  });

  test.each([[['v1']], [['v1', 'v1.0.0']]])('when the tags %j are missing', async (tags) => {
    const { host, publish } = await setUp();
    await publish();
    const whole = host.refs('molecule/one');
    host.git('molecule/one', 'tag', '--delete', ...tags);
    await publish();
    expect(host.refs('molecule/one')).toEqual(whole);
  });
});

test("leaves alone a repository that is someone else's, and warns of a private one", async () => {
  const { host, publish } = await setUp(['one', 'two']);
  host.createRepo('molecule/one');
  host.createRepo('molecule/two', true);
  const theirs = tempRepo({ 'action.yml': 'name: one\n' });
  theirs.git('push', host.dirOf('molecule/one'), 'main');
  const { exitCode, output } = await publish();
  expect([exitCode, host.refs('molecule/one')]).toEqual([1, { main: theirs.sha() }]);
  expect(output).toContain('molecule/one contains something that "gates publish" did not put there');
  expect(output).toContain('a runner cannot fetch an action that is not public: molecule/two');
});

test('prints the short form for a server under a sub-path', async () => {
  const { publish } = await setUp(['one'], { subPath: '/git' });
  expect((await publish()).output).toMatch(/DEFAULT_ACTIONS_URL = self[^]*^uses: molecule\/one@\w{40} # v1\.0\.0$/m);
});

test.each([
  [{ org: '../x' }, {}, {}, `--org must be an organisation's name`],
  [{ head: '--all' }, {}, {}, '"--all" is not a commit'],
  [{ tagged: true }, {}, {}, 'no tag one/vX.Y.Z'],
  [{}, { GITEA_HOST: '' }, {}, 'Publish to which server?'],
  [{}, { GITEA_TOKEN: '' }, {}, 'Publishing needs GITEA_TOKEN'],
  [{}, {}, { 'actions/one/dist': null }, 'lacks dist/index.js for one'],
  [{}, {}, { actions: null }, 'No actions/*/action.yml is committed'],
])('%j %j %j is wrong usage', async (flags, env, files, message) => {
  const { host, clone, publish } = await setUp();
  clone.commit(files);
  expect(await publish(flags, env)).toMatchObject({ exitCode: 2, output: expect.stringContaining(message) });
  expect(host.fake.requests).toEqual([]);
});

describe('the token', () => {
  const inherited = { ...process.env };
  afterEach(() => {
    for (const name of ['GIT_CONFIG_GLOBAL', 'GIT_TRACE']) delete process.env[name];
    Object.assign(process.env, inherited);
  });

  test("follows no redirect of git's, even where the user's config asks for that", async () => {
    const { host, publish } = await setUp();
    const config = `[http "${host.url}"]\nfollowRedirects = true\n`;
    process.env.GIT_CONFIG_GLOBAL = join(tempFolder({ config }), 'config');
    host.intercept = ({ url }, response) => !!response.writeHead(302, { Location: host.fake.foreignUrl + url }).end();
    expect(await publish()).toMatchObject({ exitCode: 3, output: expect.stringContaining('302') });
    expect(host.fake.foreignRequests).toEqual([]);
  });

  test('stands in no command line, and in no output when the server echoes it', async () => {
    const { host, publish } = await setUp();
    process.env.GIT_TRACE = join(tempDir(), 'trace');
    host.intercept = ({ headers }, response) =>
      !!response.writeHead(403, { 'Content-Type': 'text/plain' }).end(`Not for ${headers.authorization}`);
    const { output } = await publish();
    const trace = readFileSync(process.env.GIT_TRACE, 'utf8');
    expect([trace, output]).toEqual([
      expect.stringContaining('git push'),
      expect.stringContaining('Not for Basic ***'),
    ]);
    for (const secret of [host.token, btoa(host.token.slice(0, 18))]) expect(trace + output).not.toContain(secret);
  });
});
