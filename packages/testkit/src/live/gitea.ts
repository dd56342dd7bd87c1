import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { send, type HttpAnswer } from '../http';
import type { Files, Json } from '../recordings';
import { workspacePath } from '../workspace';
import { LiveRepo } from './repo';
import { RunnerProcess } from './runner-process';
import { ADMIN, PASSWORD, ServerProcess, versionOf, type Settings } from './server-process';

export interface LiveOptions {
  giteaBin: string;
  runnerBin?: string;
  settings?: Settings;
}

export interface CallOptions {
  /** The user who asks, by default the administrator; null asks without a token. */
  as?: string | null;
  body?: unknown;
}

export interface RepoOptions {
  /** `owner/name`, by default a fresh name in `acme`. */
  name?: string;
  /** True unless given. */
  private?: boolean;
  defaultBranch?: string;
  /** The first commit of the default branch. */
  files?: Files;
}

const TEAM_UNITS = ['repo.code', 'repo.issues', 'repo.pulls', 'repo.releases', 'repo.actions'];

/** A real Gitea on loopback. `root` administers it; `author` and `peer` write to the organisation `acme`. */
export class LiveGitea {
  readonly version: string;
  /** Known once it has started. */
  url = '';
  private readonly server: ServerProcess;
  private readonly runner?: RunnerProcess;
  private readonly tokens = new Map<string, string>();
  private readonly orgs = new Set<string>();
  private repoCount = 0;

  constructor(private readonly options: LiveOptions) {
    this.version = versionOf(options.giteaBin);
    this.server = new ServerProcess(options.giteaBin);
    if (options.runnerBin !== undefined) this.runner = new RunnerProcess(options.runnerBin);
  }

  async start(): Promise<void> {
    this.url = await this.server.serve(this.options.settings ?? {});
    this.tokens.set(ADMIN, await this.createToken(ADMIN));
    await this.createTeam('acme', 'devs', ['author', 'peer']);
    await this.runner?.attach(this.url, await this.server.runnerToken());
  }

  async stop(): Promise<void> {
    await this.runner?.stop();
    await this.server.stop();
  }

  /** What the server and the runner have logged, such as why a workflow was ignored. */
  logs(): string {
    return this.server.log() + (this.runner?.log() ?? '');
  }

  /** A token of that user with every scope. */
  token(user = ADMIN): string {
    const token = this.tokens.get(user);
    if (token === undefined) throw new Error(`There is no user ${user}: call createUser first`);
    return token;
  }

  /** Asks a route below `/api/v1` and returns whatever comes. */
  request<Body = Json>(method: string, path: string, { as, body }: CallOptions = {}): Promise<HttpAnswer<Body>> {
    const authorization = as === null ? undefined : `token ${this.token(as)}`;
    return send(method, `${this.url}/api/v1${path}`, { authorization, body });
  }

  /** Asks a route below `/api/v1` and returns the body; a refusal throws. */
  async api<Body = Json>(method: string, path: string, options?: CallOptions): Promise<Body> {
    return accepted(`${method} ${path}`, await this.request<Body>(method, path, options));
  }

  /** Creates the user unless it exists, and returns its token. */
  async createUser(username: string): Promise<string> {
    if (!this.tokens.has(username)) {
      const body = { username, email: `${username}@example.com`, password: PASSWORD, must_change_password: false };
      await this.api('POST', '/admin/users', { body });
      this.tokens.set(username, await this.createToken(username));
    }
    return this.token(username);
  }

  async createToken(user: string, scopes = ['all']): Promise<string> {
    const answer = await send<{ sha1: string }>('POST', `${this.url}/api/v1/users/${user}/tokens`, {
      authorization: `Basic ${btoa(`${user}:${PASSWORD}`)}`,
      body: { name: crypto.randomUUID(), scopes },
    });
    return accepted(`A token for ${user}`, answer).sha1;
  }

  /** Creates the organisation, owned by `root`, unless it exists. */
  async createOrg(username: string): Promise<void> {
    if (!this.orgs.has(username)) await this.api('POST', '/orgs', { body: { username, visibility: 'public' } });
    this.orgs.add(username);
  }

  /** Creates a team with access to all of the organisation's repositories, and any of its members that is missing. */
  async createTeam(org: string, name: string, members: string[], permission = 'write'): Promise<number> {
    await this.createOrg(org);
    const units_map = Object.fromEntries(TEAM_UNITS.map((unit) => [unit, permission]));
    const body = { name, permission, units_map, includes_all_repositories: true };
    const { id } = await this.api<{ id: number }>('POST', `/orgs/${org}/teams`, { body });
    for (const member of members) {
      await this.createUser(member);
      await this.api('PUT', `/teams/${id}/members/${member}`);
    }
    return id;
  }

  async createRepo(options: RepoOptions = {}): Promise<LiveRepo> {
    const { name: fullName = `acme/repo-${++this.repoCount}`, defaultBranch = 'main', files } = options;
    const [org = '', name] = fullName.split('/');
    await this.createOrg(org);
    const body = { name, private: options.private ?? true, default_branch: defaultBranch };
    await this.api('POST', `/orgs/${org}/repos`, { body });
    const repo = new LiveRepo(this, fullName, defaultBranch);
    if (files) await repo.push(defaultBranch, files);
    return repo;
  }

  /** Makes `uses: molecule/<name>@v1` run the built action in `actions/<name>`. */
  async publishAction(name: string): Promise<LiveRepo> {
    const repo = await this.createRepo({ name: `molecule/${name}`, private: false });
    cpSync(workspacePath('actions', name, 'action.yml'), join(repo.clone.dir, 'action.yml'));
    const dist = workspacePath('actions', name, 'dist');
    if (existsSync(dist)) cpSync(dist, join(repo.clone.dir, 'dist'), { recursive: true });
    await repo.tag('v1', await repo.push('main', {}));
    return repo;
  }
}

function accepted<Body>(what: string, { status, body }: HttpAnswer<Body>): Body {
  if (status >= 300) throw new Error(`${what} was answered with ${status}: ${JSON.stringify(body)}`);
  return body;
}
