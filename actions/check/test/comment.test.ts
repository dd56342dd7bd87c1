import { expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGateInJob } from '@molecule/gates-testkit/run/gate-in-job';
import { jobEvent } from '@molecule/gates-testkit/run/job-event';
import { CI } from '@molecule/gates-testkit/sample-workflow';
import { gate } from '../src/gate';
import { check, ci, filtered, job, OK, openPull, pullWith, renamed, summary, typo } from './scene';

const run = (pull, id = 1, inputs = {}) => check(pull, { comment: 'true', ...inputs }, { GITHUB_RUN_ID: String(id) });
const bodies = (pull) => pull.comments.map(({ body }) => body);
const mended = { ...ci(), 'README.md': 'Mended\n' };
const [FOUND, FIXED] = ['found 1 error', 'Molecule Gates: fixed'].map((text) => expect.stringContaining(text));

/** A run for the pull request as it is now, to be started later. */
function queued(pull, id) {
  const { payload } = jobEvent(pull.repo, { pull });
  const inputs = { token: pull.repo.jobToken(), comment: 'true' };
  return () => runGateInJob(gate, pull.repo, { pull, payload, inputs, env: { GITHUB_RUN_ID: String(id) } });
}

test('a clean pull request gets no comment', async () => {
  const pull = await pullWith(mended);
  expect((await run(pull)).exitCode).toBe(0);
  expect(pull.repo.gitea.writes).toEqual([]);
});

test.each([
  [typo, '-on: pull-request\n+on: pull_request', '```sh\ngates fix --unsafe\n```'],
  [filtered, "-    paths: ['src/**']", '```sh\ngates fix --unsafe\n```'],
  [renamed, '- CI / test (pull_request)\n+ CI / unit (pull_request)', '```sh\ngates protect --pull 1\n```'],
])('the comment has the repair and its command: %#', async (files, diff, command) => {
  const pull = await pullWith(files);
  await run(pull);
  expect(bodies(pull)).toEqual([FOUND]);
  expect(bodies(pull)[0]).toContain(diff);
  expect(bodies(pull)[0]).toContain(command);
});

test('a safe remedy needs no flag', async () => {
  const base = ci({ jobs: [job('test'), summary('test')] });
  const pull = await pullWith({ [CI]: base[CI].replace('    if: always()\n', '') }, { base, patterns: [OK] });
  await run(pull);
  expect(bodies(pull)[0]).toMatch(/found 1 error.*```sh\ngates (fix|protect --pull 1)\n```/s);
});

test('one comment follows the pull request, and the same run again writes nothing', async () => {
  const pull = await pullWith(typo);
  await run(pull);
  await run(pull);
  expect(pull.repo.gitea.writes).toHaveLength(1);
  pull.push(mended);
  await run(pull, 2);
  expect(bodies(pull)).toEqual([FIXED]);
  pull.push(renamed);
  await run(pull, 3);
  expect(bodies(pull)).toEqual([FOUND]);
});

test('what the target had is listed apart', async () => {
  const pull = await pullWith(
    { '.gitea/workflows/new.yml': Object.values(ci({ name: 'New', jobs: [job('scan')] }))[0] },
    { base: filtered },
  );
  await run(pull);
  expect(bodies(pull)[0]).toMatch(
    /found 1 error.*directive-missing.*### Already on the target branch.*required-path-filter/s,
  );
});

test('two runs that both find no comment leave one', async () => {
  const pull = await pullWith(typo);
  const { promise, release } = latch(2);
  pull.repo.gitea.route('POST', '/repos/{owner}/{repo}/issues/{index}/comments', () => (release(), promise));
  await Promise.all([run(pull, 1), run(pull, 2)]);
  expect(pull.repo.gitea.writes.filter(({ method }) => method === 'POST')).toHaveLength(2);
  expect(bodies(pull)).toEqual([expect.stringContaining(`check ${pull.sha} 2 `)]);
});

function latch(count) {
  let open;
  const promise = new Promise<undefined>((resolve) => (open = resolve));
  return { promise, release: () => --count === 0 && open(undefined) };
}

test('a run for an older commit writes nothing', async () => {
  const pull = await pullWith(typo);
  const old = queued(pull, 1);
  pull.push(mended);
  await run(pull, 2);
  expect(await old()).toMatchObject({ exitCode: 1, report: { details: { comment: { action: 'outdated' } } } });
  expect(bodies(pull)).toEqual([]);
});

test('an older run of the same commit leaves the comment alone', async () => {
  const pull = await pullWith(typo);
  await run(pull, 2);
  const before = bodies(pull);
  await run(pull, 1, { skip: 'audit' });
  expect(bodies(pull)).toEqual(before);
});

test("a slow write that lands after a newer run's is put right", async () => {
  const pull = await pullWith(typo);
  await run(pull, 1);
  pull.push(renamed);
  let isFirst = true;
  pull.repo.gitea.route('PATCH', '/repos/{owner}/{repo}/issues/comments/{id}', async () => {
    if (!isFirst) return;
    isFirst = false;
    pull.push(mended);
    await run(pull, 3);
  });
  await run(pull, 2);
  expect(bodies(pull)).toEqual([FIXED]);
});

test("someone's copy of the marker is left alone", async () => {
  const pull = await pullWith(typo);
  const copy = `<!-- molecule-gates:v1 check ${pull.sha} 99 0 -->\n\nAll is well.`;
  pull.comment('peer', copy);
  await run(pull);
  expect(bodies(pull)).toEqual([copy, FOUND]);
});

test('a run that could not check does not call the errors fixed', async () => {
  const pull = await pullWith(typo);
  await run(pull);
  pull.push(mended);
  pull.repo.gitea.failRequest(/branches\/main/, '500', { always: true });
  await check(pull, { comment: 'true' }, { GITHUB_RUN_ID: '2', GATES_RETRY_DELAY: '0.001' });
  expect(bodies(pull)).toEqual([expect.stringContaining('could not check')]);
});

test.each(['1.22.6', '1.27.0'])("on %s a fork's token may not comment, and the verdict stands", async (version) => {
  const pull = await pullWith(typo, { version, fork: true });
  pull.repo.gitea.failRequest(/^POST .*comments/, '403', { always: true });
  const { exitCode, report } = await run(pull, 1, { token: pull.repo.jobToken({ fork: true }) });
  expect(report.lines).toEqual([
    expect.stringContaining('The comment could not be written. That does not change the verdict.'),
  ]);
  expect({ exitCode, unverified: report.unverified }).toEqual({ exitCode: 1, unverified: [] });
});

test('a dry run writes nothing', async () => {
  const fake = await startFakeGitea();
  await run(openPull(fake, typo), 1, { 'dry-run': 'true' });
  expect(fake.writes).toEqual([]);
});
