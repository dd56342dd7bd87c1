import { CouldNotCheck } from '@molecule/gates-core/errors';
import type { Repo } from '@molecule/gates-core/gitea/gitea';
import { unlessRefused } from '@molecule/gates-core/gitea/refusal';
import { createComment, deleteComment, editComment, type Comment } from '../gitea/comments';

/** Keeps the gate's one comment on one pull request, for one run. */
export class TableWriter {
  /** Why the comment could not be kept. It never stands in the way of the status. */
  failure?: string;
  private lastWritten?: string;

  constructor(
    private readonly repo: Repo,
    private readonly number: number,
  ) {}

  /** Writes the comment unless it already reads so, and says whether it did. */
  async keep(body: string, [oldest, ...others]: readonly Comment[]): Promise<boolean> {
    if (this.failure !== undefined) return false;
    try {
      // Two runs at once can each have posted one, and can both come to delete the second.
      for (const { id } of others.filter(({ user }) => user === oldest?.user)) {
        await unlessRefused([404], deleteComment(this.repo, id));
      }
      if (body === this.lastWritten || body === oldest?.body.replaceAll('\r\n', '\n').trim()) return false;
      await (oldest ? editComment(this.repo, oldest.id, body) : createComment(this.repo, this.number, body));
      this.lastWritten = body;
      return true;
    } catch (error) {
      if (!(error instanceof CouldNotCheck)) throw error;
      this.failure = `The checklist's comment could not be kept: ${error.message}`;
      return false;
    }
  }
}
