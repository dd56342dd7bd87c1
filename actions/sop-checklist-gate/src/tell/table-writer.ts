import { Problems } from '@molecule/gates-core/base';
import type { IssueComment, Repo } from '@molecule/gates-core/gitea';
import { keepOneComment } from '@molecule/gates-core/tell';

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

  private async write(body: string, tables: readonly IssueComment[]): Promise<boolean> {
    const ours = tables.filter(({ user }) => user === tables[0]?.user);
    const done = await keepOneComment(this.repo, this.number, ours, body === this.lastWritten ? undefined : body);
    if (done === 'unchanged') return false;
    this.lastWritten = body;
    return true;
  }
}
