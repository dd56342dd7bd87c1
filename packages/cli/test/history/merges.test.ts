import { describe, expect, test } from '@jest/globals';
import { CI, gist, job, OTHER, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { BUILD, chain, history, pullWith, scene } from './scene';

const errorsOf = ({ report }) =>
  report.findings.filter(({ severity }) => severity === 'error').map(({ rule, message }) => `${rule}: ${message}`);
const although = (rule, words) => [`${rule}: #1 was merged into main although "${TEST}" ${words}`];

describe.each(['1.22.6', '1.27.0'])('on %s', (version) => {
  test.each([
    ['failure', although('merged-over-failure', 'had failed')],
    ['cancelled', although('merged-over-failure', 'was cancelled')],
    ['running', although('merged-unchecked', 'had not finished')],
    ['success', []],
    ['skipped', []],
  ])('a merge with the result %s', async (result, errors) => {
    const repo = await scene(version);
    pullWith(repo, { [TEST]: result }).merge();
    const run = await history(repo);
    expect(errorsOf(run)).toEqual(errors);
    expect(run.exitCode).toBe(errors.length);
  });

  test('a required job that was skipped after a failure', async () => {
    const repo = await scene(version, { [CI]: chain() });
    pullWith(repo, { [BUILD]: 'failure', [TEST]: 'skipped' }).merge();
    pullWith(repo, { [BUILD]: 'failure', [TEST]: 'skipped' }).close();
    const run = await history(repo);
    expect(errorsOf(run)).toEqual(although('merged-unchecked', `was skipped after the failure of "${BUILD}"`));
    expect(run.report.findings[0].url).toBe(`${repo.gitea.url}/acme/app/pulls/1`);
  });
});

test('a summary job that passed over a red job', async () => {
  const repo = await scene('1.27.0', { [CI]: chain('if: always()') });
  pullWith(repo, { [BUILD]: 'failure', [TEST]: 'success' }).merge();
  expect(errorsOf(await history(repo))).toEqual(
    although('merged-over-failure', `passed in spite of the failure of "${BUILD}"`),
  );
});

test('a red job that nothing required needs does not matter, also beside a skip', async () => {
  const repo = await scene('1.27.0', { [CI]: workflow({ jobs: [job('build'), job('test')] }) });
  pullWith(repo, { [BUILD]: 'failure', [TEST]: 'skipped' }).merge();
  expect(errorsOf(await history(repo))).toEqual([]);
});

test('a red that a later run skipped', async () => {
  const repo = await scene('1.24.7');
  const pull = pullWith(repo, { [TEST]: 'failure' });
  repo.runJob(pull.sha, { context: TEST, result: 'skipped' });
  pull.merge();
  expect(errorsOf(await history(repo))).toEqual(
    although('merged-unchecked', 'had failed and was then skipped by a later run'),
  );
});

test('a red that another workflow of the same name overwrote is no flake', async () => {
  const repo = await scene('1.24.7', { [CI]: workflow(), [OTHER]: workflow() });
  const pull = pullWith(repo, { [TEST]: 'failure' });
  repo.runJob(pull.sha, { context: TEST });
  pull.merge();
  expect(gist((await history(repo)).report)).toEqual(['error merged-over-failure']);
});

test('only what was posted before the merge counts', async () => {
  const repo = await scene('1.24.7');
  const [red, green] = [pullWith(repo, { [TEST]: 'failure' }), pullWith(repo, { [TEST]: 'success' })];
  for (const pull of [red, green]) pull.merge();
  repo.runJob(red.sha, { context: TEST });
  repo.runJob(green.sha, { context: TEST, result: 'failure' });
  expect(errorsOf(await history(repo))).toEqual(although('merged-over-failure', 'had failed'));
});

test('a check that was never posted is a finding, unless its job is newer than the merge', async () => {
  const repo = await scene('1.24.7');
  pullWith(repo, {}).merge();
  pullWith(repo, { [TEST]: 'success' }).merge();
  repo.commit({ [CI]: chain() });
  repo.protect('main', [TEST, BUILD]);
  const run = await history(repo);
  expect(errorsOf(run)).toEqual(although('merged-unchecked', 'was never posted'));
  expect(run.output).toContain(`we assume that "${BUILD}" was not yet required for #2 and #1`);
  expect(run.output).toContain('no run was started for #1');
  expect(gist(run.report)).not.toContain('warning model-mismatch');
});

test('each pull request is judged by its own target, and `branch` and `pulls` choose among them', async () => {
  const repo = await scene('1.24.7');
  repo.setBranch('next', 'main');
  pullWith(repo, { [TEST]: 'failure' }).merge();
  pullWith(repo, { [TEST]: 'failure' }, { base: 'next' }).merge();
  const all = await history(repo);
  expect(errorsOf(all)).toEqual(although('merged-over-failure', 'had failed'));
  expect(all.output).toContain('the merge of #2 into next was not judged');
  const numbers = async (flags) => (await history(repo, flags)).report.details.pulls.map(({ number }) => number);
  expect(await numbers({ pulls: '1' })).toEqual([2]);
  expect(await numbers({ pulls: '1', branch: 'main' })).toEqual([1]);
  repo.gitea.failRequest(/branches\/main/, '404', { always: true });
  expect(errorsOf(await history(repo))).toEqual(errorsOf(all));
  expect((await history(repo, { branch: 'mian' })).exitCode).toBe(3);
  expect((await history(repo, { pulls: '0' })).exitCode).toBe(2);
});

test('a pull request that cannot be read leaves the others judged, and the run unverified', async () => {
  const repo = await scene('1.24.7');
  const [first] = [pullWith(repo, { [TEST]: 'success' }), pullWith(repo, { [TEST]: 'success' })];
  repo.gitea.failRequest(new RegExp(`${first.sha}/statuses`), '403', { always: true });
  const { exitCode, report } = await history(repo);
  expect([exitCode, report.checked.pulls]).toEqual([3, 1]);
});
