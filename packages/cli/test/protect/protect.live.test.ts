import { expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { TEST } from '@molecule/gates-testkit/sample-workflow';
import { ci, context, required, working } from './scene';

const protect = (repo, ...args) => runCli(['protect', '--format', 'json', ...args], { env: repo.env() });
const ruleOf = (repo, name = 'main') => repo.api('GET', `/branch_protections/${encodeURIComponent(name)}`);
const passing = (key) => working(key, 'true');

describeLive('gates protect', { runner: true }, (live) => {
  test('a new rule stops a bad pull request and a direct push, and lets a good one merge', async () => {
    const build = working('build', 'test "${{ github.head_ref }}" != bad');
    const repo = await live.createRepo({ files: ci(build, working('test', 'true', ['needs: build'])) });
    expect((await protect(repo)).report.details).toMatchObject({ after: [context('build'), TEST], state: 'applied' });

    for (const head of ['bad', 'good']) {
      const pull = await repo.openPull({ head, files: { [head]: 'x' } });
      await pull.waitFor(TEST);
      expect([head, (await pull.merge()).merged]).toEqual([head, head === 'good']);
    }
    repo.fetch('main');
    await expect(repo.push('main', { direct: 'x' })).rejects.toThrow(/protected branch/);
  });

  test('a rename is: open it, run this, merge', async () => {
    const repo = await live.createRepo({ files: ci(passing('test')) });
    await repo.protect('main', [TEST]);
    const other = await repo.openPull({ files: { 'a.txt': 'a' } });
    const rename = await repo.openPull({ files: ci(passing('unit')) });
    await Promise.all([other.waitFor(TEST), rename.waitFor(context('unit'))]);
    expect((await rename.merge()).merged).toBe(false);

    const { exitCode, report } = await protect(repo, '--pull', String(rename.number));
    expect([exitCode, report.details.after, report.details.pullsToUpdate]).toEqual([
      0,
      [context('unit')],
      [other.number],
    ]);
    expect((await other.merge()).merged).toBe(false);
    expect((await rename.merge()).merged).toBe(true);
  });

  test('a rule for several branches keeps every other setting', async () => {
    const repo = await live.createRepo({ files: ci(passing('test'), required('lint')) });
    await repo.push('release/1', { 'a.txt': 'a' });
    await repo.push('release/2', ci(passing('test'), required('lint'), required('fresh')));
    await repo.protect('release/*', [TEST], {
      enable_status_check: false,
      enable_push_whitelist: true,
      push_whitelist_usernames: ['peer'],
      enable_merge_whitelist: true,
      merge_whitelist_teams: ['devs'],
      required_approvals: 2,
      block_on_outdated_branch: true,
      protected_file_patterns: 'LICENSE',
    });
    const before = await ruleOf(repo, 'release/*');
    await protect(repo, '--branch', 'release/2');
    expect(await ruleOf(repo, 'release/*')).toEqual({
      ...before,
      enable_status_check: true,
      status_check_contexts: [TEST, context('lint')],
      updated_at: expect.any(String),
    });
  });

  test.each([
    ['create', undefined],
    ['edit', [TEST]],
  ])('runs that race to %s the rule leave one rule with the whole list', async (_name, before) => {
    const repo = await live.createRepo({ files: ci(passing('test'), required('lint')) });
    if (before) await repo.protect('main', before);
    const runs = await Promise.all([protect(repo), protect(repo), protect(repo)]);
    expect(runs.map(({ exitCode, report }) => [exitCode, report.unverified])).toEqual(runs.map(() => [0, undefined]));
    expect(await repo.api('GET', '/branch_protections')).toMatchObject([
      { status_check_contexts: [TEST, context('lint')] },
    ]);
  });

  test('--org protects each repository, and a writer gets only the plan', async () => {
    const repo = await live.createRepo({ files: ci(passing('test')) });
    const asWriter = await runCli(['protect', '--format', 'json'], { env: repo.env('peer') });
    expect([asWriter.exitCode, asWriter.report.details.after]).toEqual([3, [TEST]]);

    const { report } = await protect(repo, '--org', 'acme');
    expect(report.details.repositories).toContainEqual(
      expect.objectContaining({ repo: repo.fullName, state: 'applied' }),
    );
    expect((await ruleOf(repo)).status_check_contexts).toEqual([TEST]);
  });
});
