import { Readable } from 'node:stream';
import { expect, test } from '@jest/globals';
import { proxyFor } from '../../src/read/gitea/proxy';
import { remedyFor, remedyForRedirect } from '../../src/read/gitea/refusal';
import { senderOver } from '../../src/read/gitea/send';

// Nothing here opens a connection.

test.each([
  ['http://10.1.2.3:3000', '10.0.0.0/8', true],
  ['http://11.1.2.3', '10.0.0.0/8', false],
  ['http://10.1.2.3', 'example.com, 10.1.2.3', true],
  ['http://10.1.2.3', '2.3', false],
  ['http://10.1.2.3', '10.0.0.0/99', false],
  ['http://[fd00::1]:3000', 'fd00::/8', true],
  ['http://[fd00::1]:3000', '[fd00::1]:3000', true],
  ['http://[fd00::1]', 'fd00::1', true],
  ['http://git.example.com', '10.0.0.0/8', false],
  ['http://git.example.com', '.example.com', true],
  ['http://git.example.com', '*.EXAMPLE.com', true],
  ['http://git.example.com', 'example.com:80', true],
  ['http://git.example.com', 'example.com:3000', false],
  ['http://badexample.com', 'example.com', false],
  ['http://git.example.com', '*', true],
  ['http://localhost:3000', '', true],
  ['http://127.0.0.2', '', true],
  ['http://[::1]', '', true],
  ['http://[::ffff:127.0.0.1]', '', true],
  ['http://127.example.com', '', false],
])('%s with NO_PROXY=%s is reached directly: %s', (server, NO_PROXY, isDirect) => {
  const proxy = proxyFor(new URL(server), { HTTP_PROXY: 'http://proxy.invalid:3128', NO_PROXY });
  expect(proxy?.host).toBe(isDirect ? undefined : 'proxy.invalid:3128');
});

test('a proxy without a scheme speaks HTTP, and a wrong one is named without its password', () => {
  const server = new URL('https://git.example.com');
  expect(proxyFor(server, { https_proxy: 'localhost:3128' }).href).toBe('http://localhost:3128/');
  expect(proxyFor(server, { http_proxy: 'localhost:3128' })).toBeUndefined();
  expect(() => proxyFor(server, { HTTPS_PROXY: 'socks5://me:secret@proxy.invalid' })).toThrow(
    /^HTTPS_PROXY is not the address of an HTTP proxy(?!.*secret)/,
  );
});

test.each(['http://[::ffff:7f00:1]:3000/api/v1/version', 'https://[2001:db8::abcd]/git:lab/api/v1/version'])(
  'the request goes to %s as it is written',
  async (url) => {
    const asked = [];
    const transport = async (to, { headers }) => {
      asked.push([to, headers.authorization]);
      return { status: 200, headers: new Map(), body: Readable.from([]) };
    };
    await senderOver(transport, 'secret')({ method: 'GET', url, signal: new AbortController().signal });
    expect(asked).toEqual([[url, 'token secret']]);
  },
);

test.each([
  ['GET', '/pulls/1', 'pull-requests: read'],
  ['POST', '/issues/1/comments', 'issues: write'],
  ['GET', '/actions/jobs/1', 'actions: read'],
  ['POST', '/statuses/abc', 'contents: write'],
])('a refusal of %s %s names the permission %s', (method, route, permission) => {
  const asked = { method, path: `/api/v1/repos/acme/app${route}` };
  for (const status of [403, 404]) expect(remedyFor(status, true, asked)).toContain(`\`${permission}\``);
});

test('only a redirect to another repository is called a rename', () => {
  const path = '/api/v1/repos/acme/old/tags';
  expect(remedyForRedirect(path, '/git/api/v1/repos/acme/new/tags')).toContain('renamed or moved to `acme/new`');
  expect(remedyForRedirect(path, `https://git.example.com${path}`)).toContain('login page or redirect');
});
