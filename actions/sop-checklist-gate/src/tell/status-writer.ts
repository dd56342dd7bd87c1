import { CouldNotCheck, Problems } from '@molecule/gates-core/base';
import {
  getPull,
  listLatestStatuses,
  postStatus,
  Refusal,
  type Pull,
  type Repo,
  type Status,
} from '@molecule/gates-core/gitea';
import type { Judgement, State } from '../decide/judgement';
import { pullUrl, statusDescription } from './status';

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
  async keep(judgement: Judgement): Promise<boolean> {
    const { pull, state } = judgement;
    const description = statusDescription(judgement);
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

  /** A run that could not judge may be the one for a revoke, so it leaves no green behind if it can help it. */
  async withdrawSuccess(pull: Pull): Promise<void> {
    const withdraw = async (): Promise<void> => {
      if ((await this.standing(pull))?.state !== 'success') return;
      await this.post(pull, 'error', "the checklist could not be checked: see the job's log, then run it again");
    };
    // The failure that led here is the one to report.
    await new Problems().unlessUnchecked(withdraw());
  }

  private async standing(pull: Pull): Promise<Status | undefined> {
    return (await listLatestStatuses(this.repo, pull.head.sha)).findLast(({ context }) => context === this.context);
  }

  /** A status belongs to the commit, so a green for this pull request would open another with the same head too. */
  private async blockedTwin(pull: Pull, { state, targetUrl }: Status): Promise<number | undefined> {
    const number = Number(/\/pulls\/(\d+)$/.exec(targetUrl)?.[1] ?? pull.number);
    if (state === 'success' || number === pull.number) return undefined;
    const twin = await getPull(this.repo, number);
    return twin.state === 'open' && twin.head.sha === pull.head.sha ? number : undefined;
  }

  private async post(pull: Pull, state: State, description: string): Promise<void> {
    const { repo, context } = this;
    try {
      await postStatus(repo, pull.head.sha, { context, state, description, targetUrl: pullUrl(repo, pull) });
    } catch (error) {
      if (!(error instanceof Refusal) || error.status !== 403) throw error;
      const needs = 'A status takes `contents: write` in a job, or a token with the scope write:repository.';
      throw new MayNotPost(`${error.message} ${needs}`);
    }
    this.lastPosted = [pull.head.sha, state, description].join();
  }
}
