import { describe, expect, test } from '@jest/globals';
import { merge, released, run, tagsAt } from './scene';

const flags = { 'major-tag': true };

describe.each([
  ['a push', true, '/acme/app.git/git-receive-pack'],
  ['the API', false, '/repos/acme/app/tags'],
])('through %s', (_way, servesGit, route) => {
  async function merged() {
    const repo = await released(['v1.2.3', 'v1']);
    repo.gitea.servesGit = servesGit;
    const beforeWrite = (act) => {
      const pending = [act];
      repo.gitea.route('POST', route, () => void pending.pop()?.());
    };
    return { repo, beforeWrite, older: merge(repo), head: merge(repo) };
  }

  test.each([true, false])('takes the next number when another run is quicker (only in git: %s)', async (onlyInGit) => {
    const { repo, beforeWrite, older } = await merged();
    beforeWrite(() => (repo.tag('v1.2.4', older).onlyInGit = onlyInGit));
    expect((await run(repo, flags)).report.outputs).toMatchObject({ tag: 'v1.2.5', created: 'true' });
    expect([tagsAt(repo, older), tagsAt(repo).sort()]).toEqual([['v1.2.4'], ['v1', 'v1.2.5']]);
  });

  test('does not claim the tag that another run made for the same commit', async () => {
    const { repo, beforeWrite, head } = await merged();
    beforeWrite(() => repo.tag('v1.2.4', head));
    expect((await run(repo)).report.outputs).toEqual({ version: '1.2.4', tag: 'v1.2.4', created: 'false' });
  });

  test('leaves the major tag at a newer version that another run has just made', async () => {
    const { repo, beforeWrite, older, head } = await merged();
    repo.tag('v1.2.4', older);
    beforeWrite(() => ['v1.2.5', 'v1'].forEach((name) => repo.tag(name, head)));
    const { exitCode, output } = await run(repo, { ...flags, head: older });
    expect([exitCode, repo.tags.get('v1').sha]).toEqual([0, head]);
    expect(output).not.toContain('Moved');
  });

  test('moves an annotated major tag', async () => {
    const { repo } = await merged();
    repo.tags.get('v1').message = 'Annotated';
    expect([(await run(repo, flags)).exitCode, tagsAt(repo).sort()]).toEqual([0, ['v1', 'v1.2.4']]);
  });

  test('recovers a stuck major tag by a push, and otherwise says how', async () => {
    const { repo, head } = await merged();
    repo.tags.get('v1').onlyInGit = true;
    const { exitCode, output } = await run(repo, flags);
    const state = [exitCode, repo.tags.get('v1').sha === head, output.includes('Allow git over HTTP')];
    expect(state).toEqual(servesGit ? [0, true, false] : [3, false, true]);
  });

  test.each(['v1.2.4', 'v1'])('names a draft release that is called %s, and leaves it a draft', async (tag) => {
    const { repo } = await merged();
    repo.releases.set(tag, { title: 'Autumn', draft: true });
    const { exitCode, output } = await run(repo, flags);
    expect([exitCode, repo.releases.get(tag).draft]).toEqual([3, true]);
    expect(output).toContain(`\`${tag}\` was not written, because the draft release "Autumn" has that tag name`);
    repo.releases.delete(tag);
    expect([(await run(repo, flags)).exitCode, tagsAt(repo).sort()]).toEqual([0, ['v1', 'v1.2.4']]);
  });

  test('says where a protected tag is allowed', async () => {
    const { repo } = await merged();
    repo.protectedTags.add('v1.2.4');
    const { exitCode, output } = await run(repo);
    expect([exitCode, tagsAt(repo)]).toEqual([3, []]);
    expect(output).toMatch(/The server refused the tag `v1.2.4`: ".*protected.*". .*under Settings, Tags/);
  });

  test('moves a major tag that has a release only by a push', async () => {
    const { repo } = await merged();
    repo.releases.set('v1', { title: 'One', draft: false });
    const { exitCode, output } = await run(repo, flags);
    expect([exitCode, output.includes('while a release is attached')]).toEqual(servesGit ? [0, false] : [3, true]);
  });
});
