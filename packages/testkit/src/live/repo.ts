import type { Files, Json } from '../recordings';
import { TempRepo } from '../temp-repo';
import type { CallOptions, LiveGitea } from './gitea';
import { downloadLog } from './job-log';
import { poll } from './poll';
import { LivePull } from './pull';
import { ADMIN } from './server-process';

export interface LiveStatus {
  id: number;
  context: string;
  status: string;
  description: string;
  target_url: string;
}

/** The latest status of each context. */
export type LiveStatuses = Record<string, LiveStatus>;

export interface PushOptions {
  message?: string;
  /** Where a new branch starts, by default at the default branch. */
  from?: string;
  as?: string;
}

export interface PullOptions {
  /** Committed to `head` first. Leave out to use a branch that is already pushed. */
  files?: Files;
  head?: string;
  base?: string;
  title?: string;
  body?: string;
  message?: string;
  /** By default `author`. */
  as?: string;
  /** Opens it from the author's fork. */
  fork?: boolean;
}

export interface WaitOptions {
  /** Passes over this status and older ones, to wait for a new run. */
  after?: LiveStatus;
  seconds?: number;
}

export class LiveRepo {
  /** The working copy from which pushes are made. */
  readonly clone: TempRepo;
  private readonly forks = new Map<string, string>();
  private pullCount = 0;

  constructor(
    readonly gitea: LiveGitea,
    readonly fullName: string,
    readonly defaultBranch: string,
  ) {
    this.clone = new TempRepo(defaultBranch);
  }

  /** The variables that point the CLI at this repository. */
  env(user = ADMIN): Record<string, string> {
    return { GITEA_HOST: this.gitea.url, REPO: this.fullName, GITEA_TOKEN: this.gitea.token(user) };
  }

  /** Asks a route below this repository's, such as `/issues`. */
  api<Body = Json>(method: string, path: string, options?: CallOptions): Promise<Body> {
    return this.gitea.api(method, `/repos/${this.fullName}${path}`, options);
  }

  /** Commits the files on the branch and pushes it. The runs for the push exist when this returns. */
  push(branch: string, files: Files, options: PushOptions = {}): Promise<string> {
    return this.pushTo(this.fullName, branch, files, options);
  }

  async pushTo(repo: string, branch: string, files: Files, options: PushOptions): Promise<string> {
    const { message, from = this.defaultBranch, as = ADMIN } = options;
    const sha = this.clone.commit(files, { message, branch, from });
    this.clone.git('push', '--quiet', this.remote(repo, as), `${sha}:refs/heads/${branch}`);
    await poll(`${repo} to list ${branch}`, async () => {
      return (await this.gitea.request('GET', `/repos/${repo}/branches/${branch}`)).status === 200;
    });
    return sha;
  }

  /** Brings a branch of the working copy up to date with the server, as after a merge. */
  fetch(branch: string): string {
    this.clone.checkout(branch);
    this.clone.git('pull', '--quiet', '--ff-only', this.remote(this.fullName, ADMIN), branch);
    return this.clone.sha();
  }

  async tag(name: string, target = this.defaultBranch): Promise<void> {
    await this.api('POST', '/tags', { body: { tag_name: name, target } });
  }

  /** Requires the patterns on the branches that the rule names, replacing a rule of that name. Pushes stay allowed. */
  async protect(rule: string, patterns: string[], settings: Json = {}): Promise<void> {
    await this.gitea.request('DELETE', `/repos/${this.fullName}/branch_protections/${encodeURIComponent(rule)}`);
    const checks = { enable_status_check: true, status_check_contexts: patterns };
    await this.api('POST', '/branch_protections', {
      body: { rule_name: rule, enable_push: true, ...checks, ...settings },
    });
  }

  async openPull(options: PullOptions = {}): Promise<LivePull> {
    const { files, head = `topic-${++this.pullCount}`, base = this.defaultBranch, as = 'author', message } = options;
    const headRepo = options.fork ? await this.forkOf(as) : this.fullName;
    const sha = files ? await this.pushTo(headRepo, head, files, { message, from: base, as }) : this.clone.sha(head);
    const body = {
      head: options.fork ? `${as}:${head}` : head,
      base,
      title: options.title ?? head,
      body: options.body,
    };
    const { number } = await this.api<{ number: number }>('POST', '/pulls', { as, body });
    await this.awaitConflictCheck(number);
    return new LivePull(this, { number, author: as, headRepo, head, base }, sha);
  }

  async postStatus(sha: string, context: string, state: string, as = ADMIN): Promise<void> {
    await this.api('POST', `/statuses/${sha}`, { as, body: { context, state } });
  }

  /** Every status ever posted on the commit, oldest first. */
  async history(sha: string): Promise<LiveStatus[]> {
    const rows: LiveStatus[] = [];
    for (let page = 1; ; page++) {
      const more = await this.api<LiveStatus[]>('GET', `/statuses/${sha}?sort=highestindex&limit=50&page=${page}`);
      if (more.length === 0) return rows;
      rows.push(...more);
    }
  }

  async statuses(sha: string): Promise<LiveStatuses> {
    return Object.fromEntries((await this.history(sha)).map((row) => [row.context, row]));
  }

  /** Waits until the context is there and no longer pending. */
  async waitFor(sha: string, context: string, { after, seconds }: WaitOptions = {}): Promise<LiveStatus> {
    const isDone = ({ [context]: row }: LiveStatuses): boolean =>
      row !== undefined && row.status !== 'pending' && row.id > (after?.id ?? 0);
    return (await this.waitUntil(sha, `"${context}" to finish`, isDone, seconds))[context] as LiveStatus;
  }

  /** Waits until the commit has statuses and none is pending. */
  settled(sha: string, seconds?: number): Promise<LiveStatuses> {
    const isDone = (statuses: LiveStatuses): boolean =>
      Object.keys(statuses).length > 0 && Object.values(statuses).every((row) => row.status !== 'pending');
    return this.waitUntil(sha, 'all runs to finish', isDone, seconds);
  }

  /** The log of the job that posted the status, in a private repository too. */
  log(status: LiveStatus): Promise<string> {
    return downloadLog(this.gitea.url, status.target_url);
  }

  /**
   * On 1.22 a push during that check can leave the pull request "checking" for ever. The API shows a conflict and a
   * draft just as it shows a check under way, so the wait has an end.
   */
  private async awaitConflictCheck(number: number): Promise<void> {
    const deadline = Date.now() + 10_000;
    await poll(`the conflict check of #${number}`, async () => {
      return (await this.api<{ mergeable: boolean }>('GET', `/pulls/${number}`)).mergeable || Date.now() > deadline;
    });
  }

  private waitUntil(
    sha: string,
    what: string,
    isDone: (statuses: LiveStatuses) => boolean,
    seconds?: number,
  ): Promise<LiveStatuses> {
    let seen: LiveStatuses = {};
    return poll(
      () => `${what} on ${sha}. It has ${JSON.stringify(statesOf(seen))}.\n${this.gitea.logs().slice(-2000)}`,
      async () => isDone((seen = await this.statuses(sha))) && seen,
      seconds,
    );
  }

  private async forkOf(user: string): Promise<string> {
    const fork =
      this.forks.get(user) ??
      (await this.api<{ full_name: string }>('POST', '/forks', { as: user, body: {} })).full_name;
    this.forks.set(user, fork);
    return fork;
  }

  private remote(repo: string, user: string): string {
    return `${this.gitea.url.replace('//', `//${user}:${this.gitea.token(user)}@`)}/${repo}.git`;
  }
}

/** Each context with its state, ordered by context. */
export function statesOf(statuses: LiveStatuses): Record<string, string> {
  const rows = Object.values(statuses).sort((a, b) => Buffer.compare(Buffer.from(a.context), Buffer.from(b.context)));
  return Object.fromEntries(rows.map((row) => [row.context, row.status]));
}
