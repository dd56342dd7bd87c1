import { createComment, deleteComment, editComment } from '../read/gitea/comments';
import type { Repo } from '../read/gitea/gitea';
import { unlessRefused } from '../read/gitea/refusal';

interface Posted {
  readonly id: number;
  readonly body: string;
}

/** A comment's text as we wrote it. An edit in the browser changes its line ends. */
export function writtenText({ body }: Pick<Posted, 'body'>): string {
  return body.replaceAll('\r\n', '\n').trim();
}

/**
 * Leaves one of our comments, which are given oldest first. Two runs at once can each have posted one, and both then
 * keep the oldest. Without a `body`, its text stays as it is.
 */
export async function keepOneComment(
  repo: Repo,
  number: number,
  [oldest, ...surplus]: readonly Posted[],
  body: string | undefined,
): Promise<'created' | 'updated' | 'unchanged'> {
  const isDue = body !== undefined && (!oldest || body !== writtenText(oldest));
  if (isDue) await (oldest ? editComment(repo, oldest.id, body) : createComment(repo, number, body));
  // The other run may have deleted it already.
  for (const { id } of surplus) await unlessRefused([404], deleteComment(repo, id));
  if (!isDue) return 'unchanged';
  return oldest ? 'updated' : 'created';
}
