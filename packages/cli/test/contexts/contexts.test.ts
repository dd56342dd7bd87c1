import { describe, expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempFolder, tempRepo } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../../src/contexts/gate';

const CI = '.gitea/workflows/ci.yml';
const workflow = (on, job = '{}') => `name: CI\non: ${on}\njobs:\n  test: ${job}\n`;
const offline = (dir, flags = {}) =>
  runGate(gate, { dir, flags: { offline: true, 'gitea-version': '1.24.7', ...flags } });
const names = ({ report }) => report.fields.contexts.map(({ context }) => context);

describe('without --base', () => {
  const dir = tempFolder({
    [CI]: `${workflow('[pull_request, issue_comment]')}  fast: {name: 'test [fast]'}\n`,
    '.gitea/workflows/off.yml': 'jobs: {}\n',
    '.github/workflows/old.yml': workflow('push'),
  });

  test('lists every context with its pattern, and the ignored files, and exits with 0', async () => {
    const { output, exitCode } = await offline(dir);
    expect(exitCode).toBe(0);
    expect(output).toContain('Gitea 1.24.7 ignores .gitea/workflows/off.yml: it has no `on` key');
    expect(output.split('\n').slice(-5)).toEqual([
      '.gitea/workflows/ci.yml:4  CI / test (pull_request)',
      '.gitea/workflows/ci.yml:5  CI / test [fast] (pull_request)',
      '  as a pattern             CI / test \\[fast\\] (pull_request)',
      '',
      'No errors, 2 warnings. Read 1 workflow and found 2 contexts that the workflows can post, for Gitea 1.24.7.',
    ]);
  });

  test('gives the same as JSON', async () => {
    const { schema, contexts, ignored } = JSON.parse((await offline(dir, { format: 'json' })).output);
    const pattern = 'CI / test \\[fast\\] (pull_request)';
    expect([schema, contexts[1]]).toEqual([
      1,
      { context: 'CI / test [fast] (pull_request)', event: 'pull_request', file: CI, line: 5, job: 'fast', pattern },
    ]);
    expect(ignored).toMatchObject([
      { file: '.gitea/workflows/off.yml', reason: 'it has no `on` key' },
      { file: '.github/workflows/old.yml', reason: '.gitea/workflows exists, and hides this folder' },
    ]);
  });

  test.each([
    ['{name: "${{ vars.X }}!", strategy: {matrix: {n: [1]}}}', "is a guess: the job's name depends on ${{ vars.X }}"],
    ['{uses: acme/shared/.gitea/workflows/test.yml@main}', 'acme/shared'],
  ])('says that %s is undecided', async (job, words) => {
    const { report } = await offline(tempFolder({ [CI]: workflow('push', job) }), { 'gitea-version': '1.27.0' });
    expect(report.findings).toMatchObject([{ rule: 'undecided', file: CI, message: expect.stringContaining(words) }]);
  });

  test("a job's name stays text", async () => {
    const { output } = await offline(tempFolder({ [CI]: workflow('push', '{name: "a\\n::error::b\\e[2J"}') }));
    expect(output).not.toMatch(/^::error/m);
    expect(output).not.toContain('\u001b');
  });
});

describe('with --base', () => {
  function change(on = '{push: {branches: [fix/**]}, pull_request: {branches: [release/**]}}') {
    const git = tempRepo({ [CI]: workflow(on) });
    const base = git.commit({}, { branch: 'release/1' });
    return { git, base, head: git.commit({ 'src/a.js': '' }, { branch: 'fix/a' }) };
  }
  const [push, pull] = ['CI / test (push)', 'CI / test (pull_request)'];

  test('takes the target from --branch, else from a --base that is a branch', async () => {
    const { git, base } = change();
    git.git('update-ref', 'refs/remotes/origin/release/2', base);
    for (const ref of ['release/1', 'origin/release/2', 'release/2']) {
      expect(names(await offline(git.dir, { base: ref }))).toEqual([push, pull]);
    }
    expect(names(await offline(git.dir, { base }))).toEqual([push]);
    expect(names(await offline(git.dir, { base: 'release/1', branch: 'main' }))).toEqual([push]);
  });

  test("takes the head's branch from --head, the checkout, a branch at the commit, or else guesses", async () => {
    const { git, base, head } = change();
    git.git('branch', 'aside');
    expect(names(await offline(git.dir, { base, head: 'aside' }))).toEqual([]);
    expect(names(await offline(git.dir, { base, head }))).toEqual([push]);
    git.git('switch', '--quiet', '--detach');
    git.git('branch', '--delete', 'aside');
    expect(names(await offline(git.dir, { base }))).toEqual([push]);
    git.git('branch', '--delete', 'fix/a');
    expect((await offline(git.dir, { base })).output).toContain('so we assume that it is pushed to "feature/topic"');
  });

  test('takes commits on the target itself for those of a topic branch', async () => {
    const git = tempRepo({ [CI]: workflow('{push: {branches: [main]}, pull_request: }') });
    git.commit({ 'a.txt': '' });
    expect(names(await offline(git.dir, { base: 'HEAD~1' }))).toEqual([pull]);
  });

  test("judges the push by the head's own commit, and the pull request by all", async () => {
    const { git, base } = change('{push: {paths: [src/**]}, pull_request: {paths: [src/**]}}');
    git.commit({ 'README.md': '' });
    expect(names(await offline(git.dir, { base }))).toEqual([pull]);
  });

  test('keeps apart what hangs on a call that cannot be looked up', async () => {
    const git = tempRepo({ [CI]: workflow('pull_request', '{uses: acme/shared/.gitea/workflows/test.yml@main}') });
    const { report, output } = await offline(git.dir, { base: 'main', 'gitea-version': '1.27.0' });
    expect(report.fields).toMatchObject({ contexts: [], undecided: [{ context: pull }] });
    expect(output).toContain(`cannot find a called workflow:\n${CI}:4  ${pull}`);
  });

  test('says why a title stops the workflows', async () => {
    const { git, base } = change('pull_request');
    expect((await offline(git.dir, { base, title: '[no ci] wip' })).output).toContain('[no ci] in the title stops');
  });

  test.each([{ base: 'nowhere' }, { base: '--output=x' }])('%j is wrong usage', async (flags) => {
    expect((await offline(change().git.dir, flags)).exitCode).toBe(2);
  });

  test.each([
    [false, [push, pull]],
    [true, [pull]],
  ])('reads a pull request (fork: %s) and its required patterns from the server', async (fork, expected) => {
    const files = { [CI]: workflow('{push: , pull_request: {paths: [src/**]}}') };
    const repo = (await startFakeGitea({ version: '1.27.0' })).createRepo('acme/app', { files });
    repo.protect('main', [pull]);
    repo.openPull({ files: { 'README.md': '' }, fork });
    const ending = await runGate(gate, { flags: { pull: '1' }, env: repo.env() });
    expect(names(ending)).toEqual(expected);
    expect(ending.output).toContain(`${pull}\n  filtered                 posted as skipped`);
  });
});
