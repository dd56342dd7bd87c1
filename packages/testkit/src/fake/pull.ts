import type { Files } from '../recordings';
import { FakeIssue, type FakeEvent, type IssueOptions } from './issue';
import type { FakeRepo } from './repo';

export interface PullOptions extends IssueOptions {
  /** Committed to `head` first. Leave out to use a branch that exists. */
  files?: Files;
  head?: string;
  base?: string;
  message?: string;
  /** The head lives in the author's fork, so it is no branch of this repository. */
  fork?: boolean;
}

export interface FakeReview {
  id: number;
  state: string;
  sha: string;
  event: FakeEvent;
  /** True unless set. */
  official?: boolean;
  dismissed?: boolean;
}

export class FakePull extends FakeIssue {
  readonly head: string;
  base: string;
  readonly fork: boolean;
  readonly reviews: FakeReview[] = [];
  /** The head commit. */
  sha: string;
  /** The fake finds no conflict by itself. */
  hasConflict = false;
  merged?: { sha: string; by: string; mergeBase?: string };

  constructor(repo: FakeRepo, options: PullOptions) {
    super(repo, options);
    const { files, message, fork = false } = options;
    this.head = options.head ?? (files && repo.branches.has('topic') ? `topic-${this.number}` : 'topic');
    this.base = options.base ?? repo.defaultBranch;
    this.fork = fork;
    if (files) repo.commit(files, { branch: this.head, from: this.base, message });
    this.sha = repo.sha(this.head);
    if (fork) repo.branches.delete(this.head);
    this.recordPush(this.baseSha);
  }

  /** The target's tip. */
  get baseSha(): string {
    return this.repo.sha(this.base);
  }

  get mergeBase(): string | undefined {
    return this.merged?.mergeBase ?? this.repo.git.mergeBase(this.baseSha, this.sha);
  }

  get isDraft(): boolean {
    return /^(WIP:|\[WIP])/i.test(this.title);
  }

  retarget(base: string): void {
    this.record({ type: 'change_target_branch', user: this.author, body: '', refs: [this.base, base] });
    this.base = base;
    // From 1.25 one new entry takes the place of all earlier pushes.
    if (this.repo.gitea.release.example('second entry after a change of target').type !== 'pull_push') return;
    for (const push of this.timeline.filter(({ type }) => type === 'pull_push')) this.deleteComment(push);
    this.recordPush(this.baseSha);
  }

  push(files: Files, message = 'change'): string {
    const sha = this.repo.git.createCommit(files, [this.sha], message, this.repo.gitea.clock.tick());
    if (this.fork) this.moveTo(sha);
    else this.repo.setBranch(this.head, sha);
    return sha;
  }

  moveTo(sha: string): void {
    const before = this.sha;
    this.sha = sha;
    if (sha !== before) this.recordPush(before);
  }

  review(user: string, body: string, state = 'APPROVED'): FakeReview {
    const id = this.repo.gitea.nextId('review');
    const review = { id, state, sha: this.sha, event: this.record({ type: 'review', user, body, reviewId: id }) };
    this.reviews.push(review);
    return review;
  }

  /** Merges whatever the statuses say, and returns the target's new tip. */
  merge({ by = 'peer', squash = false, message = `Merge pull request #${this.number}` } = {}): string {
    const { git, gitea } = this.repo;
    const { mergeBase, baseSha } = this;
    const changes = git.diff(mergeBase, this.sha).map(({ path, after = '' }) => [path, git.get('blob', after) ?? null]);
    const parents = squash ? [baseSha] : [baseSha, this.sha];
    const sha = git.createCommit(Object.fromEntries(changes) as Files, parents, message, gitea.clock.tick());
    this.merged = { sha, by, mergeBase };
    this.closed = this.record({ type: 'merge_pull', user: by, body: '' }).created;
    this.repo.setBranch(this.base, sha);
    return sha;
  }

  private recordPush(before: string): void {
    const commits = this.repo.git.range(before, this.sha).map(({ sha }) => sha);
    const body = JSON.stringify({ is_force_push: false, commit_ids: commits.reverse() });
    this.record({ type: 'pull_push', user: this.author, body });
  }
}
