import { CouldNotCheck } from '../../base/errors';
import { Problems } from '../../base/problems';
import type { Repo } from '../../read/gitea/gitea';
import { getPull, type Pull } from '../../read/gitea/pulls';
import { Refusal } from '../../read/gitea/refusal';
import { listLatestStatuses, postStatus, type Status } from '../../read/gitea/statuses';
import type { OwnStatus, PostedState } from './pull-judge';

/** The server's own link comes first, since a runner may know the server by an internal address. */
export function pullUrl(repo: Repo, pull: Pull): string {
  return pull.html_url || `${repo.gitea.url}/${repo.fullName}/pulls/${pull.number}`;
}

export class MayNotPost extends CouldNotCheck {}

/** Keeps the status of one pull request, for one run. */
export class StatusWriter {
  /** Another open pull request with the same head, whose blocking verdict was left on top. */
  heldBy?: number;
  private lastPosted?: string;

  constructor(
    private readonly repo: Repo,
    private readonly context: string,
  ) {}

  get hasPosted(): boolean {
    return this.lastPosted !== undefined;
  }

  /** Posts the verdict unless it already stands, and says whether it did. */
  async keep(pull: Pull, { state, description }: OwnStatus): Promise<boolean> {
    if (this.lastPosted === [pull.head.sha, state, description].join()) return false;
    const standing = await this.standing(pull).catch(async (error: unknown) => {
      // What stands may be a green that is no longer true.
      if (state !== 'success') await this.post(pull, state, description);
      throw error;
    });
    if (standing?.state === state && standing.description === description) return false;
    this.heldBy = standing && state === 'success' ? await this.blockedTwin(pull, standing) : undefined;
    if (this.heldBy === undefined) await this.post(pull, state, description);
    return this.heldBy === undefined;
  }

  /** A run that could not judge may be the one for a revoke or a push, so it tries not to leave a green status behind. */
  async withdrawSuccess(pull: Pull, topic: string): Promise<void> {
    const withdraw = async (): Promise<void> => {
      if ((await this.standing(pull))?.state !== 'success') return;
      await this.post(pull, 'error', `${topic} could not be checked: see the job's log, then run it again`);
    };
    // The failure that led here is the one to report.
    await new Problems().unlessUnchecked(withdraw());
  }

  private async standing(pull: Pull): Promise<Status | undefined> {
    return (await listLatestStatuses(this.repo, pull.head.sha)).findLast(({ context }) => context === this.context);
  }

  /** A status belongs to the commit, so a green for this pull request would also let another with the same head merge. */
  private async blockedTwin(pull: Pull, { state, targetUrl }: Status): Promise<number | undefined> {
    const number = Number(/\/pulls\/(\d+)$/.exec(targetUrl)?.[1] ?? pull.number);
    if (state === 'success' || number === pull.number) return undefined;
    const twin = await getPull(this.repo, number);
    return twin.state === 'open' && twin.head.sha === pull.head.sha ? number : undefined;
  }

  private async post(pull: Pull, state: PostedState, description: string): Promise<void> {
    const { repo, context } = this;
    try {
      await postStatus(repo, pull.head.sha, { context, state, description, targetUrl: pullUrl(repo, pull) });
    } catch (error) {
      if (!(error instanceof Refusal) || error.status !== 403) throw error;
      const needs = 'Posting a status needs `contents: write` in a job, or a token with the scope write:repository.';
      throw new MayNotPost(`${error.message} ${needs}`);
    }
    this.lastPosted = [pull.head.sha, state, description].join();
  }
}
