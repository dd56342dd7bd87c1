import { expect, test } from '@jest/globals';
import { fetchBlobs, Gitea, listDraftReleases, listTags, offersPush, pushRef } from '@molecule/gates-core/gitea';
import { send } from '../src/http';

export const files = { 'a.txt': 'one\n', 'b.txt': 'two\n' };
const blobIds = ['5626abf0f72e58d7a153368ba57db4c673c0e171', 'f719efd430d52bcfc8566a43b2eb655688d38871'];

export interface Scene {
  url: string;
  fullName: string;
  token: string;
  commits: [string, string];
  release(tag: string, draft: boolean): unknown;
  protect(tag: string): unknown;
  tagOnlyInGit(tag: string, commit: string): unknown;
  switchPullsOff(): unknown;
}

/** What the routes for tags and git's protocol do. The fake and the real servers must both pass. */
export function testTagRoutes(setUp: () => Promise<Scene>, { protectsTags = true } = {}): void {
  async function open() {
    const scene = await setUp();
    const repo = new Gitea({ serverUrl: scene.url, token: scene.token }).repo(scene.fullName);
    const ask = (method: string, path: string, body?: object) =>
      send(method, `${scene.url}/api/v1/repos/${scene.fullName}${path}`, {
        authorization: `token ${scene.token}`,
        body,
      });
    const push = (name: string, to: string, from?: string) => pushRef(repo, { ref: `refs/tags/${name}`, from, to });
    const create = (tag_name: string, target: string, message?: string) =>
      ask('POST', '/tags', { tag_name, target, message });
    return { ...scene, repo, ask, push, create, first: scene.commits[0], second: scene.commits[1] };
  }
  const refused = { refused: expect.any(String) };

  test('a push sets a tag only if it is as expected', async () => {
    const { repo, push, create, first, second } = await open();
    expect(await offersPush(repo)).toBe(true);
    expect(await push('v1', first)).toEqual({});
    expect([await push('v1', first), await push('v1', second), await push('v1', first, second)]).toEqual([
      refused,
      refused,
      refused,
    ]);
    expect(await push('v1', second, first)).toEqual({});
    await create('v2', first, 'Annotated');
    const annotated = (await listTags(repo)).find(({ name }) => name === 'v2');
    expect([await push('v2', second, first), await push('v2', second, annotated.id)]).toEqual([refused, {}]);
    expect((await listTags(repo)).map(({ commit }) => commit)).toEqual([second, second]);
  });

  test('a draft blocks its tag in the API, and a push publishes it', async () => {
    const { repo, push, create, release, ask, first, second } = await open();
    await release('v1', true);
    expect(await listDraftReleases(repo)).toEqual([{ tag: 'v1', title: 'Notes' }]);
    expect((await create('v1', first)).status).toBe(409);
    await push('v1', first);
    expect(await listDraftReleases(repo)).toEqual([]);
    expect((await ask('DELETE', '/tags/v1')).status).toBe(409);
    expect(await push('v1', second, first)).toEqual({});
  });

  test('a tag that only git has cannot be deleted or moved through the API, but by a push', async () => {
    const { ask, create, push, tagOnlyInGit, first, second } = await open();
    await tagOnlyInGit('v1', first);
    expect((await ask('DELETE', '/tags/v1')).status).toBe(404);
    expect(await create('v1', second)).toMatchObject({ status: 201, body: { commit: { sha: first } } });
    expect((await ask('DELETE', '/tags/v1')).status).toBe(404);
    expect(await push('v1', second, first)).toEqual({});
    expect((await ask('GET', '/tags/v1')).body.commit.sha).toBe(second);
  });

  // The API of 1.22 cannot protect a tag.
  (protectsTags ? test : test.skip)('a protected tag is refused both ways', async () => {
    const { push, create, protect, first } = await open();
    await protect('v1');
    expect(await push('v1', first)).toEqual({ refused: expect.stringContaining('Tag v1 is protected') });
    expect((await create('v1', first)).status).toBe(422);
  });

  test('without pull requests their list is 404, and the repository says why', async () => {
    const { ask, switchPullsOff } = await open();
    await switchPullsOff();
    expect([(await ask('GET', '/pulls')).status, (await ask('GET', '')).body.has_pull_requests]).toEqual([404, false]);
  });

  test('blobs are fetched by their ids', async () => {
    const blobs = await fetchBlobs((await open()).repo, blobIds);
    expect(blobIds.map((id) => String(blobs.get(id)))).toEqual(Object.values(files));
  });
}
