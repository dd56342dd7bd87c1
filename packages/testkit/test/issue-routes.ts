import { expect, test } from '@jest/globals';
import { send } from '../src/http';

export interface Scene {
  url: string;
  fullName: string;
  /** Of a writer. `peer` may write too, and `stranger` has no access. */
  token: string;
  setTracker(tracker: 'none' | 'external'): unknown;
}

/** What the routes for issues do with assignees, and without a tracker. The fake and the real servers must both pass. */
export function testIssueRoutes(setUp: () => Promise<Scene>): void {
  async function open() {
    const { url, fullName, token, setTracker } = await setUp();
    const ask = (method: string, path: string, body?: object) =>
      send(method, `${url}/api/v1/repos/${fullName}${path}`, { authorization: `token ${token}`, body });
    return { ask, setTracker };
  }

  test('one assignee without access fails the whole request', async () => {
    const { ask } = await open();
    expect((await ask('POST', '/issues', { title: 'a', assignees: ['peer', 'stranger'] })).status).toBe(422);
    expect((await ask('POST', '/issues', { title: 'a' })).body).toMatchObject({ number: 1, assignees: null });
    expect((await ask('PATCH', '/issues/1', { assignees: ['stranger'] })).status).toBe(500);
    const assigned = { assignees: [{ login: 'peer' }] };
    expect((await ask('PATCH', '/issues/1', { assignees: ['peer'] })).body).toMatchObject(assigned);
    expect((await ask('POST', '/issues', { title: 'b', assignees: ['peer'] })).body).toMatchObject(assigned);
  });

  test.each([
    ['none', false],
    ['external', true],
  ] as const)('with the tracker %s, the list is 404 and the repository says why', async (tracker, isExternal) => {
    const { ask, setTracker } = await open();
    await setTracker(tracker);
    const { body } = await ask('GET', '');
    expect((await ask('GET', '/issues?type=issues')).status).toBe(404);
    expect([body.has_issues, 'external_tracker' in body]).toEqual([isExternal, isExternal]);
  });
}
