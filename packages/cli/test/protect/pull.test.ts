import { expect, test } from '@jest/globals';
import { CI, gist, job, OTHER, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { ci, context, protect, required, sceneOf, working } from './scene';

const LINT = context('lint');
const lint = working('lint', 'make lint');
const tests = (key = 'test', keys = []) => working(key, 'make test', keys);

async function afterPull(files, flags = {}) {
  const { repo } = await sceneOf(ci(lint, tests()), [LINT, TEST]);
  repo.openPull({ files });
  const { exitCode } = await protect(repo, { pull: '1', ...flags });
  return [exitCode, repo.rules[0].patterns];
}

test.each([
  ['a new key', ci(lint, tests('verify')), [LINT, context('verify')]],
  ['a new name', ci(lint, tests('test', ['name: Unit'])), [LINT, context('Unit')]],
  [
    'a matrix',
    ci(lint, tests('test', ['strategy: { matrix: { n: [1, 2] } }'])),
    [LINT, context('test (1)'), context('test (2)')],
  ],
  [
    'a renamed workflow',
    { [CI]: workflow({ name: 'All', jobs: [lint, tests()] }) },
    [context('lint', 'All'), context('test', 'All')],
  ],
  [
    'a move to another file',
    { ...ci(lint), [OTHER]: workflow({ name: 'Unit', jobs: [tests()] }) },
    [LINT, context('test', 'Unit')],
  ],
  ['a new job with a directive', ci(lint, tests(), required('docs')), [LINT, TEST, context('docs')]],
])('the list follows %s', async (_name, files, after) => {
  expect(await afterPull(files)).toEqual([0, after]);
});

test('a job that is dropped, and not renamed, stays required until --prune is given', async () => {
  const files = ci(lint, working('docs', 'make docs'));
  expect(await afterPull(files)).toEqual([1, [LINT, TEST]]);
  expect(await afterPull(files, { prune: true })).toEqual([0, [LINT]]);
});

test('it names the other open pull requests that must be updated', async () => {
  const { repo } = await sceneOf(ci(tests()), [TEST]);
  repo.setBranch('elsewhere', 'main');
  repo.openPull({ files: ci(tests('unit')) });
  repo.openPull({ files: { 'a.txt': 'a' } });
  repo.openPull({ files: { ...ci(tests('unit')), 'b.txt': 'b' } });
  repo.openPull({ files: { 'c.txt': 'c' }, base: 'elsewhere' });
  repo.openPull({ files: { 'd.txt': 'd' } }).close();
  const { report, output } = await protect(repo, { pull: '1' });
  expect(report.details.pullsToUpdate).toEqual([2]);
  expect(output).toContain('merge #1, then update #2 from `main`');
});

test('a pull request that is behind does not undo what its target has changed since', async () => {
  const { fake, repo } = await sceneOf(ci(tests(), required('old')), [TEST, LINT]);
  repo.openPull({ files: { 'a.txt': 'a' } });
  repo.commit(ci(tests(), lint));
  const { report } = await protect(repo, { pull: '1', prune: true });
  expect(fake.writes).toEqual([]);
  expect(gist(report)).toEqual(expect.arrayContaining(['error protect-not-added', 'warning protect-not-removed']));
});

test('a job on pull_request_target keeps its name until the merge, since the target supplies it', async () => {
  const guard = (key) => ({ [OTHER]: workflow({ name: 'Guard', on: 'pull_request_target', jobs: [required(key)] }) });
  const { fake, repo } = await sceneOf({ ...ci(job('test')), ...guard('old') }, ['Guard / old (pull_request_target)']);
  repo.openPull({ files: guard('new') });
  const { exitCode, output } = await protect(repo, { pull: '1', prune: true });
  expect([exitCode, fake.writes]).toEqual([0, []]);
  expect(output).toContain('After the merge, run `gates protect --prune`');
});

test('a closed pull request is wrong usage', async () => {
  const { fake, repo } = await sceneOf(ci(tests()), [TEST]);
  repo.openPull({ files: ci(tests('unit')) }).close();
  expect([(await protect(repo, { pull: '1' })).exitCode, fake.writes]).toEqual([2, []]);
});
