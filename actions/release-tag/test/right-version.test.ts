import { describe, expect, test } from '@jest/globals';
import { merge, released, run, tagsAt } from './scene';

describe('the tags so far', () => {
  test.each([
    [['v2.2.5', '2.2.6'], '', '2.2.7'],
    [['2.2.5', 'v2.2.6'], '', 'v2.2.7'],
    [['2.2.6', 'v2.2.6'], '', 'v2.2.7'],
    [['app/v1.0.0', 'app/1.1.0'], 'app/', 'app/1.1.1'],
    [['v3.4.0+build.7'], '', 'v3.4.1'],
    [['v1.0.0', 'v3.4.0-rc.1+build.7'], '', 'v1.0.1'],
  ])('%j with the prefix "%s" lead to %s', async (tags, prefix, tag) => {
    const repo = await released(tags);
    merge(repo);
    await run(repo, { prefix });
    expect(tagsAt(repo)).toEqual([tag]);
  });

  test('a major tag keeps the form that users have pinned', async () => {
    const repo = await released(['v2.2.5', 'v2', '2.2.6']);
    merge(repo);
    await run(repo, { 'major-tag': true });
    expect(tagsAt(repo).sort()).toEqual(['2.2.7', 'v2']);
  });
});

describe('two pull requests with one merge commit', () => {
  /** A squash into `develop`, which a rebase then takes into `main` as it is. */
  async function throughDevelop({ opensFirst, inner = [], outer = [] }) {
    const repo = await released(undefined, { pageSize: 2 });
    repo.setBranch('develop', 'main');
    const early = opensFirst && repo.openPull({ head: 'develop' });
    const sha = merge(repo, { base: 'develop', style: 'squash', labels: inner });
    const pull = early || repo.openPull({ head: 'develop' });
    for (const label of outer) pull.label(label, 'peer');
    const { mergeBase } = pull;
    pull.close();
    pull.merged = { sha, by: 'peer', mergeBase };
    repo.setBranch('main', sha);
    for (const name of 'abcde') repo.openPull({ files: { [name]: '' } }).close();
    return repo;
  }

  test.each([
    { opensFirst: false, outer: ['release:major'] },
    { opensFirst: false, inner: ['release:major'] },
    { opensFirst: true, inner: ['release:major'] },
  ])('both count: %j', async (how) => {
    const repo = await throughDevelop(how);
    await run(repo);
    expect(tagsAt(repo)).toEqual(['v2.0.0']);
  });
});

describe('on a maintenance branch', () => {
  const flags = { branch: 'maint', 'major-tag': true };
  async function branched(...onMain: string[]) {
    const repo = await released(['v1.0.0', 'v1']);
    repo.setBranch('maint', 'main');
    for (const tag of onMain) repo.tag(tag, merge(repo, { labels: ['release:major'] }));
    return repo;
  }

  test('the version follows the last one of that branch, and so does its major tag', async () => {
    const repo = await branched('v2.0.0', 'v2.1.0');
    const older = merge(repo, { base: 'maint' });
    const sha = merge(repo, { base: 'maint' });
    await run(repo, flags);
    expect(tagsAt(repo, sha).sort()).toEqual(['v1', 'v1.0.1']);
    expect((await run(repo, { ...flags, head: older })).output).toContain('the commit is part of v1.0.1 already');
  });

  test.each([
    [[], 'v1.0.1'],
    [[], 'v1.0.4'],
    [['release:minor'], 'v1.1.0'],
    [['release:major'], 'v2.3.0'],
  ])('the labels %j get no tag where main has %s', async (labels, tag) => {
    const repo = await branched(tag);
    merge(repo, { base: 'maint', labels });
    const { exitCode, output } = await run(repo, flags);
    expect([exitCode, repo.gitea.writes]).toEqual([3, []]);
    expect(output).toContain(`\`${tag}\` exists and is not on \`maint\``);
  });

  test('a history without any version gets no tag, until one is made by hand', async () => {
    const repo = await released([]);
    repo.setBranch('maint', 'main');
    repo.tag('v2.0.0', merge(repo));
    const first = merge(repo, { base: 'maint' });
    expect(await run(repo, flags)).toMatchObject({ exitCode: 3, output: expect.stringContaining('holds no version') });
    repo.tag('v1.0.0', first);
    merge(repo, { base: 'maint' });
    expect((await run(repo, flags)).report.outputs.tag).toBe('v1.0.1');
  });
});

describe('on the default branch, with the highest tag elsewhere', () => {
  test('a label that was released does not count again', async () => {
    const repo = await released(['v1.0.0']);
    repo.tag('v2.0.1', repo.commit({ fix: '' }, { branch: 'hotfix' }));
    repo.tag('v2.0.0', merge(repo, { labels: ['release:major'] }));
    merge(repo);
    await run(repo);
    expect(tagsAt(repo)).toEqual(['v2.0.2']);
  });

  test('nor does one that went out with the hotfix', async () => {
    const repo = await released(['v1.0.0']);
    merge(repo, { labels: ['release:minor'] });
    repo.tag('v1.1.0', repo.commit({ fix: '' }, { branch: 'hotfix' }));
    merge(repo);
    await run(repo);
    expect(tagsAt(repo)).toEqual(['v1.1.1']);
  });

  test.each([
    [['v1.0.0'], 'v1.0.1'],
    [[], 'v2.0.1'],
  ])('with v2.0.0 on a side branch and %j in its history, it gets %s', async (tags, tag) => {
    const repo = await released(tags);
    repo.tag('v2.0.0', repo.commit({ next: '' }, { branch: 'next' }));
    merge(repo);
    await run(repo);
    expect(tagsAt(repo)).toEqual([tag]);
  });
});

test('with pull requests switched off it is a patch, but not where the token may not see them', async () => {
  const repo = await released();
  repo.commit({ 'app/a': 'pushed' });
  let isHidden = true;
  repo.gitea.route('GET', '/repos/acme/app/pulls', () => (isHidden ? { status: 404 } : undefined));
  expect(await run(repo)).toMatchObject({ exitCode: 3, output: expect.stringContaining('`pull-requests: read`') });
  [isHidden, repo.hasPullRequests] = [false, false];
  expect([(await run(repo)).exitCode, tagsAt(repo)]).toEqual([0, ['v1.2.4']]);
});

test.each([
  [['release/minor'], 'release:minor'],
  [['Release-Major'], 'release:major'],
  [['release:minr'], 'release:minor'],
  [['semver:major', 'release:minor'], 'release:major'],
  [['release/minor', 'release:minor'], undefined],
  [['release/patch', 'major', 'release-notes', 'released', 'release:later', 'version:next'], undefined],
])('the labels %j are a near miss of %s', async (labels, meant) => {
  const repo = await released();
  merge(repo, { labels });
  const { report, exitCode } = await run(repo);
  const warning = {
    rule: 'release-label-near-miss',
    message: expect.stringContaining(`\`${labels[0]}\` of #1`),
    fix: expect.stringContaining(`\`${meant}\``),
  };
  expect([exitCode, report.findings]).toMatchObject([0, meant ? [warning] : []]);
});
