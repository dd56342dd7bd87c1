import { expect, test } from '@jest/globals';
import { startFakeGitea } from '../src/fake/gitea';
import { send } from '../src/http';
import { mergeCases, onEachVersion } from '../src/recordings';
import { tempRepo } from '../src/temp-repo';

// Git sorts the folder `a` as `a/`, so between `a.txt` and `a0`.
const files = { 'a.txt': 'text\n', 'a/b/c': Buffer.from([0, 255]), a0: '', 'é ü.md': 'x' };

test('files get the ids that git gives them', async () => {
  const git = tempRepo(files);
  const repo = (await startFakeGitea()).createRepo('acme/app', { files });
  expect(repo.git.commit(repo.sha()).tree).toBe(git.sha('HEAD^{tree}'));

  const change = { a: null, 'a.txt': 'changed\n' };
  git.commit(change);
  expect(repo.git.commit(repo.commit(change)).tree).toBe(git.sha('HEAD^{tree}'));
});

test('a mirrored repository keeps its commits, branches and tags', async () => {
  const git = tempRepo(files);
  const base = git.sha();
  git.git('tag', '--annotate', '--message', 'One', 'app/v1');
  const head = git.commit({ 'a.txt': null }, { branch: 'feature/x', message: 'Drop it' });
  const tip = git.commit({ later: '1' }, { branch: 'main' });

  const repo = (await startFakeGitea()).createRepo();
  repo.mirror(git);
  expect(repo.openPull({ head: 'feature/x' })).toMatchObject({ sha: head, baseSha: tip, mergeBase: base });
  expect(repo.git.commit(head)).toMatchObject({ message: 'Drop it\n', parents: [base] });
  expect(repo.sha('app/v1')).toBe(base);
});

test('a pull request from a fork follows its pushes without being a branch', async () => {
  const repo = (await startFakeGitea()).createRepo('acme/app', { files });
  const pull = repo.openPull({ files: { one: '1' }, fork: true });
  const second = pull.push({ two: '2' });
  expect([...repo.branches.keys()]).toEqual(['main']);
  expect(repo.sha('refs/pull/1/head')).toBe(second);
  expect(pull.timeline.map(({ type }) => type)).toEqual(['pull_push', 'pull_push']);
  expect([...repo.git.files(pull.merge()).keys()]).toEqual(expect.arrayContaining(['a.txt', 'one', 'two']));
});

test.each(onEachVersion(mergeCases().filter(({ name }) => /rule/.test(name))))(
  'the rule in force explains $name on $version',
  async ({ given, version, outcome }) => {
    const repo = (await startFakeGitea({ version })).createRepo();
    for (const rule of given.rules) repo.protect(rule.rule_name, rule.status_check_contexts);
    const passing = given.statuses.filter(([, state]) => state === 'success').map(([context]) => context);
    const required = repo.ruleOf(given.target ?? 'main')?.patterns ?? [];
    expect(required.every((pattern) => passing.includes(pattern))).toBe(outcome.merged);
  },
);

test('a sub-path and a low page size hold for every list', async () => {
  const fake = await startFakeGitea({ subPath: '/git', pageSize: 2 });
  const repo = fake.createRepo('acme/app', { private: false });
  for (const count of '123') repo.commit({ count });

  const path = '/api/v1/repos/acme/app/commits?limit=50';
  const { body, headers } = await send('GET', fake.url + path);
  expect(body).toHaveLength(2);
  expect(headers.get('link')).toContain(`<${fake.url}${path}&page=2>; rel="next"`);
  expect((await send('GET', new URL(path, fake.url).href)).status).toBe(404);
});

test("a test's own route comes first, and may pass the request on", async () => {
  const fake = await startFakeGitea();
  fake.createRepo('acme/app', { private: false });
  fake.route('GET', '/repos/{owner}/{repo}', ({ param }) => (param('repo') === 'a b' ? { status: 418 } : undefined));
  expect((await send('GET', `${fake.url}/api/v1/repos/acme/a%20b`)).status).toBe(418);
  expect((await send('GET', `${fake.url}/api/v1/repos/acme/app`)).body.full_name).toBe('acme/app');
});
