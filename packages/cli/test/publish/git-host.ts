import { execFileSync } from 'node:child_process';
import { createServer, request as forward, type IncomingMessage, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { afterTests, tempDir } from '@molecule/gates-testkit/cleanup';
import { respond, type Answer } from '@molecule/gates-testkit/fake/exchange';
import type { FakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { repoView } from '@molecule/gates-testkit/fake/views/accounts';
import { listenOnLoopback } from '@molecule/gates-testkit/http';
import { runFromShell } from '@molecule/gates-testkit/small-shell';
import { isolatedGitEnv } from '@molecule/gates-testkit/temp-repo';

/** The fake Gitea, with what publishing needs beside it: creating things, and real git over HTTP. */
export class GitHost {
  url = '';
  readonly token: string;
  /** Answers a request of git's in the server's place, if it returns true. */
  intercept?: (request: IncomingMessage, response: ServerResponse) => boolean;
  /** Git's requests are then among the fake's, and its faults strike them. */
  gitMeetsFaults = false;
  private readonly root = tempDir();

  private constructor(readonly fake: FakeGitea) {
    this.token = fake.token('root');
    const org = { body: { visibility: 'public' } };
    fake.route('GET', '/orgs/{org}', ({ param }) => (fake.accounts.teamsOf(param('org')).length > 0 ? org : undefined));
    fake.route('POST', '/orgs', ({ body }) => (fake.accounts.addOrg(String(body.username)), { ...org, status: 201 }));
    fake.route('POST', '/orgs/{org}/repos', ({ param, body }) => ({
      status: 201,
      body: repoView(this.createRepo(`${param('org')}/${body.name}`, body.private === true)),
    }));
    fake.route('PATCH', '/repos/{owner}/{repo}', () => ({ body: { private: false } }));
  }

  static async before(fake: FakeGitea): Promise<GitHost> {
    const host = new GitHost(fake);
    const server = createServer((request, response) => void host.serve(request, response));
    host.url = (await listenOnLoopback(server)) + fake.subPath;
    afterTests(() => server.close().closeAllConnections());
    return host;
  }

  createRepo(name: string, isPrivate = false) {
    execFileSync('git', ['init', '--quiet', '--bare', '--template=', this.dirOf(name)], { env: isolatedGitEnv });
    return this.fake.createRepo(name, { private: isPrivate });
  }

  dirOf(name: string): string {
    return join(this.root, `${name}.git`);
  }

  git(name: string, ...args: string[]): string {
    return execFileSync('git', args, { cwd: this.dirOf(name), env: isolatedGitEnv, encoding: 'utf8' }).trim();
  }

  /** Each branch and tag with its commit. */
  refs(name: string): Record<string, string> {
    const rows = this.git(name, 'for-each-ref', '--format=%(refname:strip=2) %(objectname)').split('\n');
    return Object.fromEntries(rows.filter(Boolean).map((row) => row.split(' ')));
  }

  private async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method, headers, url = '' } = request;
    if (url.includes('/api/v1/')) {
      const passed = forward(new URL(url, this.fake.url), { method, headers }, (answer) => {
        pipeline(answer, response.writeHead(answer.statusCode ?? 500, answer.headers), () => undefined);
      });
      return void request.pipe(passed.on('error', () => response.destroy()));
    }
    if (this.intercept?.(request, response)) return;
    if (headers.authorization !== `Basic ${btoa(`${this.token}:x-oauth-basic`)}` && url.includes('receive-pack')) {
      return void response.writeHead(401, { 'WWW-Authenticate': 'Basic' }).end();
    }
    const work = () => this.runGit(request);
    if (!this.gitMeetsFaults) return respond(response, await work());
    await this.fake.answer({ method, path: url, headers, body: {} }, response, work);
  }

  private async runGit(request: IncomingMessage): Promise<Answer> {
    const { method, headers, url = '' } = request;
    const [path, query = ''] = url.slice(this.fake.subPath.length).split('?');
    const cgi = { PATH_INFO: path, QUERY_STRING: query, REQUEST_METHOD: method, CONTENT_TYPE: headers['content-type'] };
    const env = {
      ...isolatedGitEnv,
      ...cgi,
      GIT_PROJECT_ROOT: this.root,
      GIT_HTTP_EXPORT_ALL: '1',
      REMOTE_USER: 'root',
    };
    const input = await buffer(request).catch(() => undefined);
    if (!input) return;
    const { stdout: output } = await runFromShell(['git', 'http-backend'], { cwd: this.root, env, input });
    const head = output.subarray(0, output.indexOf('\r\n\r\n')).toString();
    const fields = Object.fromEntries(head.split('\r\n').map((line) => line.split(': ')));
    return { status: parseInt(fields.Status ?? '200'), headers: fields, body: output.subarray(head.length + 4) };
  }
}
