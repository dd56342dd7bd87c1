import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { afterTests } from '../cleanup';
import { listenOnLoopback } from '../http';
import { Accounts, JOB_USER, sameName, type FakeTeam } from './accounts';
import type { Handler, Route } from './call';
import { Clock } from './clock';
import { readBody, respond, type Answer, type LoggedRequest } from './exchange';
import { htmlPage, inflict, PlannedFault, type Fault, type FaultOptions, type RequestPick } from './faults';
import { Release } from './release';
import { FakeRepo, type RepoOptions } from './repo';
import { route } from './router';
import type { FakeRunner } from './routes/runners';

export interface FakeOptions {
  /** By default 1.24.7. One that is not recorded behaves as the nearest that is. */
  version?: string;
  /** Such as `/git`. */
  subPath?: string;
  /** The most rows that a page holds, by default 50. */
  pageSize?: number;
}

export class FakeGitea {
  readonly version: string;
  readonly release: Release;
  readonly subPath: string;
  readonly maxPageSize: number;
  readonly defaultPageSize: number;
  readonly clock = new Clock();
  readonly accounts = new Accounts();
  readonly repos: FakeRepo[] = [];
  readonly runners: FakeRunner[] = [{ labels: ['ubuntu-latest'] }];
  readonly requests: LoggedRequest[] = [];
  /** What reached the second origin. */
  readonly foreignRequests: LoggedRequest[] = [];
  /** With the sub-path. */
  url = '';
  /** A second origin on loopback, which no token may reach. It answers everything with a sign-in page. */
  foreignUrl = '';
  /** False stands for `DISABLE_HTTP_GIT`. */
  servesGit = true;
  private readonly ownRoutes: Route[] = [];
  private readonly faults: PlannedFault[] = [];
  private readonly lastIds = new Map<string, number>();
  private readonly server = createServer((request, response) => {
    this.serve(request, response).catch((error: Error) => {
      respond(response, { status: 500, body: { message: `The fake Gitea failed: ${error.stack}` } });
    });
  });
  private readonly foreignServer = createServer(({ method = '', url: path = '', headers }, response) => {
    this.foreignRequests.push({ method, path, headers, body: {} });
    respond(response, htmlPage(200, 'Sign In'));
  });

  constructor({ version = '1.24.7', subPath = '', pageSize = 50 }: FakeOptions) {
    this.version = version;
    this.release = Release.of(version);
    this.subPath = subPath;
    this.maxPageSize = pageSize;
    this.defaultPageSize = Math.min(30, pageSize);
    this.route('GET', '/user/login', () => htmlPage(200, 'Sign In'));
  }

  /** The requests that changed something. */
  get writes(): LoggedRequest[] {
    const onlyReads = ({ method, path }: LoggedRequest): boolean =>
      method === 'GET' || path.endsWith('/git-upload-pack');
    return this.requests.filter((request) => !onlyReads(request) && (request.status ?? 500) < 300);
  }

  async start(): Promise<void> {
    this.url = (await listenOnLoopback(this.server)) + this.subPath;
    this.foreignUrl = await listenOnLoopback(this.foreignServer);
  }

  stop(): void {
    for (const server of [this.server, this.foreignServer]) server.close().closeAllConnections();
  }

  createRepo(fullName = 'acme/app', options: RepoOptions = {}): FakeRepo {
    const repo = new FakeRepo(this, fullName, options);
    this.accounts.addOrg(repo.owner);
    this.repos.push(repo);
    return repo;
  }

  findRepo(fullName: string): FakeRepo | undefined {
    return this.repos.find((repo) => sameName(repo.fullName, fullName));
  }

  /** Creates the team, or adds the members to it. Those of `Owners` see every team. */
  addTeam(org: string, name: string, members: string[]): FakeTeam {
    return this.accounts.addTeam(org, name, members);
  }

  /** A person's token. `root` administers the server. */
  token(login: string, scopes = ['all']): string {
    return this.accounts.issueToken({ login, scopes });
  }

  jobToken(repo: FakeRepo, fork: boolean): string {
    return this.accounts.issueToken({ login: JOB_USER, scopes: ['all'], job: { repo, fork } });
  }

  /** Adds a route, such as `/repos/{owner}/{repo}/releases`, that is asked before all earlier ones. */
  route(method: string, pattern: string, handler: Handler): void {
    this.ownRoutes.unshift({ method, pattern, handler });
  }

  failRequest(pick: RequestPick, fault: Fault, options: FaultOptions = {}): void {
    this.faults.push(new PlannedFault(pick, fault, options));
  }

  /** Ends every fault. */
  heal(): void {
    this.faults.length = 0;
  }

  nextId(kind: string): number {
    const id = (this.lastIds.get(kind) ?? 0) + 1;
    this.lastIds.set(kind, id);
    return id;
  }

  /** Logs the request, and answers with what `work` gives, unless a fault strikes. */
  async answer(request: LoggedRequest, response: ServerResponse, work: () => Promise<Answer>): Promise<void> {
    const number = this.requests.push(request);
    const handle = async (): Promise<Answer> => {
      const answer = await work();
      request.status = answer.status ?? 200;
      return answer;
    };
    const [planned] = this.faults.filter((fault) => fault.strikes(request, number));
    if (!planned) return respond(response, await handle());
    await inflict(planned.fault, { request, response, handle, serverUrl: this.url, foreignUrl: this.foreignUrl });
  }

  private async serve(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = new URL(incoming.url ?? '', this.url);
    const path = (url.pathname + url.search).slice(this.subPath.length).replace(/^\/api\/v1/, '');
    const { method = '', headers } = incoming;
    const request: LoggedRequest = { method, path, headers, body: await readBody(incoming) };
    await this.answer(request, response, () => route(this, this.ownRoutes, url, request));
  }
}

/** A fake Gitea on loopback, which is stopped after the tests. */
export async function startFakeGitea(options: FakeOptions = {}): Promise<FakeGitea> {
  const fake = new FakeGitea(options);
  await fake.start();
  afterTests(() => fake.stop());
  return fake;
}
