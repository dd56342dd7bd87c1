import { UsageError } from '../../base/errors';
import { once } from '../../base/once';
import type { Repo } from '../../read/gitea/gitea';
import type { Pull } from '../../read/gitea/pulls';
import { unlessRefused } from '../../read/gitea/refusal';
import { getTokenOwner } from '../../read/gitea/users';
import { Subject } from '../../read/subject/subject';

export type PostedState = 'success' | 'pending' | 'failure' | 'error';

/** What a gate posts on the head of a pull request. */
export interface OwnStatus {
  readonly state: PostedState;
  readonly description: string;
}

/** Where a gate posts, and as whom. */
export interface StatusPoster {
  readonly repo: Repo;
  readonly context: string;
  /** The login behind the token, if the token lets it be known. */
  readonly tokenOwner: () => Promise<string | undefined>;
}

/** What a gate that posts a status of its own must supply. One serves all pull requests of a run. */
export interface PullJudge<Judged> extends StatusPoster {
  /** What is checked, for a status: "the checklist". */
  readonly topic: string;
  /** Reads again all that the verdict depends on. Throws `NoRules` if the target branch has none. */
  assess(pull: Pull): Promise<Judged>;
  statusOf(judged: Judged): OwnStatus;
  /** Keeps something beside the status up to date, and says whether it wrote. */
  keepBeside?(judged: Judged): Promise<boolean>;
}

/** The target branch does not say what to ask for. A sweep passes over such a pull request. */
export class NoRules extends UsageError {}

export async function statusPoster(subject: Subject, context: string): Promise<StatusPoster> {
  const repo = await subject.requireRepo();
  const tokenOwner = once(async () => (await unlessRefused([404], getTokenOwner(repo.gitea)))?.login);
  return { repo, context, tokenOwner };
}
