import { describe, expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runAction } from '@molecule/gates-testkit/run/action';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { broken, CI, gist, job, OTHER, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { tempRepo } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../src/gate';

const ERROR = 'error required-path-filter';
const on = "{ pull_request: { paths: ['src/**'] } }";
const filtered = { [CI]: workflow({ on }) };
const other = workflow({ name: 'Other' });

function seed(fake, files, patterns = [TEST]) {
  const repo = fake.createRepo('acme/app', { files });
  repo.protect('main', patterns);
  return repo;
}

async function judgePull(base, files, version = '1.24.7') {
  const repo = seed(await startFakeGitea({ version }), base);
  repo.openPull({ files });
  return runGate(gate, { flags: { pull: '1' }, env: repo.env() });
}

describe("the branch's protection", () => {
  test.each([
    ['none', undefined, true, 'On main nothing is required: it is not protected'],
    ['checks switched off', [TEST], false, 'On main nothing is required: its status checks are switched off'],
  ])('%s passes, and says so', async (_, patterns, enabled, words) => {
    const repo = (await startFakeGitea()).createRepo('acme/app', { files: filtered });
    if (patterns) repo.protect('main', patterns, { enabled });
    const { exitCode, output } = await runGate(gate, { flags: { strict: true }, env: repo.env() });
    expect(output).toContain(`No errors. ${words}`);
    expect(exitCode).toBe(0);
  });

  test.each(['1.22.6', '1.27.0'])('an empty list counts as * on %s', async (version) => {
    const repo = seed(await startFakeGitea({ version }), filtered, []);
    const { report } = await runGate(gate, { env: repo.env() });
    expect(report.findings).toMatchObject([{ severity: 'error', pattern: '*' }]);
  });

  test("is that of the pull request's target", async () => {
    const repo = seed(await startFakeGitea(), { [CI]: workflow() }, ['Other / *']);
    repo.commit({}, { branch: 'release/1' });
    repo.protect('release/*', [TEST]);
    repo.openPull({ files: filtered, base: 'release/1' });
    expect((await runGate(gate, { flags: { pull: '1' }, env: repo.env() })).output).toContain('release/1 requires');
  });
});

test('judges the named commit of a checkout, and not its folder', async () => {
  const git = tempRepo({ [CI]: workflow() });
  git.commit(filtered, { branch: 'topic' });
  git.checkout('main');
  const flags = { offline: true, 'gitea-version': '1.22.6', require: [TEST] };
  expect(gist((await runGate(gate, { dir: git.dir, flags })).report)).toEqual([]);
  expect(gist((await runGate(gate, { dir: git.dir, flags: { ...flags, head: 'topic' } })).report)).toEqual([ERROR]);
});

test('a change cannot loosen the config that it is judged by', async () => {
  const { report } = await judgePull({ [CI]: workflow() }, { ...filtered, '.gitea/gates.yaml': 'external: ["*"]' });
  expect(gist(report)).toEqual([ERROR]);
});

describe('workflow-ignored', () => {
  const MOVED = '.gitea/workflows/moved.yml';
  const third = workflow({ name: 'Third' });

  test.each([
    ['breaks a file', { [OTHER]: other }, { [OTHER]: broken(other) }, 'error'],
    ['adds a broken file', {}, { [OTHER]: 'on: [' }, 'error'],
    ['leaves a broken file alone', { [OTHER]: broken(other) }, { 'README.md': '' }, 'warning'],
    ['edits a broken file', { [OTHER]: broken(other) }, { [OTHER]: `# Hello\n${broken(other)}` }, 'warning'],
    ['moves a broken file', { [OTHER]: broken(other) }, { [OTHER]: null, [MOVED]: broken(other) }, 'warning'],
    [
      'deletes a broken file and breaks another',
      { [OTHER]: broken(other), [MOVED]: third },
      { [OTHER]: null, [MOVED]: broken(third) },
      'error',
    ],
  ])('for a change that %s', async (_, base, files, severity) => {
    const { report } = await judgePull({ [CI]: workflow(), ...base }, files);
    expect(gist(report)).toEqual([`${severity} workflow-ignored`]);
  });

  test('for a change that hides .github/workflows', async () => {
    const base = { '.github/workflows/ci.yml': workflow(), '.github/workflows/other.yml': other };
    const { report } = await judgePull(base, { [CI]: workflow() });
    expect(report.findings).toMatchObject([{ severity: 'error', file: '.github/workflows/other.yml' }]);
  });

  test('for a change that deletes what an unchanged file calls, from 1.27', async () => {
    const caller = workflow({ name: 'Caller', jobs: [job('call', { keys: [`uses: ./${OTHER}`] })] });
    const base = { [CI]: workflow(), [MOVED]: caller, [OTHER]: workflow({ name: 'Other', on: 'workflow_call' }) };
    const { report } = await judgePull(base, { [OTHER]: null }, '1.27.0');
    expect(report.findings).toMatchObject([{ rule: 'workflow-ignored', severity: 'error', file: MOVED }]);
  });
});

describe('the action', () => {
  test.each([
    ['1.22.6', 'pull_request', false],
    ['1.27.0', 'pull_request', true],
    ['1.24.7', 'pull_request_target', true],
  ])("on %s judges the head of a %s (from a fork: %s) with the job's token", async (version, event, fork) => {
    const repo = seed(await startFakeGitea({ version }), { [CI]: workflow() });
    const pull = repo.openPull({ files: filtered, fork });
    const { exitCode, stdout, outputs } = await runAction(gate.name, { pull, event, inputs: { strict: 'true' } });
    expect(stdout).toContain(`::error title=required-path-filter,file=${CI},line=2::`);
    expect([exitCode, outputs.verdict]).toEqual([1, 'fail']);
  });

  test.each(['push', 'schedule'])('on a %s judges the commit', async (event) => {
    const repo = seed(await startFakeGitea(), filtered);
    expect(gist((await runAction(gate.name, { repo, event })).report)).toEqual([ERROR]);
  });

  test('lets no name become a workflow command or a terminal escape', async () => {
    const file = '.gitea/workflows/a,line=9::b\n::add-mask::c.yml';
    const jobs = [job('test', { keys: ['name: "a\\n::add-mask::b ##[group] \\e[31m"'] })];
    const repo = seed(await startFakeGitea(), { [file]: workflow({ on, jobs }) }, ['*']);
    const { stdout } = await runAction(gate.name, { repo });
    expect(stdout.match(/^\s*::.*?::/gm)).toEqual([
      '::error title=required-path-filter,file=.gitea/workflows/a%2Cline=9%3A%3Ab\\n%3A%3Aadd-mask%3A%3Ac.yml,line=2::',
    ]);
    expect(stdout).not.toContain('##[');
    expect(stdout).not.toContain('\x1b');
  });
});
