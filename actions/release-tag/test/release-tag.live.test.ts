import { expect, test } from '@jest/globals';
import { Gitea, listTags } from '@molecule/gates-core/gitea';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import type { MergeOptions } from '@molecule/gates-testkit/live/pull';
import type { LiveRepo } from '@molecule/gates-testkit/live/repo';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/gate';

const [workflow] = readmeExamples('release-tag');

async function tagsAt(repo: LiveRepo, sha: string) {
  const tags = await listTags(new Gitea({ serverUrl: repo.gitea.url, token: repo.gitea.token() }).repo(repo.fullName));
  return tags.flatMap(({ name, commit }) => (commit === sha ? [name] : [])).sort();
}

/** Merges a pull request of two commits, of which only the first changes `file`. */
async function merge(repo: LiveRepo, style: MergeOptions['style'], file: string, label?: string, title?: string) {
  const id = crypto.randomUUID();
  await repo.push(id, { [file]: id }, { message: `First ${id}` });
  await repo.push(id, { notes: id }, { message: `Second ${id}` });
  const pull = await repo.openPull({ head: id, title });
  if (label) await pull.label(label);
  return (await pull.merge({ style })).sha ?? '';
}

describeLive('release-tag', { runner: true }, (live) => {
  test("tags through uses:, with the job's token in a private repository", async () => {
    await live.publishAction('release-tag');
    const repo = await live.createRepo({ files: { '.gitea/workflows/release.yml': workflow } });
    const expectTagged = async (sha: string, version: string, tags: string[]) => {
      const status = await repo.waitFor(sha, 'Release / tag (push)');
      expect(await repo.log(status)).toContain(`This commit is version ${version}`);
      expect([status.status, await tagsAt(repo, sha)]).toEqual(['success', tags]);
    };
    await expectTagged(repo.clone.sha(), '1.0.0', ['v1', 'v1.0.0']);
    await expectTagged(await merge(repo, 'rebase', 'a', 'release:minor'), '1.1.0', ['v1', 'v1.1.0']);
    await expectTagged(await repo.push('main', { a: 'pushed' }), '1.1.1', ['v1', 'v1.1.1']);
  });

  test("the README's workflow refuses a red commit, and tags the green one after it", async () => {
    const ci = 'name: CI\non: push\njobs: { test: { runs-on: ubuntu-latest, steps: [run: exit CODE] } }\n';
    const files = { '.gitea/workflows/release.yml': workflow, '.gitea/workflows/ci.yml': ci.replace('CODE', '1') };
    const repo = await live.createRepo({ files });
    const red = repo.clone.sha();
    const refused = await repo.waitFor(red, 'Release / tag (push)');
    expect(await repo.log(refused)).toContain('the check `CI / test (push)` did not pass');
    expect([refused.status, await tagsAt(repo, red)]).toEqual(['failure', []]);

    const draft = { tag_name: 'v1.0.0', name: 'Autumn', draft: true };
    const { id } = await repo.api<{ id: number }>('POST', '/releases', { body: draft });
    const blocked = await repo.push('main', { '.gitea/workflows/ci.yml': ci.replace('CODE', '0') });
    expect(await repo.log(await repo.waitFor(blocked, 'Release / tag (push)'))).toContain('draft release "Autumn"');
    await repo.api('DELETE', `/releases/${id}`);

    const green = await repo.push('main', { a: '' });
    await repo.waitFor(green, 'Release / tag (push)');
    expect(await tagsAt(repo, green)).toEqual(['v1', 'v1.0.0']);
  });

  const flags = { prefix: 'app/', paths: ['app'], 'major-tag': true };
  const released = async () => {
    const repo = await live.createRepo({ files: { 'app/a': '', 'lib/a': '' } });
    const release = () => runGate(gate, { flags, env: repo.env() });
    await release();
    return { repo, release };
  };

  test.each(['merge', 'squash', 'rebase', 'rebase-merge'] as const)('reads labels after a %s', async (style) => {
    const { repo, release } = await released();
    await merge(repo, style, 'app/a', 'release:minor', 'Tidy [skip-release]');
    await merge(repo, style, 'lib/a', 'release:major');
    expect((await release()).output).toContain('was merged with [skip-release]');
    const sha = await merge(repo, style, 'app/a');
    expect((await release()).output).toContain('a minor release after app/v1.0.0, by the label of #1');
    expect((await release()).output).toContain('the commit is app/v1.1.0 already');
    expect(await tagsAt(repo, sha)).toEqual(['app/v1', 'app/v1.1.0']);
  });

  test('moves a major tag that has a release, and names a draft that is in the way', async () => {
    const { repo, release } = await released();
    await repo.api('POST', '/releases', { body: { tag_name: 'app/v1', name: 'One' } });
    const draft = { tag_name: 'app/v1.0.1', name: 'Autumn', draft: true };
    const { id } = await repo.api<{ id: number }>('POST', '/releases', { body: draft });
    const sha = await repo.push('main', { 'app/a': 'pushed' });
    expect(await release()).toMatchObject({ exitCode: 3, output: expect.stringContaining('draft release "Autumn"') });
    await repo.api('DELETE', `/releases/${id}`);
    expect((await release()).exitCode).toBe(0);
    expect(await tagsAt(repo, sha)).toEqual(['app/v1', 'app/v1.0.1']);
  });

  test('counts the label of a rebase whose commit another pull request had merged', async () => {
    const { repo, release } = await released();
    await repo.api('POST', '/branches', { body: { new_branch_name: 'develop' } });
    repo.clone.git('branch', 'develop');
    const squash = await repo.openPull({ base: 'develop', files: { 'app/a': '1' } });
    const { sha = '' } = await squash.merge({ style: 'squash' });
    repo.fetch('develop');
    const rebase = await repo.openPull({ head: 'develop' });
    await rebase.label('release:major');
    expect((await rebase.merge({ style: 'rebase' })).sha).toBe(sha);
    await release();
    expect(await tagsAt(repo, sha)).toEqual(['app/v2', 'app/v2.0.0']);
  });

  test('follows a maintenance branch, without pull requests', async () => {
    const { repo } = await released();
    await repo.api('PATCH', '', { body: { has_pull_requests: false } });
    const sha = await repo.push('maint', { 'app/a': 'fix' });
    await repo.tag('app/v2.0.0', await repo.push('main', { 'app/a': 'new' }));
    await runGate(gate, { flags: { ...flags, branch: 'maint' }, env: repo.env() });
    expect(await tagsAt(repo, sha)).toEqual(['app/v1', 'app/v1.0.1']);
  });

  test('two runs at once never give one number twice, in 50 races', async () => {
    const repo = await live.createRepo({ files: { a: '' } });
    await repo.tag('v1.0.0');
    const release = (head: string) => runGate(gate, { flags: { head, 'major-tag': true }, env: repo.env() });
    for (let race = 0; race < 50; race++) {
      const commits = [repo.clone.commit({ a: `${race}` }), await repo.push('main', { b: `${race}` })];
      const runs = await Promise.all(commits.map(release));
      expect(runs.map(({ exitCode, output }) => exitCode && output)).toEqual([0, 0]);
      const [earlier, later] = runs.map(({ report }) => report.outputs);
      expect(await Promise.all(commits.map((sha) => tagsAt(repo, sha)))).toEqual([
        earlier.created === 'true' ? [earlier.tag] : [],
        ['v1', later.tag],
      ]);
    }
  }, 900_000);
});
