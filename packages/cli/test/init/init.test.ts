import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { startFakeGitea, type FakeGitea, type FakeOptions } from '@molecule/gates-testkit/fake/gitea';
import type { Files } from '@molecule/gates-testkit/recordings';
import { runGate, type GateOptions } from '@molecule/gates-testkit/run/gate';
import { tempFolder, tempRepo } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../../src/init/gate';
import { partsOfCheck } from '../../src/init/templates';
import { approvalRules, checklistConfig, nightly, publish, workflow, writtenBy } from './repositories';

async function init(files: Files, flags: GateOptions['flags'] = {}, env?: GateOptions['env']) {
  const dir = tempFolder(files);
  const result = await runGate(gate, { dir, flags, env });
  const read = (path = '.gitea/workflows/gates.yml') => readFileSync(join(dir, path), 'utf8');
  return { ...result, ...writtenBy(result.report), dir, read };
}

const ci = { '.gitea/workflows/ci.yml': workflow('CI', { runsOn: 'ubuntu-latest' }) };

function seed(fake: FakeGitea, actions = ['check']) {
  for (const action of actions) publish(fake, `molecule/${action}`, ['v1.9.0', 'v1.10.0', 'v1', 'v2.0.0-rc.1']);
  const repo = fake.createRepo('acme/app', { files: { 'README.md': '' } });
  return { fake, repo, env: repo.env(fake.token('peer')) };
}
const served = async (options?: FakeOptions, actions?: string[]) => seed(await startFakeGitea(options), actions);

test('pins the published actions, and prints the steps in their order', async () => {
  const { fake, env } = await served();
  const { output, exitCode, read } = await init(ci, {}, env);
  expect(output).toContain(`Wrote .gitea/workflows/gates.yml.

1. Push what was written to a new branch, and open its pull request with the link that git prints:

     git add .gitea/workflows/gates.yml
     git commit -m 'Add the gates'
     git push origin HEAD:refs/heads/add-gates

2. Run this with an administrator's token, and with the number of the pull request for N:

     gates protect --pull N

   It makes \`main\` require these patterns:

     CI / test (pull_request)
     gates / check (pull_request)

3. Merge it soon.`);
  expect(read()).toContain(`
  issues: write
  pull-requests: write

jobs:
  # bp-required: yes
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: ${fake.url}/molecule/check@${fake.findRepo('molecule/check')?.sha('v1.10.0')} # v1.10.0
        with:
          comment: true
`);
  expect([exitCode, fake.writes]).toEqual([0, []]);
});

describe('naming the actions', () => {
  test.each(['actions-org', 'org'])(
    'offline it uses the short form with --%s, and says what that needs',
    async (flag) => {
      const { output, exitCode, read, dir } = await init({}, { [flag]: 'tools' });
      expect(writtenBy((await runGate(gate, { dir, flags: { [flag]: 'tools' } })).report).paths).toEqual([]);
      expect(read()).toContain('- uses: tools/check@v1\n');
      expect([exitCode, output]).toEqual([0, expect.stringContaining('DEFAULT_ACTIONS_URL = self')]);
    },
  );

  test('one that is not published gets its URL and a warning', async () => {
    const { fake, env } = await served({}, []);
    const { output, read } = await init({}, {}, env);
    expect(read()).toContain(`uses: ${fake.url}/molecule/check@v1\n`);
    expect(output).toContain('shows no version of `check`');
  });

  test('under a sub-path it pins the short form', async () => {
    const { env } = await served({ subPath: '/git' });
    expect((await init({}, {}, env)).read()).toMatch(/uses: molecule\/check@\w{40} # v1\.10\.0/);
  });

  test('another server gets no token', async () => {
    const [{ env }, { fake: other }] = [await served({}, []), await served()];
    expect((await init({}, { 'actions-url': other.url }, env)).read()).toContain(`uses: ${other.url}/molecule/`);
    expect(new Set(other.requests.map(({ headers }) => headers.authorization))).toEqual(new Set([undefined]));
  });
});

describe('where it writes', () => {
  const text = workflow('CI');
  test.each<[string, Files, string[]]>([
    ['only .github', { '.github/workflows/ci.yml': text, '.gitea/CODEOWNERS': '' }, ['.github/workflows/gates.yml']],
    ['both', { '.github/workflows/ci.yml': text, '.gitea/workflows/README.md': '' }, ['.gitea/workflows/gates.yml']],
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
    expect(paths).toHaveLength(4);
    const { output } = await runGate(gate, { dir, flags: { 'gitea-version': '1.24.7' } });
    expect(output).toContain('Wrote nothing: the workflows already use the gates');
  });

  test('nowhere if one file cannot be made', async () => {
    const dir = tempFolder(checklistConfig);
    mkdirSync(join(dir, '.gitea/workflows/sop-checklist.yml'), { recursive: true });
    expect(await runGate(gate, { dir })).toMatchObject({
      exitCode: 3,
      output: expect.stringContaining('sop-checklist.yml exists already'),
    });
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
    ['1.26.3', nightly, ['gates', 'rerun-stranded']],
    ['1.26.3', ci, ['gates']],
    [
      '1.26.3',
      { '.gitea/workflows/ci.yml': `${workflow('CI')}concurrency: { group: ci }` },
      ['gates', 'rerun-stranded'],
    ],
    ['1.24.7', approvalRules, ['gates', 'status-reaper', 'required-approvals']],
    ['1.22.6', {}, ['gates']],
    ['1.25.4', checklistConfig, ['gates', 'status-reaper', 'sop-checklist']],
    ['1.27.0', checklistConfig, ['gates', 'rerun-stranded', 'sop-checklist']],
    ['1.27.0', { ...checklistConfig, '.gitea/workflows/sop-checklist-gate.yml': workflow('Script') }, ['gates']],
  ])('%s, case %#', async (version, files, names) => {
    const { paths } = await init(files, { 'gitea-version': version });
    expect(paths.filter((path) => path.endsWith('.yml'))).toEqual(names.map((name) => `.gitea/workflows/${name}.yml`));
  });

  test('the checklist gets its template and its comment, and its status is required only after the merge', async () => {
    const { output, read } = await init(checklistConfig);
    expect(read('.gitea/pull_request_template.md')).toContain('Tests');
    expect(read('.gitea/workflows/sop-checklist.yml')).toContain('          comment: true\n');
    expect(output).toMatch(/merged, and not before, .*\n\n {5}sop-checklist \/ all-items-acked/);
  });

  test('a pull request template that is there is neither replaced nor hidden', async () => {
    const { paths, output } = await init({ ...checklistConfig, '.github/PULL_REQUEST_TEMPLATE.md': 'Ours\n' });
    expect(paths.join()).not.toContain('template');
    expect(output).toContain('--print-template');
  });

  test('a gate that already judges pull requests does not run twice', async () => {
    const using = (actions: string[]) => {
      const steps = JSON.stringify(actions.map((action) => ({ uses: `molecule/gates/actions/${action}@v1` })));
      return init({ '.gitea/workflows/ci.yml': workflow('CI', { steps }) });
    };
    expect((await using(['lint-pre-flip'])).read()).toContain('skip: lint-pre-flip\n');
    expect((await using(partsOfCheck)).paths).toEqual([]);
  });
});

describe('what stands in the way', () => {
  test('a stale pattern is named once, and the next step prunes it', async () => {
    const { report, output, exitCode } = await init(ci, { require: ['CI / old (pull_request)'] });
    const about = report.findings.filter(({ pattern }) => pattern === 'CI / old (pull_request)');
    expect([exitCode, about.map(({ rule }) => rule)]).toEqual([0, ['init-pull-blocked']]);
    expect(output).toContain('     gates protect --prune --pull N\n');
    expect(report.details).toMatchObject({
      patterns: expect.arrayContaining(['CI / test (pull_request)', 'gates / check (pull_request)']),
      patternsToRemove: ['CI / old (pull_request)'],
    });
  });

  test.each([
    ['1.26.3', 'src/**', true],
    ['1.26.3', '.gitea/**', false],
    ['1.27.0', 'src/**', false],
  ])('on %s, that the filter %s blocks its pull request is %s', async (version, path, blocks) => {
    const files = { '.gitea/workflows/ci.yml': workflow('CI', { on: `{ pull_request: { paths: ['${path}'] } }` }) };
    const { output } = await init(files, { 'gitea-version': version, require: ['CI / test (pull_request)'] });
    expect(output.includes('init-pull-blocked')).toBe(blocks);
  });

  test("the audit's errors are told, also those that only the new patterns bring, and are no failure", async () => {
    const steps = '[{ run: make test || true }]';
    const { report, exitCode } = await init({ '.gitea/workflows/ci.yml': workflow('CI', { steps }) });
    expect(report.findings).toContainEqual(expect.objectContaining({ kind: 'hole', severity: 'warning' }));
    expect(exitCode).toBe(0);
  });

  test('a context of a push does not block, since the branch is pushed', async () => {
    const files = { '.gitea/workflows/ci.yml': workflow('CI', { on: 'push' }) };
    expect((await init(files, { require: ['CI / test (push)'] })).output).not.toContain('init-pull-blocked');
  });

  test('a job that no runner takes is not promised as a pattern', async () => {
    const { env } = await served({ version: '1.27.0' });
    const { patterns, output } = await init({}, { 'runs-on': 'gpu', 'runner-label': ['docker'] }, env);
    expect([patterns, output]).toEqual([[], expect.stringMatching(/protect-not-added[^]*gates protect --pull N/)]);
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

test.each(['1.22.6', '1.24.7'])('on %s an empty list, which requires everything, stays as it is', async (version) => {
  const { repo, env } = await served({ version });
  repo.protect('main', []);
  expect((await init(ci, {}, env)).patterns).toEqual([]);
});

test.each([
  ['1.23.8', ['CI / test (pull_request)', 'gates / check (pull_request)']],
  ['1.24.7', []],
])('on %s a wildcard that would match the new job is joined by %j', async (version, exact) => {
  const { patterns } = await init(ci, { 'gitea-version': version, require: ['* (pull_request)'] });
  expect(patterns.toSorted()).toEqual(exact);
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
