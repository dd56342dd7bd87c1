import * as v from 'valibot';
import { rowsOf } from './api';
import { loginShape, timeShape } from './comments';
import type { Repo } from './gitea';

const review = v.object({
  id: v.number(),
  user: loginShape,
  /** Set where a team was asked for a review. */
  team: v.nullish(v.object({ name: v.string() })),
  state: v.string(),
  /** It is the reviewer's latest, and the branch's rule counts this reviewer. */
  official: v.optional(v.boolean(), false),
  /** The pull request's diff has changed since. */
  stale: v.optional(v.boolean(), false),
  dismissed: v.optional(v.boolean(), false),
  /** As it was submitted. Editing or deleting the text changes the timeline alone. */
  body: v.nullish(v.string(), ''),
  /** The head that was reviewed. */
  commit_id: v.nullish(v.string(), ''),
  submitted_at: timeShape,
});

export type Review = v.InferOutput<typeof review>;

/** Oldest first, with the requests for a review. The drafts of others are taken out after paging. */
export function listReviews(repo: Repo, number: number): Promise<Review[]> {
  return repo.api.list(['pulls', number, 'reviews'], rowsOf(review), { hidesRows: true });
}

/** Without drafts and requests for a review. */
export async function listSubmittedReviews(repo: Repo, number: number): Promise<Review[]> {
  const reviews = await listReviews(repo, number);
  return reviews.filter(({ state }) => state !== 'PENDING' && state !== 'REQUEST_REVIEW');
}
