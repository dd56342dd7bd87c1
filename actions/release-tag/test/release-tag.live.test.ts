import { expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import type { MergeOptions } from '@molecule/gates-testkit/live/pull';
import type { LiveRepo } from '@molecule/gates-testkit/live/repo';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/gate';

const [workflow] = readmeExamples('release-tag');

async function tagsAt(repo: LiveRepo, sha: string) {
  const tags = await repo.api<{ name: string; commit: { sha: string } }[]>('GET', '/tags');
  return tags.flatMap(({ name, commit }) => (commit.sha === sha ? [name] : [])).sort();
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

  test('says when a release holds the major tag, and moves it once that is gone', async () => {
    const { repo, release } = await released();
    const { id } = await repo.api<{ id: number }>('POST', '/releases', { body: { tag_name: 'app/v1', name: 'One' } });
    const sha = await repo.push('main', { 'app/a': 'pushed' });
    expect(await release()).toMatchObject({
      exitCode: 3,
      output: expect.stringContaining('app/v1 cannot be moved while a release is attached to it'),
    });
    await repo.api('DELETE', `/releases/${id}`);
    expect((await release()).exitCode).toBe(0);
    expect(await tagsAt(repo, sha)).toEqual(['app/v1', 'app/v1.0.1']);
  });
});
