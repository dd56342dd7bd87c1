import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { startFakeGitea, type FakeGitea, type FakeOptions } from '@molecule/gates-testkit/fake/gitea';
import { sweepFaults } from '@molecule/gates-testkit/fake/sweep';
import type { Files } from '@molecule/gates-testkit/recordings';
import { runGate, type GateOptions } from '@molecule/gates-testkit/run/gate';
import { tempFolder, tempRepo } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../../src/init/gate';
import { pullRequestGates } from '../../src/init/templates';
import { checklistConfig, nightly, workflow, writtenBy } from './repositories';

async function init(files: Files, flags: GateOptions['flags'] = {}, env?: GateOptions['env']) {
  const dir = tempFolder(files);
  const result = await runGate(gate, { dir, flags, env });
  const read = (path = '.gitea/workflows/gates.yml') => readFileSync(join(dir, path), 'utf8');
  return { ...result, ...writtenBy(result.report), dir, read };
}

function seed(fake: FakeGitea, actions = pullRequestGates.jobs.map(({ action }) => action)) {
  for (const action of actions) {
    const repo = fake.createRepo(`molecule/${action}`, { private: false, files: { 'action.yml': action } });
    repo.tag('v1.9.0');
    for (const tag of ['v1.10.0', 'v1']) repo.tag(tag, repo.resolve('v1.10.0') ?? repo.commit({ a: '' }));
    repo.tag('v2.0.0-rc.1', repo.commit({ b: '' }));
  }
  const repo = fake.createRepo('acme/app', { files: { 'README.md': '' } });
  return { fake, repo, env: repo.env(fake.token('peer')) };
}
const served = async (options?: FakeOptions, actions?: string[]) => seed(await startFakeGitea(options), actions);

test('pins the published actions, and prints the steps in their order', async () => {
  const { fake, env } = await served();
  const { output, exitCode, read } = await init({}, {}, env);
  expect(output).toBe(`Wrote .gitea/workflows/gates.yml.

1. Require these patterns on main (Settings > Branches: protect it, and enable the status check):

     gates / protection-audit (pull_request)
     gates / lint-required-no-paths (pull_request)
     gates / lint-required-context-exists-in-bp (pull_request)
     gates / lint-pre-flip (pull_request)

2. Then commit what was written to a new branch, and open the pull request.
3. Merge it soon: other pull requests wait until they are updated from main after that.

No errors. Wrote 1 workflow with 4 gates, for Gitea 1.24.7.`);
  expect(read()).toContain(`
  # bp-required: yes
  lint-pre-flip:
    runs-on: ubuntu-latest
    steps:
      - uses: ${fake.url}/molecule/lint-pre-flip@${fake.findRepo('molecule/lint-pre-flip')?.sha('v1.10.0')} # v1.10.0
`);
  expect([exitCode, fake.writes]).toEqual([0, []]);
});

describe('naming the actions', () => {
  test('offline it uses the short form, and says what that needs', async () => {
    const { output, exitCode, read } = await init({}, { org: 'tools' });
    expect(read()).toContain('- uses: tools/lint-pre-flip@v1\n');
    expect([exitCode, output]).toEqual([0, expect.stringContaining('DEFAULT_ACTIONS_URL = self')]);
  });

  test('one that is not published gets its URL and a warning', async () => {
    const { fake, env } = await served({}, ['protection-audit', 'lint-required-no-paths', 'lint-pre-flip']);
    const { output, read } = await init({}, {}, env);
    expect(read()).toContain(`uses: ${fake.url}/molecule/lint-required-context-exists-in-bp@v1\n`);
    expect(output).toContain('no version of lint-required-context-exists-in-bp is to be seen');
  });

  test('under a sub-path it pins the short form', async () => {
    const { env } = await served({ subPath: '/git' });
    expect((await init({}, {}, env)).read()).toMatch(/uses: molecule\/lint-pre-flip@\w{40} # v1\.10\.0/);
  });

  test('another server gets no token', async () => {
    const [{ env }, { fake: other }] = [await served({}, []), await served()];
    expect((await init({}, { 'actions-url': other.url }, env)).read()).toContain(`uses: ${other.url}/molecule/`);
    expect(new Set(other.requests.map(({ headers }) => headers.authorization))).toEqual(new Set([undefined]));
  });

  test('no fault of the network leaves an action unpinned, or a file behind', async () => {
    const problems = await sweepFaults({
      faults: ['403', '404', '500', 'html-200', 'foreign-redirect', 'reset'],
      setUp: (fake) => seed(fake),
      async run(scene, env) {
        const result = await init({}, {}, { ...scene.env, ...env });
        if (result.exitCode === 0) expect(result.read()).not.toContain('@v1');
        else expect(readdirSync(result.dir)).toEqual([]);
        return result;
      },
    });
    expect(problems).toEqual([]);
  });
});

describe('where it writes', () => {
  const ci = workflow('CI');
  test.each<[string, Files, string[]]>([
    ['only .github', { '.github/workflows/ci.yml': ci, '.gitea/CODEOWNERS': '' }, ['.github/workflows/gates.yml']],
    ['both', { '.github/workflows/ci.yml': ci, '.gitea/workflows/README.md': '' }, ['.gitea/workflows/gates.yml']],
    ['a file of that name', { '.gitea/workflows/Gates.yml': '{' }, ['.gitea/workflows/gates-2.yml']],
    ['a workflow of that name', { '.gitea/workflows/a.yml': workflow('gates') }, ['.gitea/workflows/gates-2.yml']],
  ])('with %s', async (_, files, paths) => {
    const result = await init(files);
    expect(result.paths).toEqual(paths);
    for (const [path, content] of Object.entries(files)) expect(result.read(path)).toBe(content);
  });

  test('nowhere in a dry run, which shows the file', async () => {
    const { output, dir } = await init({}, { 'dry-run': true });
    expect(output).toContain('Would write .gitea/workflows/gates.yml:\n\nname: gates\n');
    expect(readdirSync(dir)).toEqual([]);
  });

  test('nowhere the second time', async () => {
    const { dir, paths } = await init({ ...nightly, ...checklistConfig }, { 'gitea-version': '1.24.7' });
    expect(paths).toHaveLength(3);
    const { output } = await runGate(gate, { dir, flags: { 'gitea-version': '1.24.7' } });
    expect(output).toMatch(/^No errors\. Wrote nothing: the workflows already use the gates/);
  });

  test('nowhere if one file cannot be made', async () => {
    const dir = tempFolder(checklistConfig);
    mkdirSync(join(dir, '.gitea/workflows/sop-checklist.yml'), { recursive: true });
    expect(await runGate(gate, { dir })).toMatchObject({ exitCode: 3, output: expect.stringContaining('EEXIST') });
    expect(readdirSync(join(dir, '.gitea/workflows'))).toEqual(['sop-checklist.yml']);
  });

  test('in the root when it is started in a folder of the repository', async () => {
    const { dir } = tempRepo({ 'src/a': '' });
    await runGate(gate, { dir: join(dir, 'src') });
    expect(readdirSync(join(dir, '.gitea/workflows'))).toEqual(['gates.yml']);
  });

  test('with a warning in a folder that only looks like the root', async () => {
    const dir = join(tempRepo({ 'src/.gitea/a': '' }).dir, 'src');
    expect((await runGate(gate, { dir })).output).toContain('src/ is not the root of its repository');
  });
});

describe('which gates suit', () => {
  test.each<[string, Files, string[]]>([
    ['1.25.4', nightly, ['gates', 'status-reaper']],
    ['1.26.3', nightly, ['gates']],
    ['1.22.6', {}, ['gates']],
    ['1.25.4', checklistConfig, ['gates', 'status-reaper', 'sop-checklist']],
    ['1.27.0', checklistConfig, ['gates', 'sop-checklist']],
    ['1.27.0', { ...checklistConfig, '.gitea/workflows/sop-checklist-gate.yml': workflow('Script') }, ['gates']],
  ])('%s, case %#', async (version, files, names) => {
    const { paths } = await init(files, { 'gitea-version': version });
    expect(paths).toEqual(names.map((name) => `.gitea/workflows/${name}.yml`));
  });

  test("the checklist's status is required only after the merge", async () => {
    const { output } = await init(checklistConfig);
    expect(output).toContain(
      '5. Once the pull request is merged, and not before, require:\n\n     sop-checklist / all-items-acked',
    );
  });

  test('a gate that already judges pull requests is not added again', async () => {
    const steps = '[{ uses: molecule/gates/actions/lint-pre-flip@v1 }]';
    const { patterns } = await init({ '.gitea/workflows/ci.yml': workflow('CI', { steps }) });
    expect(patterns).toHaveLength(3);
    expect(patterns.join()).not.toContain('lint-pre-flip');
  });
});

test.each([
  ['docker # ours', {}, 'docker'],
  ['[self-hosted, "linux"]', {}, '[self-hosted, linux]'],
  ['windows-latest', {}, 'ubuntu-latest'],
  ['${{ matrix.os }}', {}, 'ubuntu-latest'],
  ['docker', { 'runs-on': 'small' }, 'small'],
])('beside runs-on: %s, with %j, its jobs run on %s', async (runsOn, flags, expected) => {
  const saved = `\uFEFF${workflow('CI', { runsOn }).replaceAll('\n', '\r\n')}`;
  expect((await init({ '.gitea/workflows/ci.yml': saved }, flags)).read()).toContain(`    runs-on: ${expected}\n`);
});

test.each([
  ['1.22.6', 'CI \\[fast\\] / test (pull_request)'],
  ['1.24.7', '*'],
])('on %s an empty list, which required everything, goes on with %s', async (version, pattern) => {
  const { repo, env } = await served({ version });
  repo.protect('main', []);
  const { patterns } = await init({ '.gitea/workflows/ci.yml': workflow('CI [fast]') }, {}, env);
  expect(patterns.slice(4)).toEqual([pattern]);
});

test.each([
  ['1.23.8', ['CI / test (pull_request)'], true],
  ['1.24.7', [], false],
])('on %s a wildcard that would match the new jobs gives way to %j', async (version, exact, isRemoved) => {
  const files = { '.gitea/workflows/ci.yml': workflow('CI') };
  const require = ['* (pull_request)', 'Docs / *'];
  const { patterns, output } = await init(files, { 'gitea-version': version, require });
  expect(patterns.slice(4)).toEqual(exact);
  expect(output.includes('and remove them:\n\n     * (pull_request)\n\n3.')).toBe(isRemoved);
});

test('works for a repository that has no commit, or is not on the server yet', async () => {
  const { fake, env } = await served();
  fake.createRepo('acme/empty');
  for (const REPO of ['acme/empty', '']) expect((await init({}, {}, { ...env, REPO })).read()).toContain('# v1.10.0');
});

test.each([{ 'runs-on': 'a\nb: c' }, { org: 'a b' }, { 'actions-url': '127.0.0.1', offline: true }])(
  '%j is wrong usage',
  async (flags) => {
    const { exitCode, dir } = await init({}, flags);
    expect([exitCode, readdirSync(dir)]).toEqual([2, []]);
  },
);
