import { renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempFolder, tempRepo } from '@molecule/gates-testkit/temp-repo';
import { commands } from '../src/commands.generated';

const CI = '.gitea/workflows/ci.yml';
const CONFIG = '.gitea/gates.yaml';
const required = 'CI / test (pull_request)';
const workflow = (filter = '') =>
  `name: CI\non:\n  pull_request: {${filter}}\njobs:\n  test: {runs-on: any, steps: [{run: make test}]}\n`;
const patterns = 'forbidden-patterns:\n  rules: [{ id: old, message: no, text: old/lib }]\n';
const wedged = {
  [CI]: workflow('paths: [src/**]'),
  [CONFIG]: `gitea-version: 1.24.7\nrequired: ['${required}']\n${patterns}`,
  'src/a.go': 'clean\n',
  'lib/b.go': 'old/lib\n',
};

const run = async (name, dir, flags = {}) => runGate((await commands[name].load()).gate, { dir, flags });
const placesIn = ({ findings }) => findings.map(({ rule, file }) => `${rule} ${file}`);

describe('a clone that another user owns', () => {
  // Git's own switch for this case, since only root can give a folder away.
  const distrusted = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };

  async function clone() {
    const fake = await startFakeGitea();
    const git = tempRepo({ ...wedged, [CONFIG]: patterns });
    const repo = fake.createRepo('acme/app', { private: false });
    repo.mirror(git);
    repo.protect('main', [required]);
    git.git('remote', 'add', 'origin', `${fake.url}/acme/app.git`);
    return { git, repo };
  }

  test("could not be checked, and git's remedy brings the error back", async () => {
    const { git } = await clone();
    const { exitCode, stdout } = await runCli(['audit'], { cwd: git.dir, env: distrusted });
    expect(exitCode).toBe(3);
    const [, folder] = /git config --global --add safe\.directory (\S+)/.exec(stdout);
    const settings = join(tempFolder({ settings: `[safe]\ndirectory = ${folder}\n` }), 'settings');
    expect(
      (await runCli(['audit'], { cwd: git.dir, env: { ...distrusted, GIT_CONFIG_GLOBAL: settings } })).exitCode,
    ).toBe(1);
  });

  test.each([
    [['audit'], 1],
    [['lint-pre-flip'], 3],
    [['forbidden-patterns', '--base', 'main'], 3],
    [['forbidden-patterns', '--scope', 'all'], 3],
  ])('with a named server, %j exits %d', async (args, code) => {
    const { git, repo } = await clone();
    expect((await runCli(args, { cwd: git.dir, env: { ...repo.env(), ...distrusted } })).exitCode).toBe(code);
  });

  test('is read as a folder where git has nothing to add', async () => {
    expect((await runCli(['audit'], { cwd: tempRepo(wedged).dir, env: distrusted })).exitCode).toBe(1);
  });
});

describe.each([
  ['a sparse clone', ['--sparse'], ['sparse-checkout', 'set', 'src']],
  ['a sparse index', ['--sparse'], ['sparse-checkout', 'set', '--sparse-index', 'src']],
  ['a clone with no checkout', ['--no-checkout'], ['status']],
])('%s', (_name, options, then) => {
  const git = tempRepo(wedged);
  const dir = tempFolder();
  git.git('clone', '--quiet', ...options, '.', dir);
  git.git('-C', dir, ...then);

  test.each(['audit', 'lint-required-no-paths'])('has its workflows and its config for %s', async (name) => {
    const { exitCode, report } = await run(name, dir, { offline: true });
    expect([exitCode, placesIn(report)]).toEqual([1, expect.arrayContaining([`required-path-filter ${CI}`])]);
  });

  test('has every tracked file for forbidden-patterns', async () => {
    const { report } = await run('forbidden-patterns', dir, { scope: 'all', offline: true });
    expect([placesIn(report), report.checked.files]).toEqual([['old lib/b.go'], 3]);
  });

  test('has the generated files that the command writes, and no false alarm for the others', async () => {
    const unwritten = await run('generated-files', dir, { command: 'true', paths: ['lib'] });
    expect([unwritten.exitCode, unwritten.output]).toEqual([3, expect.stringContaining('leaves out "lib/b.go"')]);
    const written = await run('generated-files', dir, { command: 'mkdir lib; echo new > lib/b.go', paths: ['lib'] });
    expect(placesIn(written.report)).toEqual(['generated-file-changed lib/b.go']);
  });
});

test.each(['.gitea/Gates.yaml', '.gitea/gates.YAML', '.gitea/GATES.yml'])('%s is refused', async (file) => {
  const { exitCode, output } = await run('audit', tempFolder({ [CI]: workflow(), [file]: 'pedantic: true\n' }));
  expect([exitCode, output]).toEqual([2, expect.stringContaining(`${file}:1: rename this file to ${CONFIG}`)]);
});

test('a config that is a link is refused', async () => {
  const dir = tempFolder({ [CI]: workflow(), 'shared.yaml': 'pedantic: true\n' });
  symlinkSync('../shared.yaml', join(dir, CONFIG));
  expect((await run('audit', dir)).report.error).toContain('this is a symbolic link');
});

describe.each([
  ['.gitea/workflows/docs.YML', 'must end in `.yml` or `.yaml`, in lower case'],
  ['.gitea/workflow/docs.yml', 'its folder is `.gitea/workflow`'],
])('the workflow %s', (file, cause) => {
  const proposed = () => {
    const git = tempRepo({ '.gitea/workflows/other.yml': 'on: workflow_dispatch\njobs: {a: {runs-on: any}}\n' });
    git.commit({ [file]: workflow() }, { branch: 'topic' });
    return git.dir;
  };

  test.each(['audit', 'contexts', 'lint-required-no-paths', 'lint-required-context-exists-in-bp', 'lint-pre-flip'])(
    'is named once by %s, with the cause',
    async (name) => {
      const { output } = await run(name, proposed(), name.startsWith('lint') ? { base: 'main' } : {});
      expect(output.split(cause)).toHaveLength(2);
    },
  );

  test('is blamed for its required context, until it has the name that the finding gives', async () => {
    const dir = proposed();
    const { report } = await run('audit', dir, { require: [required] });
    const errors = report.findings.filter(({ severity }) => severity === 'error');
    expect(errors).toMatchObject([{ rule: 'workflow-hidden', kind: 'wedge', file }]);
    renameSync(join(dir, file), join(dir, /`(.*)`/.exec(errors[0].fix)[1]));
    expect((await run('audit', dir, { require: [required] })).exitCode).toBe(0);
  });
});

describe.each([
  [CI, '../../ci/workflows/ci.yml', 'workflow-ignored'],
  ['.gitea/workflows', '../ci/workflows', 'workflow-hidden'],
  ['.gitea', 'ci', 'workflow-hidden'],
])('a link at %s', (link, target, rule) => {
  test.each([{}, { head: 'HEAD' }])('is named as the cause, with %j', async (flags) => {
    const git = tempRepo({ 'ci/workflows/ci.yml': workflow(), [link]: '' });
    git.git('rm', '--quiet', '--cached', link);
    symlinkSync(target, join(git.dir, 'link'));
    renameSync(join(git.dir, 'link'), join(git.dir, link));
    git.commit({});
    const { exitCode, report } = await run('audit', git.dir, { ...flags, require: [required] });
    const named = { rule, file: link, message: expect.stringContaining('symbolic link') };
    expect([exitCode, report.findings]).toEqual([1, expect.arrayContaining([expect.objectContaining(named)])]);
  });
});

test('a link to the folder that is read in any case is no fault', async () => {
  const dir = tempFolder({ '.github/workflows/ci.yml': workflow(), '.gitea/README.md': '' });
  symlinkSync('../.github/workflows', join(dir, '.gitea/workflows'));
  expect(placesIn((await run('audit', dir, { require: [required] })).report).join()).not.toContain('workflow-hidden');
});

// Other systems refuse such names.
(process.platform === 'linux' ? describe : describe.skip)('files with Latin-1 names', () => {
  const git = tempRepo({ [CONFIG]: patterns });
  git.checkout('topic');
  const write = (name, text) => writeFileSync(Buffer.from(join(git.dir, name), 'latin1'), text);
  // Both names read as the same text.
  write('Möller.go', 'old/lib\n');
  write('Müller.go', 'clean\n');
  git.commit({});

  test.each([{ scope: 'all' }, { base: 'main' }])('are scanned with %j', async (flags) => {
    const { report } = await run('forbidden-patterns', git.dir, flags);
    expect([placesIn(report), report.checked.files]).toEqual([['old M\ufffdller.go'], 2]);
  });

  test('are read as workflows', async () => {
    const dir = tempFolder({ '.gitea/workflows/.keep': '' });
    writeFileSync(Buffer.from(join(dir, '.gitea/workflows/prüfen.yml'), 'latin1'), workflow());
    expect((await run('audit', dir, { require: [required] })).exitCode).toBe(0);
  });
});
