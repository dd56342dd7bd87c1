import http from 'node:http';
import { afterEach, describe, expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import * as v from 'valibot';
import { rowsOf } from '../../src/read/gitea/api';
import { getBranch } from '../../src/read/gitea/branches';
import { Gitea } from '../../src/read/gitea/gitea';
import { issueLookup } from '../../src/read/gitea/issue-lookup';
import { requestLimits } from '../../src/read/gitea/limits';
import { listLatestStatuses, listStatusHistory, postStatus } from '../../src/read/gitea/statuses';

const quick = { firstRetrySeconds: 0, silenceSeconds: 2 };

async function setUp(options = {}, connection = {}) {
  const fake = await startFakeGitea(options);
  const seeded = fake.createRepo('acme/app', { files: { 'README.md': 'hello\n' } });
  const gitea = new Gitea({ serverUrl: fake.url, token: seeded.jobToken(), ...quick, ...connection });
  return { fake, seeded, gitea, repo: gitea.repo('acme/app'), sha: seeded.commit({ 'a.txt': 'a' }) };
}

const servers: http.Server[] = [];
afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

async function serve(handle: http.RequestListener) {
  const server = http.createServer(handle);
  servers.push(server);
  await new Promise((listening) => server.listen(0, '127.0.0.1', () => listening(undefined)));
  return new Gitea({ serverUrl: `http://127.0.0.1:${server.address().port}`, ...quick });
}

describe('requests', () => {
  test('carry the token and a named User-Agent, also under a sub-path', async () => {
    const { fake, gitea } = await setUp({ subPath: '/git', version: '1.23.8' });
    expect(await gitea.version()).toBe('1.23.8');
    expect(fake.requests[0].headers).toMatchObject({
      'user-agent': 'molecule-gates',
      authorization: expect.stringMatching(/^token \w+/),
    });
  });

  test.each(['release/1', 'a#b', '50%', 'größe', 'a{b}', 'x+y&z'])(
    'keep the branch name %s out of the syntax of the URL',
    async (branch) => {
      const { seeded, repo } = await setUp();
      const tip = seeded.commit({ 'b.txt': 'b' }, { branch, from: 'main' });
      expect((await getBranch(repo, branch)).tip).toBe(tip);
    },
  );

  test('never let a name climb the path', async () => {
    const { fake, repo } = await setUp();
    await expect(getBranch(repo, '../../../user')).rejects.toThrow('".." cannot be part of a name on Gitea.');
    expect(fake.requests).toEqual([]);
  });

  test('run a few at a time', async () => {
    let [open, most] = [0, 0];
    const gitea = await serve((_request, response) => {
      most = Math.max(most, ++open);
      setTimeout(() => response.end('{}', () => open--), 5);
    });
    await Promise.all(Array.from({ length: 40 }, (_, index) => gitea.api.get([index], v.object({}))));
    expect(most).toBeGreaterThan(1);
    expect(most).toBeLessThanOrEqual(requestLimits.concurrency);
  });
});

describe('a read', () => {
  test.each(['429', '500', 'html-502', 'html-200', 'reset', 'stall'])('is tried again after %s', async (fault) => {
    const { fake, gitea } = await setUp();
    fake.failRequest(1, fault);
    expect(await gitea.version()).toBe('1.24.7');
    expect(fake.requests).toHaveLength(2);
  });

  test.each([
    [
      '401',
      1,
      /^GET http:\S+\/api\/v1\/version was answered with 401 "refused .*"\. The token is wrong or has expired/,
    ],
    ['403', 1, /403 "refused .*"\. Give a token that may do this/],
    ['500', 3, /500 .* run again when it is back\.$/],
    ['html-502', 3, /502 "an HTML page"/],
    ['html-200', 3, /failed: the answer is an HTML page, so not Gitea's/],
    ['login-redirect', 1, /302 "a redirect to http:\S+\/user\/login"\. Use the address at which Gitea itself answers/],
    ['foreign-redirect', 1, /307 "a redirect to /],
  ])('that keeps getting %s names the request, the words and the remedy', async (fault, tries, message) => {
    const { fake, gitea } = await setUp();
    fake.failRequest(1, fault, { always: true });
    await expect(gitea.version()).rejects.toThrow(message);
    expect(fake.requests).toHaveLength(tries);
  });

  test('follows a renamed repository within the API', async () => {
    const gitea = await serve((request, response) =>
      request.url === '/api/v1/old'
        ? response.writeHead(301, { location: '/api/v1/new' }).end()
        : response.end('"moved"'),
    );
    expect(await gitea.api.get(['old'], v.string())).toBe('moved');
  });

  test('does not wait out a Retry-After beyond the limit', async () => {
    const gitea = await serve((_request, response) => response.writeHead(429, { 'retry-after': '3600' }).end());
    await expect(gitea.version()).rejects.toThrow('The server limits requests: run again later.');
  });

  test('refuses JSON that is not shaped like the answer', async () => {
    const gitea = await serve((_request, response) => response.end('{"ok":true}'));
    await expect(gitea.version()).rejects.toThrow("the answer is not shaped like Gitea's at version");
  });
});

test.each(['500', '429', 'lost-answer', 'login-redirect'])('a write is sent once, also after %s', async (fault) => {
  const { fake, repo, sha } = await setUp();
  fake.failRequest(1, fault);
  await expect(
    postStatus(repo, sha, { context: 'a', state: 'success', description: '', targetUrl: '' }),
  ).rejects.toThrow(/^POST /);
  expect(fake.requests).toHaveLength(1);
});

describe('paging', () => {
  test.each(['1.22.6', '1.27.0'].flatMap((version) => [50, 7].map((pageSize) => ({ version, pageSize }))))(
    'reads all 71 contexts from $version with pages of $pageSize',
    async (options) => {
      const { seeded, repo, sha } = await setUp(options);
      const contexts = Array.from({ length: 71 }, (_, index) => `c${index}`);
      for (const context of contexts)
        seeded.postStatus(sha, { context, state: context === 'c0' ? 'failure' : 'success' });
      for (const list of [listLatestStatuses, listStatusHistory]) {
        const statuses = await list(repo, sha);
        expect(statuses.map(({ context }) => context)).toEqual(contexts);
        expect(statuses[0].state).toBe('failure');
      }
    },
  );

  test('ends at the limit where the pages never do', async () => {
    const gitea = await serve((_request, response) => response.end('[1]'));
    await expect(gitea.api.list(['rows'], rowsOf(v.number()))).rejects.toThrow('longer than the limit of 400 pages');
  });
});

test.each([
  [1, undefined, 'open'],
  [2, undefined, 'closed'],
  [3, undefined, 'missing'],
  [1, '404', 'open'],
  [1, '403', 'open'],
])('issue %d, with the fault %s at first, is %s', async (number, fault, state) => {
  const { fake, seeded, repo } = await setUp();
  seeded.openIssue({ number: 1 });
  seeded.openIssue({ number: 2, state: 'closed' });
  if (fault) fake.failRequest(1, fault);
  expect((await issueLookup(repo)(number)).state).toBe(state);
});

test('an issue of a repository that the token cannot see is unreadable, not missing', async () => {
  const { fake, gitea } = await setUp();
  fake.createRepo('acme/other', { files: { a: 'a' } }).openIssue({ number: 1 });
  expect((await issueLookup(gitea.repo('acme/other'))(1)).state).toBe('unreadable');
});
