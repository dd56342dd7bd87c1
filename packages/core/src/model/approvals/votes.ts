import { sameName } from '../../base/same-name';
import type { ApprovalRule } from './approval-rule';

/** An approval, or a request for changes. */
export interface Vote {
  readonly user: string;
  readonly approves: boolean;
  readonly official: boolean;
  readonly dismissed: boolean;
  /** What has become of the reviewed commit: it is the head, the head makes the same change, or it makes another. */
  readonly age: 'head' | 'same-change' | 'changed';
}

export type VoteObjection = 'author' | 'dismissed' | 'unofficial' | 'stale';

/** Each person's latest, from a list that has the oldest first. */
export function latestOfEach<Row extends { readonly user: string }>(rows: readonly Row[]): Row[] {
  return [...new Map(rows.map((row) => [row.user.toLowerCase(), row])).values()];
}

/** Why a vote does not count. A request for changes never expires. */
export function objectionToVote(vote: Vote, author: string, stale: ApprovalRule['stale']): VoteObjection | undefined {
  if (sameName(vote.user, author)) return 'author';
  if (vote.dismissed) return 'dismissed';
  if (!vote.official) return 'unofficial';
  const holds = { allow: true, diff: vote.age !== 'changed', commit: vote.age === 'head' }[stale];
  return holds || !vote.approves ? undefined : 'stale';
}
