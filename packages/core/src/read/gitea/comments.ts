import * as v from 'valibot';
import { rowsOf } from './api';
import type { Repo } from './gitea';
import { userShape } from './users';

/** A user's login; empty where the server names none. */
export const loginShape = v.pipe(
  v.nullish(userShape, { login: '' }),
  v.transform((user) => user.login),
);

/** Milliseconds, though Gitea keeps whole seconds. */
export const timeShape = v.pipe(v.string(), v.transform(Date.parse), v.number());

export const commentShape = v.object({
  id: v.number(),
  user: loginShape,
  body: v.nullish(v.string(), ''),
  html_url: v.optional(v.string(), ''),
  /** Set on a comment that was migrated from another forge; `user` is then whoever ran the migration. */
  original_author: v.nullish(v.string(), ''),
  created_at: timeShape,
  updated_at: timeShape,
});

export type IssueComment = v.InferOutput<typeof commentShape>;

/** Oldest first. No release pages this route: each page would be the whole list again. */
export function listComments(repo: Repo, number: number): Promise<IssueComment[]> {
  return repo.api.get(['issues', number, 'comments'], rowsOf(commentShape));
}

export function createComment(repo: Repo, number: number, body: string): Promise<IssueComment> {
  return repo.api.write('POST', ['issues', number, 'comments'], { body }, commentShape);
}

export function editComment(repo: Repo, id: number, body: string): Promise<IssueComment> {
  return repo.api.write('PATCH', ['issues', 'comments', id], { body }, commentShape);
}

export function deleteComment(repo: Repo, id: number): Promise<null> {
  return repo.api.write('DELETE', ['issues', 'comments', id], undefined, v.null());
}
