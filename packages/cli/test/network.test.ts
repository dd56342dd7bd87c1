import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { generate } from 'selfsigned';

// This name is never looked up: only the proxy on loopback is asked for it.
const host = 'gitea.invalid';
const servers = [];
const asked = [];
let env, proxyUrl, tlsPort, authority;

async function listen(server) {
  servers.push(server);
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return server.address().port;
}

beforeAll(async () => {
  const fake = await startFakeGitea();
  const repo = fake.createRepo('acme/app', {
    files: { '.gitea/workflows/ci.yml': 'name: CI\non: pull_request\njobs: { test: { steps: [run: make] } }\n' },
  });
  repo.protect('main', ['CI / test (pull_request)']);
  env = { ...repo.env(), GATES_RETRY_DELAY: '0' };

  const forward = (request, response) => {
    const { pathname, search } = new URL(request.url, fake.url);
    const relay = (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    request.pipe(
      http.request(fake.url + pathname + search, { method: request.method, headers: request.headers }, relay),
    );
  };
  const altNames = [
    { type: 2, value: host },
    { type: 7, ip: '127.0.0.1' },
  ];
  const pems = await generate([{ name: 'commonName', value: host }], {
    keyType: 'ec',
    algorithm: 'sha256',
    extensions: [{ name: 'subjectAltName', altNames }],
  });
  authority = join(tempFolder({ 'ca.pem': pems.cert }), 'ca.pem');
  tlsPort = await listen(https.createServer({ key: pems.private, cert: pems.cert }, forward));

  const proxy = http.createServer((request, response) => {
    asked.push([request.url, request.headers['proxy-authorization']]);
    forward(request, response);
  });
  proxy.on('connect', (request, socket) => {
    asked.push([request.url, request.headers['proxy-authorization']]);
    const upstream = net.connect(tlsPort, '127.0.0.1', () => socket.write('HTTP/1.1 200 OK\r\n\r\n'));
    socket
      .on('error', () => upstream.destroy())
      .pipe(upstream.on('error', () => socket.destroy()))
      .pipe(socket);
  });
  proxyUrl = `http://me:p%40ss@127.0.0.1:${await listen(proxy)}`;
});
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

const audit = (more) => runCli(['audit', '--format', 'json'], { cwd: tempFolder({}), env: { ...env, ...more } });
const login = `Basic ${btoa('me:p@ss')}`;

test('a plain server behind an HTTP proxy', async () => {
  const { report } = await audit({ GITEA_HOST: `http://${host}`, HTTP_PROXY: proxyUrl });
  expect(report).toMatchObject({ verdict: 'pass', checked: { patterns: 1 } });
  expect(asked).toContainEqual([`http://${host}/api/v1/version`, login]);
});

test('a server with a private CA behind an HTTP proxy', async () => {
  const { report } = await audit({ GITEA_HOST: host, HTTPS_PROXY: proxyUrl, NODE_EXTRA_CA_CERTS: authority });
  expect(report).toMatchObject({ verdict: 'pass', checked: { patterns: 1 } });
  expect(asked).toContainEqual([`${host}:443`, login]);
});

test('a private CA is trusted once it is named, and the report says how', async () => {
  const GITEA_HOST = `127.0.0.1:${tlsPort}`;
  expect(await audit({ GITEA_HOST })).toMatchObject({
    exitCode: 3,
    report: { unverified: [expect.stringContaining('NODE_EXTRA_CA_CERTS')] },
  });
  expect((await audit({ GITEA_HOST, NODE_EXTRA_CA_CERTS: authority })).exitCode).toBe(0);
});

test('a host without a scheme that speaks plain HTTP gets that remedy', async () => {
  const { report } = await audit({ GITEA_HOST: env.GITEA_HOST.replace('http://', '') });
  expect(report.unverified).toEqual([expect.stringContaining('For plain HTTP, begin the address with http://.')]);
});

test.each([
  ['stays silent', () => undefined, 'opened no tunnel: no answer for 0.2 s'],
  ['wants a login', (socket) => socket.end('HTTP/1.1 407 Login\r\n\r\n'), 'refused the tunnel with 407'],
])('a proxy that %s on CONNECT ends the run', async (_, answer, words) => {
  const proxy = http.createServer().on('connect', (_request, socket) => answer(socket.on('error', () => {}).unref()));
  const HTTPS_PROXY = `127.0.0.1:${await listen(proxy)}`;
  expect(await audit({ GITEA_HOST: host, HTTPS_PROXY, GATES_REQUEST_TIMEOUT: '0.2' })).toMatchObject({
    exitCode: 3,
    report: { unverified: [expect.stringContaining(`the proxy ${HTTPS_PROXY} ${words}`)] },
  });
});

test('a proxy may be named without a scheme', async () => {
  const HTTP_PROXY = `localhost:${new URL(proxyUrl).port}`;
  expect((await audit({ GITEA_HOST: `http://${host}`, HTTP_PROXY })).exitCode).toBe(0);
});
