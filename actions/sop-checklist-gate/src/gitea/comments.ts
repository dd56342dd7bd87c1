import { rowsOf, type Repo } from '@molecule/gates-core/gitea';
import * as v from 'valibot';

/** A user's login; empty where the server names none. */
export const login = v.pipe(
  v.nullish(v.object({ login: v.string() }), { login: '' }),
  v.transform((user) => user.login),
);

/** Milliseconds, though Gitea keeps whole seconds. */
export const time = v.pipe(v.string(), v.transform(Date.parse), v.number());

export const commentShape = v.object({
  id: v.number(),
  user: login,
  body: v.nullish(v.string(), ''),
  html_url: v.optional(v.string(), ''),
  /** Set on a comment that was migrated from another forge; `user` is then whoever ran the migration. */
  original_author: v.nullish(v.string(), ''),
  created_at: time,
  updated_at: time,
});

export type Comment = v.InferOutput<typeof commentShape>;

/** Oldest first. No release pages this route: each page would be the whole list again. */
export function listComments(repo: Repo, number: number): Promise<Comment[]> {
  return repo.api.get(['issues', number, 'comments'], rowsOf(commentShape));
}

export function createComment(repo: Repo, number: number, body: string): Promise<Comment> {
  return repo.api.write('POST', ['issues', number, 'comments'], { body }, commentShape);
}

export function editComment(repo: Repo, id: number, body: string): Promise<Comment> {
  return repo.api.write('PATCH', ['issues', 'comments', id], { body }, commentShape);
}

export function deleteComment(repo: Repo, id: number): Promise<null> {
  return repo.api.write('DELETE', ['issues', 'comments', id], undefined, v.null());
}
