import { describe, expect, test } from '@jest/globals';
import { runAction } from '@molecule/gates-testkit/run/action';
import { merge, released, run, tagsAt } from './scene';

describe('the next version', () => {
  test.each([
    [[], 'v1.2.4'],
    [['bug', 'release:majority'], 'v1.2.4'],
    [['release:minor'], 'v1.3.0'],
    [['Release: Major'], 'v2.0.0'],
    [['release:minor', 'release:major'], 'v2.0.0'],
  ])('with the labels %j is %s', async (labels, tag) => {
    const repo = await released();
    merge(repo, { labels });
    const { report } = await run(repo);
    expect(tagsAt(repo)).toEqual([tag]);
    expect(report.outputs).toEqual({ version: tag.slice(1), tag, created: 'true' });
  });

  test.each([
    [[], '', 'v1.0.0'],
    [['v1.9.0', 'v1.10.0', 'v1.2.0'], '', 'v1.10.1'],
    [['v1.2.3', 'v2.0.0-rc.1', 'v3', 'v4.0', 'app/v5.0.0'], '', 'v1.2.4'],
    [['v1.2.3'], 'v', 'v1.2.4'],
    [['0.3.0'], '', '0.3.1'],
    [['v9.0.0', 'app/v1.4.0', 'app-two/v3.0.0'], 'app/', 'app/v1.4.1'],
    [['app/v1.4.0'], 'app', 'app/v1.4.1'],
    [['runtime-v0.1.6'], 'runtime-v', 'runtime-v0.1.7'],
    [[], 'dev', 'dev/v1.0.0'],
    [[], 'ü#%/', 'ü#%/v1.0.0'],
  ])('after %j with the prefix "%s" is %s', async (tags, prefix, tag) => {
    const repo = await released(tags, { pageSize: 2 });
    repo.commit({ 'app/a': 'pushed' });
    await run(repo, { prefix });
    expect(tagsAt(repo)).toEqual([tag]);
  });

  test('catches up with the highest label since the last tag, and says which', async () => {
    const repo = await released([], { pageSize: 2 });
    repo.tag('v1.2.3', merge(repo, { labels: ['release:major'] }));
    merge(repo, { labels: ['release:minor'] });
    repo.commit({ 'app/a': 'pushed' });
    const head = merge(repo);
    expect((await run(repo)).output).toBe(
      `No errors. Tagged ${head.slice(0, 10)} as v1.3.0: a minor release after v1.2.3, by the label of #2.`,
    );
  });

  test('counts a label that came by way of another branch', async () => {
    const repo = await released();
    repo.setBranch('staging', 'main');
    merge(repo, { labels: ['release:major'], base: 'staging' });
    repo.openPull({ head: 'staging' }).merge();
    await run(repo);
    expect(tagsAt(repo)).toEqual(['v2.0.0']);
  });
});

describe.each(['merge', 'squash', 'rebase'] as const)('with paths, after a %s', (style) => {
  const flags = { paths: ['app'] };

  test('only the labels of merges that change them count', async () => {
    const repo = await released();
    merge(repo, { style, labels: ['release:major'], file: 'lib/a' });
    expect((await run(repo, flags)).output).toContain('No new tag: no file in paths has changed since v1.2.3.');
    merge(repo, { style, labels: ['release:minor'] });
    merge(repo, { style, file: 'lib/a' });
    await run(repo, flags);
    expect(tagsAt(repo)).toEqual(['v1.3.0']);
  });

  test('a skipped change waits for the next one in paths, and keeps its label', async () => {
    const repo = await released();
    merge(repo, { style, title: 'Tidy [skip-release]', labels: ['release:minor'] });
    expect((await run(repo, flags)).output).toContain('No new tag: the merge says [skip-release].');
    merge(repo, { style, file: 'lib/a' });
    expect((await run(repo, flags)).output).toContain('since v1.2.3 was merged with [skip-release].');
    expect(repo.gitea.writes).toEqual([]);
    merge(repo, { style });
    await run(repo, flags);
    expect(tagsAt(repo)).toEqual(['v1.3.0']);
  });
});

describe('no tag', () => {
  test.each([[['v1.2.3']], [[]]])('for [skip-release] in the message, after %j', async (tags) => {
    const repo = await released(tags);
    merge(repo, { message: 'Tidy\r\n\r\n[Skip-Release]' });
    expect((await run(repo)).report.outputs).toEqual({ version: '', tag: '', created: 'false' });
    expect(repo.gitea.writes).toEqual([]);
  });

  test('on a second run, nor on a late run for an older commit', async () => {
    const repo = await released();
    const older = merge(repo);
    merge(repo);
    await run(repo, { 'major-tag': true });
    const writes = repo.gitea.writes.length;
    const again = await run(repo, { 'major-tag': true });
    expect(again.report.outputs).toEqual({ version: '1.2.4', tag: 'v1.2.4', created: 'false' });
    expect((await run(repo, { 'major-tag': true, head: older })).output).toContain('is part of v1.2.4 already');
    expect(repo.gitea.writes).toHaveLength(writes);
  });

  test('for a commit that is not on the branch, or in a dry run', async () => {
    const repo = await released();
    const topic = repo.commit({ 'app/a': '1' }, { branch: 'unmerged' });
    expect((await run(repo, { head: topic })).output).toContain('No new tag: the commit is not on main.');
    merge(repo);
    const { output } = await run(repo, { 'dry-run': true, 'major-tag': true });
    expect(output).toMatch(/^Would move v1 to \w+\.\n\nNo errors\. Would tag \w+ as v1\.2\.4/);
    expect(repo.gitea.writes).toEqual([]);
  });

  test.each([
    [{ prefix: '--force' }, 'No git tag can begin with "--force"'],
    [{ prefix: '../' }, 'No git tag can begin with "../"'],
    [{ prefix: 'a\n::error::b' }, 'error: \\::error::b'],
    [{ paths: ['ap'] }, 'No file of the repository is in paths'],
    [{ paths: ['app/*[a'] }, '"app/*[a" in paths is not a valid glob'],
  ])('for %j, which is wrong usage', async (flags, message) => {
    const repo = await released();
    merge(repo);
    expect(await run(repo, flags)).toMatchObject({ exitCode: 2, output: expect.stringContaining(message) });
    expect(repo.gitea.writes).toEqual([]);
  });
});

describe('the major tag', () => {
  const flags = { prefix: 'app/', 'major-tag': true };
  const merged = async (labels: string[] = []) => {
    const repo = await released(['app/v1.2.3', 'app/v1']);
    merge(repo, { labels });
    return repo;
  };

  test('moves only when asked, and stays behind at a new major version', async () => {
    const repo = await merged();
    await run(repo, { prefix: 'app/' });
    expect(tagsAt(repo)).toEqual(['app/v1.2.4']);
    const patch = repo.sha();
    await run(repo, flags);
    merge(repo, { labels: ['release:major'] });
    await run(repo, flags);
    expect([tagsAt(repo, patch), tagsAt(repo)]).toEqual([
      ['app/v1.2.4', 'app/v1'],
      ['app/v2.0.0', 'app/v2'],
    ]);
  });

  test.each([
    ['a push', /^POST/, 'lost-answer', 0],
    ['a push', /^POST/, '500', 1],
    ['a push', /^POST/, 'lost-answer', 1],
    ['the API', /^POST/, 'lost-answer', 0],
    ['the API', /^DELETE/, 'lost-answer', 0],
    ['the API', /^POST/, '500', 1],
    ['the API', /^POST/, 'lost-answer', 1],
  ] as const)('is in place by %s after %s meets %s', async (way, request, fault, skip) => {
    const repo = await merged();
    repo.gitea.servesGit = way === 'a push';
    repo.gitea.failRequest(request, fault, { skip });
    expect((await run(repo, flags)).exitCode).toBe(0);
    expect(tagsAt(repo)).toEqual(['app/v1.2.4', 'app/v1']);
  });

  test('is reported missing after an outage of a server that takes no push, and the next run brings it back', async () => {
    const repo = await merged();
    repo.gitea.servesGit = false;
    let isDown = true;
    repo.gitea.route('POST', '/repos/acme/app/tags', ({ body }) =>
      isDown && body.tag_name === 'app/v1' ? { status: 500 } : undefined,
    );
    expect(await run(repo, flags)).toMatchObject({
      exitCode: 3,
      output: expect.stringContaining('`app/v1` is missing until a run succeeds.'),
      report: { outputs: { version: '1.2.4' } },
    });
    isDown = false;
    const version = repo.sha();
    merge(repo, { message: '[skip-release]' });
    expect((await run(repo, flags)).exitCode).toBe(0);
    expect(tagsAt(repo, version)).toEqual(['app/v1.2.4', 'app/v1']);
  });
});

describe.each(['1.22.6', '1.27.0'])('the bundle on Gitea %s', (version) => {
  test('tags a pushed merge, and leaves an open pull request alone', async () => {
    const repo = await released(undefined, { version });
    const open = await runAction('release-tag', { pull: repo.openPull({ files: { b: '' } }) });
    expect(open.stdout).toContain('No new tag: #1 is not merged.');
    merge(repo, { labels: ['release:minor'] });
    const { exitCode, outputs } = await runAction('release-tag', { repo, inputs: { paths: 'lib\napp/**' } });
    expect({ exitCode, ...outputs }).toMatchObject({ exitCode: 0, version: '1.3.0', tag: 'v1.3.0', created: 'true' });
  });
});

test.each([
  ['is released by its label', {}, 0, ['v1.3.0']],
  ['cannot be judged by its paths', { paths: 'app' }, 3, []],
])('a rebased pull request whose own ref is gone %s', async (_, flags, exitCode, tags) => {
  const repo = await released();
  merge(repo, { labels: ['release:minor'], style: 'rebase' });
  repo.gitea.failRequest(/sha=refs%2Fpull/, '404', { always: true });
  expect([(await run(repo, flags)).exitCode, tagsAt(repo)]).toEqual([exitCode, tags]);
});
