import type { Files } from '../recordings';
import { poll } from './poll';
import type { LiveRepo, LiveStatus, LiveStatuses, WaitOptions } from './repo';
import { ADMIN } from './server-process';

export interface MergeOutcome {
  merged: boolean;
  /** The server's words for a refusal. */
  message?: string;
  /** The target's new tip. */
  sha?: string;
}

interface PullFacts {
  number: number;
  author: string;
  headRepo: string;
  head: string;
  base: string;
}

export class LivePull {
  readonly number: number;

  constructor(
    private readonly repo: LiveRepo,
    private readonly facts: PullFacts,
    /** The head commit. */
    public sha: string,
  ) {
    this.number = facts.number;
  }

  /** Pushes another commit as the author, and waits until the pull request has it. */
  async push(files: Files, message?: string): Promise<string> {
    const { headRepo, head, author } = this.facts;
    this.sha = await this.repo.pushTo(headRepo, head, files, { message, as: author });
    await poll(`#${this.number} to notice ${this.sha}`, async () => {
      const refs = await this.repo.api<{ object: { sha: string } }[]>('GET', `/git/refs/pull/${this.number}/head`);
      return JSON.stringify(refs).includes(this.sha);
    });
    return this.sha;
  }

  /** Returns the comment's id. */
  async comment(as: string, body: string): Promise<number> {
    return (await this.repo.api<{ id: number }>('POST', `/issues/${this.number}/comments`, { as, body: { body } })).id;
  }

  /** Adds the label, which is created if the repository lacks it. */
  async label(name: string, as = ADMIN): Promise<void> {
    const labels = await this.repo.api<{ id: number; name: string }[]>('GET', '/labels?limit=50');
    const { id } =
      labels.find((label) => label.name === name) ??
      (await this.repo.api<{ id: number }>('POST', '/labels', { body: { name, color: '#00ff00' } }));
    await this.repo.api('POST', `/issues/${this.number}/labels`, { as, body: { labels: [id] } });
  }

  async edit(change: { title?: string; body?: string; state?: 'open' | 'closed' }): Promise<void> {
    await this.repo.api('PATCH', `/pulls/${this.number}`, { as: this.facts.author, body: change });
  }

  waitFor(context: string, options?: WaitOptions): Promise<LiveStatus> {
    return this.repo.waitFor(this.sha, context, options);
  }

  settled(seconds?: number): Promise<LiveStatuses> {
    return this.repo.settled(this.sha, seconds);
  }

  /** Tries to merge, by default as `peer`, or as `root` when forced. Only the server's refusal is `merged: false`. */
  async merge({
    force = false,
    as = force ? ADMIN : 'peer',
    style = 'merge',
  }: MergeOptions = {}): Promise<MergeOutcome> {
    const path = `/repos/${this.repo.fullName}/pulls/${this.number}/merge`;
    const { status, body } = await poll(`Gitea to finish checking #${this.number} for conflicts`, async () => {
      const request = { as, body: { Do: style, force_merge: force } };
      const answer = await this.repo.gitea.request<{ message: string } | null>('POST', path, request);
      return !/try again later/i.test(answer.body?.message ?? '') && answer;
    });
    if (status === 200) return { merged: true, sha: this.repo.fetch(this.facts.base) };
    if (status === 405) return { merged: false, message: body?.message };
    throw new Error(`POST ${path} was answered with ${status}: ${JSON.stringify(body)}`);
  }
}

export interface MergeOptions {
  force?: boolean;
  as?: string;
  style?: 'merge' | 'squash' | 'rebase' | 'rebase-merge';
}
