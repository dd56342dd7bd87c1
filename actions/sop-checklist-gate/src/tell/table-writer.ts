import { Problems } from '@molecule/gates-core/base';
import {
  createComment,
  deleteComment,
  editComment,
  unlessRefused,
  type IssueComment,
  type Repo,
} from '@molecule/gates-core/gitea';

/** Keeps the gate's one comment on one pull request, for one run. */
export class TableWriter {
  private readonly problems = new Problems();
  private lastWritten?: string;

  constructor(
    private readonly repo: Repo,
    private readonly number: number,
  ) {}

  /** Why the comment could not be kept. It never stands in the way of the status. */
  get failures(): string[] {
    return this.problems.reasons.map((reason) => `The checklist's comment could not be kept: ${reason}`);
  }

  /** Writes the comment unless it already reads so, and says whether it did. */
  async keep(body: string, tables: readonly IssueComment[]): Promise<boolean> {
    return this.failures.length === 0 && ((await this.problems.unlessUnchecked(this.write(body, tables))) ?? false);
  }

  private async write(body: string, [oldest, ...others]: readonly IssueComment[]): Promise<boolean> {
    // Two runs at once can each have posted one, and can both come to delete the second.
    for (const { id } of others.filter(({ user }) => user === oldest?.user)) {
      await unlessRefused([404], deleteComment(this.repo, id));
    }
    if (body === this.lastWritten || body === oldest?.body.replaceAll('\r\n', '\n').trim()) return false;
    await (oldest ? editComment(this.repo, oldest.id, body) : createComment(this.repo, this.number, body));
    this.lastWritten = body;
    return true;
  }
}
