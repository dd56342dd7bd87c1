import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { afterTests, tempDir } from '@molecule/gates-testkit/cleanup';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { listenOnLoopback } from '@molecule/gates-testkit/http';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { cleanEnv } from '@molecule/gates-testkit/run/node-process';
import { tempFolder, tempRepo } from '@molecule/gates-testkit/temp-repo';
import { workspacePath } from '@molecule/gates-testkit/workspace';
import { generate } from 'selfsigned';
import { GitHost } from './git-host';

const { dir: cwd } = tempRepo({ LICENSE: 'MIT\n', 'actions/one/action.yml': '', 'actions/one/dist/index.js': '' });

async function setUp() {
  const host = await GitHost.before(await startFakeGitea());
  const asked = [];
  const relay = (request, response) => {
    asked.push(request.url);
    const { pathname, search } = new URL(request.url, host.url);
    const back = (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    request.pipe(
      http.request(host.url + pathname + search, { method: request.method, headers: request.headers }, back),
    );
  };
  return { host, asked, relay, env: { GITEA_HOST: host.url, GITEA_TOKEN: host.token } };
}

function listen(server) {
  afterTests(() => server.close().closeAllConnections());
  return listenOnLoopback(server);
}

test('git sends nothing for a server on loopback to a proxy', async () => {
  const { asked, relay, env } = await setUp();
  const proxy = await listen(http.createServer(relay));
  const { exitCode } = await runCli(['publish'], { cwd, env: { ...env, http_proxy: proxy, all_proxy: proxy } });
  expect([exitCode, asked]).toEqual([0, []]);
});

test('git takes the same proxy as the API, also one that git would overlook', async () => {
  const { asked, relay, env } = await setUp();
  const HTTP_PROXY = (await listen(http.createServer(relay))).replace('http://', '');
  // This name is never looked up: only the proxy on loopback is asked for it.
  const { exitCode } = await runCli(['publish'], {
    cwd,
    env: { ...env, HTTP_PROXY, GITEA_HOST: 'http://gitea.invalid' },
  });
  expect(exitCode).toBe(0);
  expect(asked).toContain('http://gitea.invalid/molecule/one.git/git-receive-pack');
});

test('a certificate that git does not trust is not blamed on the token, and the remedy works', async () => {
  const { relay, env } = await setUp();
  const extensions = [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }];
  const pems = await generate([{ name: 'commonName', value: 'test' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    extensions,
  });
  const authority = join(tempFolder({ 'ca.pem': pems.cert }), 'ca.pem');
  const origin = await listen(https.createServer({ key: pems.private, cert: pems.cert }, relay));
  const secure = { ...env, GITEA_HOST: origin.replace('http:', 'https:'), NODE_EXTRA_CA_CERTS: authority };
  const { exitCode, stdout } = await runCli(['publish'], { cwd, env: secure });
  expect([exitCode, stdout.includes('GIT_SSL_CAINFO'), stdout.includes('token')]).toEqual([3, true, false]);
  expect((await runCli(['publish'], { cwd, env: { ...secure, GIT_SSL_CAINFO: authority } })).exitCode).toBe(0);
});

test.each(['SIGINT', 'SIGTERM'] as const)('a run that %s interrupts leaves no folder', async (signal) => {
  const { host, env } = await setUp();
  const TMPDIR = tempDir();
  const cli = workspacePath('packages/cli/dist/index.js');
  const child = spawn(process.execPath, [cli, 'publish'], {
    cwd,
    env: { ...cleanEnv, ...env, TMPDIR },
    stdio: 'ignore',
  });
  let inUse = [];
  host.intercept = () => {
    inUse = readdirSync(TMPDIR);
    return child.kill(signal);
  };
  await once(child, 'exit');
  expect([inUse.length, child.signalCode, readdirSync(TMPDIR)]).toEqual([1, signal, []]);
});
