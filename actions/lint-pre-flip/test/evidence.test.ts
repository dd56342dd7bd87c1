import { describe, expect, test } from '@jest/globals';
import type { JobOptions } from '@molecule/gates-testkit/fake/job';
import { recordedVersions } from '@molecule/gates-testkit/recordings';
import { check, ci, CI, cleanLog, failingLog, logOf, mask, PULL, PUSH, scene } from './scene';

const [RED, MASKED, UNPROVEN] = ['error flip-over-red-run', 'error flip-over-masked-failure', 'warning flip-unproven'];
const red = { result: 'failure', log: failingLog } as const;
const clean = { log: cleanLog };
type Ran = Omit<JobOptions, 'context'>;

describe('the target branch', () => {
  test('shows the commit, the run and the lines of a masked failure', async () => {
    const { fake, repo, pull } = await scene();
    repo.runJob('main', { context: PUSH, log: failingLog });
    const { output, exitCode } = await check(pull);
    expect(output)
      .toBe(`error[flip-over-masked-failure]: job "test" loses its continue-on-error, but a green run hides its failure on main
  --> .gitea/workflows/ci.yml:8
   8 |     "test": {
  "CI / test (push)" at commit ${repo.sha().slice(0, 10)} is green, but shows a failure.
     | --- FAIL: TestThing (0.00s)
  see: ${fake.url}/acme/app/actions/runs/1/jobs/1
  fix: fix the failure in this change, so that its own run passes, or keep the mask for now

1 error. Found 1 flip in 1 changed workflow and checked 1 run, for Gitea 1.27.0.`);
    expect(exitCode).toBe(1);
  });

  describe.each(['1.22.6', '1.27.0'])('on %s', (version) => {
    test.each<[string, Ran, string[]]>([
      ['clean', clean, []],
      ['red', red, [RED]],
      ['red, with no log', { result: 'failure' }, [RED]],
      ['green, with no log', {}, [UNPROVEN]],
      ['skipped', { result: 'skipped' }, [UNPROVEN]],
      ['cancelled', { result: 'cancelled', log: failingLog }, [UNPROVEN]],
      ['running', { result: 'running', log: failingLog }, [UNPROVEN]],
    ])('a run that is %s', async (_, run, rules) => {
      const { repo, pull } = await scene({ version, private: false });
      repo.runJob('main', { context: PUSH, ...run });
      expect((await check(pull)).rules).toEqual(rules);
    });
  });

  test('is read as far back as asked', async () => {
    const { repo, pull } = await scene();
    repo.runJob('main', { context: PUSH, ...red });
    for (const text of ['a', 'b']) repo.runJob(repo.commit({ 'a.txt': text }), { context: PUSH, ...clean });
    expect((await check(pull)).rules).toEqual([RED]);
    expect((await check(pull, {}, { RECENT_COMMITS_N: '2' })).rules).toEqual([]);
  });

  test('leaves out the commits of a merged branch', async () => {
    const { repo, pull } = await scene();
    const other = repo.openPull({ files: { 'a.txt': 'draft' } });
    repo.runJob(other.sha, { context: PUSH, ...red });
    other.push({ 'a.txt': 'mended' });
    repo.runJob(other.merge(), { context: PUSH, ...clean });
    expect((await check(pull)).rules).toEqual([]);
  });

  test('gives way to merged pull requests only where it has no run', async () => {
    const { repo, pull } = await scene();
    const other = repo.openPull({ files: { 'a.txt': 'a' } });
    repo.runJob(other.sha, { context: PULL, log: failingLog });
    repo.runJob(other.merge({ squash: true }), { context: PUSH, result: 'skipped' });
    expect((await check(pull)).output).toContain(`${other.sha.slice(0, 10)} of #2 is green, but shows a failure`);
    repo.runJob('main', { context: PUSH, ...clean });
    expect((await check(pull)).rules).toEqual([]);
  });

  test('is searched under the name that the job had at each commit', async () => {
    const { repo } = await scene({ before: ci({ name: 'First', ...mask }) });
    repo.runJob('main', { context: 'CI / First (push)', ...red });
    repo.runJob(repo.commit({ [CI]: ci({ name: 'Second', ...mask }) }), {
      context: 'CI / Second (push)',
      log: failingLog,
    });
    repo.runJob('main', { context: 'CI / Third (push)', ...red });
    const { report } = await check(repo.openPull({ files: { [CI]: ci({ name: 'Third' }) } }));
    expect(report.findings.map(({ context }) => context)).toEqual(['CI / First (push)', 'CI / Second (push)']);
  });

  test('takes markers as plain text', async () => {
    const { repo, pull } = await scene();
    repo.runJob('main', { context: PUSH, log: logOf(`${'a'.repeat(100)}!`, 'panic: nil map') });
    expect((await check(pull, { markers: ['(a+)+$'] })).rules).toEqual([]);
    expect((await check(pull, { markers: ['(a+)+$', 'panic:'] })).rules).toEqual([MASKED]);
  });

  test('honours a waiver', async () => {
    const after = ci().replace('"test": {', '"test": { # gates-ignore: flip-over-red-run the runner was down');
    const { repo, pull } = await scene({ after });
    repo.runJob('main', { context: PUSH, ...red });
    expect((await check(pull)).rules).toEqual([]);
  });
});

describe('a matrix', () => {
  const legs = { strategy: { matrix: { os: ['linux', 'mac'] } } };
  const change = { before: ci({ ...legs, ...mask }), after: ci(legs) };

  test.each<[Ran, string[]]>([
    [clean, []],
    [red, [RED]],
    [{ result: 'cancelled' }, [UNPROVEN]],
  ])('needs every leg: %j', async (mac, rules) => {
    const { repo, pull } = await scene(change);
    repo.runJob('main', { context: 'CI / test (mac) (push)', ...mac });
    repo.runJob('main', { context: 'CI / test (linux) (push)', ...clean });
    repo.runJob(pull.sha, { context: 'CI / test (linux) (pull_request)', ...clean });
    expect((await check(pull)).rules).toEqual(rules);
  });

  test('whose legs share a name is not judged by the last alone', async () => {
    const named = { ...legs, name: "${{ 'test' }}" };
    const { repo, pull } = await scene({ version: '1.26.3', before: ci({ ...named, ...mask }), after: ci(named) });
    const sameRunAs = repo.runJob('main', { context: PUSH, ...red });
    repo.runJob('main', { context: PUSH, ...clean, sameRunAs });
    expect((await check(pull)).rules).toEqual([RED]);
  });
});

test.each([
  ['1.26.3', 'Main / call (push)'],
  ['1.27.0', PUSH],
])("a called workflow's job is found through its caller on %s", async (version, context) => {
  const { repo } = await scene({ version });
  const caller = `name: Main\non: push\njobs:\n  call:\n    uses: ./${CI}\n`;
  const on = { on: 'workflow_call' };
  repo.runJob(repo.commit({ [CI]: ci(mask, on), '.gitea/workflows/main.yml': caller }), { context, ...red });
  expect((await check(repo.openPull({ files: { [CI]: ci({}, on) } }))).rules).toEqual([RED]);
});

describe("a step's flip", () => {
  const steps = (more: object) => ({
    steps: [
      { name: 'Lint', run: 'lint', ...mask },
      { name: 'Test', run: 'make', ...more },
      { name: 'Ship', run: 'ship' },
    ],
  });
  test.each<[Ran, string[]]>([
    [{ steps: { Lint: 'success', Test: 'failure', Ship: 'success' } }, [MASKED]],
    [{ steps: { Lint: 'failure', Test: 'success', Ship: 'success' }, ...clean }, []],
    [{ steps: { Lint: 'success', Test: 'skipped', Ship: 'success' }, ...clean }, [UNPROVEN]],
    [{ steps: { Lint: 'success', Test: 'success', Ship: 'failure' }, result: 'failure', ...clean }, []],
    [{ result: 'failure' }, [RED]],
  ])('goes by that step: %j', async (run, rules) => {
    const { repo, pull } = await scene({ before: ci(steps(mask)), after: ci(steps({})) });
    repo.runJob('main', { context: PUSH, ...run });
    expect((await check(pull)).rules).toEqual(rules);
  });
});

describe('the head', () => {
  test.each<[string, Ran, string[]]>([
    ['clean', clean, []],
    ['green, with no log', {}, [UNPROVEN]],
    ['red', red, [RED]],
    ['masking a failure', { log: failingLog }, [RED]],
    ['skipped', { result: 'skipped' }, [RED]],
  ])('over a red target, when it is %s', async (_, run, rules) => {
    const { repo, pull } = await scene();
    repo.runJob('main', { context: PUSH, ...red });
    repo.runJob(pull.sha, { context: PULL, ...run });
    expect((await check(pull)).rules).toEqual(rules);
  });

  test('that fails is no proof, though the target is clean', async () => {
    const { repo, pull } = await scene();
    repo.runJob('main', { context: PUSH, ...clean });
    repo.runJob(pull.sha, { context: PULL, ...red });
    expect((await check(pull)).output).toContain('without proof: it fails on this change');
  });

  test("settles nothing with a run of the target's file", async () => {
    const on = { on: ['push', 'pull_request_target'] };
    const { repo, pull } = await scene({ version: '1.22.6', private: false, before: ci(mask, on), after: ci({}, on) });
    repo.runJob('main', { context: PUSH, ...red });
    repo.runJob(pull.sha, { context: PULL, ...clean });
    expect((await check(pull)).rules).toEqual([RED]);
  });

  test('under way asks for a re-run, or is waited for', async () => {
    const { fake, repo, pull } = await scene();
    repo.runJob('main', { context: PUSH, ...red });
    const job = repo.runJob(pull.sha, { context: PULL, result: 'running', ...clean });
    expect((await check(pull)).output).toContain('has not finished: re-run this gate afterwards');
    fake.route('GET', '/repos/{owner}/{repo}/actions/jobs/{id}/logs', () => void job.finish('success'));
    expect((await check(pull, { wait: '1' })).rules).toEqual([]);
  });
});

describe('logs', () => {
  test.each(recordedVersions)('of a public repository are read on %s', async (version) => {
    const { repo, pull } = await scene({ version, private: false });
    const sameRunAs = repo.runJob('main', { context: 'CI / other (push)', ...clean });
    repo.runJob('main', { context: PUSH, log: failingLog, sameRunAs });
    expect((await check(pull)).rules).toEqual([MASKED]);
    expect((await check(pull, {}, { GITEA_TOKEN: '' })).rules).toEqual([MASKED]);
  });

  test.each(['1.22.6', '1.24.7', '1.25.4'])(
    'of a private one are hidden on %s, and no position is taken for an id',
    async (version) => {
      const { repo, pull } = await scene({ version });
      const sameRunAs = repo.runJob('main', { context: 'CI / other (push)', log: failingLog });
      repo.runJob('main', { context: PUSH, ...clean, sameRunAs });
      expect((await check(pull)).output).toContain(`Gitea ${version} hides the logs of a private repository`);
      expect((await check(pull, { 'gitea-version': '1.27.0' })).rules).toEqual([UNPROVEN]);
      expect((await check(pull, { 'require-proof': true })).rules).toEqual(['error flip-unproven']);
    },
  );

  test('are not sought by the position that a status from before an upgrade holds', async () => {
    const { repo, pull } = await scene();
    repo.runJob('main', { context: 'CI / other (push)', log: failingLog });
    repo.postStatus('main', { context: PUSH, state: 'success', target_url: '/acme/app/actions/runs/7/jobs/1' });
    expect((await check(pull)).output).toContain('its log is gone');
  });

  test('are hidden where the server lets no visitor in', async () => {
    const { fake, repo, pull } = await scene({ version: '1.22.6', private: false });
    repo.runJob('main', { context: PUSH, ...clean });
    fake.failRequest(/logs$/, 'login-redirect', { always: true });
    fake.failRequest('GET /repos/acme/app', '403', { skip: 1, always: true });
    expect((await check(pull)).output).toContain('hides the logs');
  });
});

test('a change to no workflow reads no file, status or log', async () => {
  const { fake, repo } = await scene();
  const { exitCode } = await check(repo.openPull({ files: { 'README.md': 'hello' } }));
  expect(fake.requests.map(({ path }) => /version|pulls|trees/.exec(path)?.[0]).sort()).toEqual([
    'pulls',
    'trees',
    'trees',
    'trees',
    'version',
  ]);
  expect(exitCode).toBe(0);
});
