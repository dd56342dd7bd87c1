import { rowsOf, type Repo } from '@molecule/gates-core/gitea';
import * as v from 'valibot';
import { login, time } from './comments';

const review = v.object({
  id: v.number(),
  user: login,
  state: v.string(),
  /** As it was submitted. Editing or deleting the text changes the timeline alone. */
  body: v.nullish(v.string(), ''),
  submitted_at: time,
});

export type Review = v.InferOutput<typeof review>;

/** Without drafts and requests for a review. */
export async function listSubmittedReviews(repo: Repo, number: number): Promise<Review[]> {
  const reviews = await repo.api.list(['pulls', number, 'reviews'], rowsOf(review));
  return reviews.filter(({ state }) => state !== 'PENDING' && state !== 'REQUEST_REVIEW');
}
