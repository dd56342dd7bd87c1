import { describe, expect, test } from '@jest/globals';
import { startFakeGitea } from '../src/fake/gitea';
import { send } from '../src/http';

function postIssue(repo, token = repo.jobToken(), options = {}) {
  return fetch(`${repo.gitea.url}/api/v1/repos/acme/app/issues`, {
    method: 'POST',
    headers: { authorization: `token ${token}`, 'content-type': 'application/json' },
    body: JSON.stringify({ title: 'drift' }),
    ...options,
  });
}

describe('a fault', () => {
  test.each([
    ['401', 401, 0],
    ['403', 403, 0],
    ['404', 404, 0],
    ['429', 429, 0],
    ['500', 500, 0],
    ['html-502', 502, 0],
    ['html-200', 200, 0],
    ['login-redirect', 302, 0],
    ['foreign-redirect', 307, 0],
    ['foreign-link', 201, 1],
    ['reset', 'TypeError in the body', 1],
    ['stall', 'AbortError in the body', 1],
    ['lost-answer', 'no answer', 1],
  ])('%s shows as %s, with %i written', async (fault, seen, written) => {
    const fake = await startFakeGitea();
    const repo = fake.createRepo();
    fake.failRequest(1, fault);
    const patience = new AbortController();
    const read = (response) => {
      if (fault === 'stall') setTimeout(() => patience.abort(), 50);
      return response.text().then(
        () => response.status,
        (error) => `${error.name} in the body`,
      );
    };
    const answer = postIssue(repo, undefined, { redirect: 'manual', signal: patience.signal });
    expect(await answer.then(read, () => 'no answer')).toBe(seen);
    expect([repo.issues.length, fake.writes.length]).toEqual([written, written]);
  });

  test.each([
    [2, {}, [200, 500, 200, 200]],
    [2, { always: true }, [200, 500, 200, 500]],
    ['GET /version', { skip: 1 }, [200, 200, 500, 200]],
    [/version|settings/, { always: true }, [500, 500, 500, 500]],
  ])('at %s with %j gives %j', async (pick, options, expected) => {
    const fake = await startFakeGitea();
    fake.failRequest(pick, '500', options);
    const codes = [];
    for (const path of ['version', 'settings/api', 'version', 'settings/api']) {
      codes.push((await send('GET', `${fake.url}/api/v1/${path}`)).status);
    }
    expect(codes).toEqual(expected);
  });
});
