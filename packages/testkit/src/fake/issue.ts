import type { FakeRepo } from './repo';

/** An entry of the timeline. Those of type `comment` are the comments. */
export interface FakeEvent {
  id: number;
  type: 'comment' | 'label' | 'review' | 'pull_push' | 'merge_pull' | 'close' | 'reopen' | 'change_target_branch';
  user: string;
  body: string;
  created: number;
  updated: number;
  label?: string;
  reviewId?: number;
  /** The targets before and after a change. */
  refs?: [string, string];
}

export interface IssueOptions {
  title?: string;
  body?: string;
  author?: string;
  state?: 'open' | 'closed';
  /** By default the next free one. */
  number?: number;
}

export class FakeIssue {
  readonly id: number;
  readonly number: number;
  readonly author: string;
  readonly created: number;
  readonly labels: string[] = [];
  readonly timeline: FakeEvent[] = [];
  /** The issues that block this one. */
  readonly dependencies: FakeIssue[] = [];
  assignees: string[] = [];
  title: string;
  body: string;
  updated: number;
  closed?: number;

  constructor(
    readonly repo: FakeRepo,
    { title = 'topic', body = '', author = 'author', state, number }: IssueOptions,
  ) {
    this.id = repo.gitea.nextId('issue');
    this.number = number ?? Math.max(0, ...repo.issues.map((issue) => issue.number)) + 1;
    this.author = author;
    this.title = title;
    this.body = body;
    this.created = this.updated = repo.gitea.clock.tick();
    if (state === 'closed') this.closed = this.created;
  }

  get state(): 'open' | 'closed' {
    return this.closed === undefined ? 'open' : 'closed';
  }

  get comments(): FakeEvent[] {
    return this.timeline.filter(({ type }) => type === 'comment');
  }

  comment(user: string, body: string): FakeEvent {
    return this.record({ type: 'comment', user, body });
  }

  /** As on a real server, only the time shows an edit, and nothing shows the editor. */
  editComment(comment: FakeEvent, body: string): void {
    comment.body = body;
    comment.updated = this.repo.gitea.clock.tick();
  }

  deleteComment(comment: FakeEvent): void {
    this.timeline.splice(this.timeline.indexOf(comment), 1);
  }

  /** Adds the label, which is created if the repository lacks it. */
  label(label: string, user = 'peer'): void {
    this.repo.labelId(label);
    if (this.labels.includes(label)) return;
    this.labels.push(label);
    this.record({ type: 'label', user, body: '1', label });
  }

  unlabel(label: string, user = 'peer'): void {
    if (!this.labels.includes(label)) return;
    this.labels.splice(this.labels.indexOf(label), 1);
    this.record({ type: 'label', user, body: '', label });
  }

  close(user = 'peer'): void {
    this.closed ??= this.record({ type: 'close', user, body: '' }).created;
  }

  reopen(user = 'peer'): void {
    if (this.closed !== undefined) this.record({ type: 'reopen', user, body: '' });
    this.closed = undefined;
  }

  protected record(what: Omit<FakeEvent, 'id' | 'created' | 'updated'>): FakeEvent {
    const { gitea } = this.repo;
    this.updated = gitea.clock.tick();
    const event = { ...what, id: gitea.nextId('event'), created: this.updated, updated: this.updated };
    this.timeline.push(event);
    return event;
  }
}
