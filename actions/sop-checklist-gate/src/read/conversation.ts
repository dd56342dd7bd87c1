import {
  actionsUser,
  labelHistoryOf,
  labelledBy,
  listComments,
  listSubmittedReviews,
  listTimeline,
  unlessRefusedTwice,
  type IssueComment,
  type Pull,
  type Review,
  type TimelineEntry,
} from '@molecule/gates-core/gitea';
import type { LabelHistory } from '@molecule/gates-core/model';
import type { StatusPoster } from '@molecule/gates-core/own-status';
import type { Checklist } from '../checklist';
import type { Moment, Statement } from '../decide/acknowledgements';
import { labelsIn, type AddedLabel } from '../decide/tier';
import { tableMarker } from '../tell/table';
import { commandsIn } from '../text/commands';
import { lastPush } from './last-push';

export interface Conversation {
  readonly statements: readonly Statement[];
  readonly softLabels: readonly AddedLabel[];
  readonly labels: LabelHistory;
  /** Set where a push cancels the acknowledgements before it. */
  readonly lastPush?: Moment;
  /** The gate's own comments, oldest first. */
  readonly tables: readonly IssueComment[];
}

export async function readConversation(source: StatusPoster, pull: Pull, checklist: Checklist): Promise<Conversation> {
  const { repo } = source;
  const [comments, listedReviews] = await Promise.all([
    listComments(repo, pull.number),
    unlessRefusedTwice([404], () => listSubmittedReviews(repo, pull.number)),
  ]);
  const reviews = listedReviews ?? [];
  const softLabels = labelsIn('soft', pull, checklist);
  const newest = comments.at(-1);
  const isComplete = (timeline: readonly TimelineEntry[]): boolean =>
    (!newest || timeline.some(({ id }) => id === newest.id)) &&
    withoutEntry(reviews, timeline).length === 0 &&
    softLabels.every((name) => labelledBy(timeline, name) !== undefined);
  // The timeline holds the reviews too; if their list is empty, it need not be read.
  const labelsMatter = softLabels.length > 0 || checklist.highRiskLabels.length > 0;
  const needsTimeline = listedReviews?.length !== 0 || labelsMatter || checklist.resetOnPush;
  const timeline = needsTimeline ? await listTimeline(repo, pull.number, isComplete) : [];

  const tables = await ownTables(comments, source);
  const isRead = (comment: IssueComment): boolean => !comment.original_author && !tables.has(comment);
  const reviewTexts = timeline.filter((entry) => entry.type === 'review' && isRead(entry));
  return {
    statements: [
      ...comments.filter(isRead).map(statementOf),
      ...reviewTexts.map((entry) => ({ ...statementOf(entry), dismissed: isDismissed(entry, reviews) })),
      ...withoutEntry(reviews, timeline)
        .filter(({ body }) => body !== '')
        .map(deletedStatementOf),
    ],
    softLabels: softLabels.map((name) => ({ name, addedBy: labelledBy(timeline, name) })),
    labels: labelHistoryOf(pull, timeline),
    lastPush: checklist.resetOnPush ? await lastPush(source, pull, timeline) : undefined,
    tables: [...tables],
  };
}

function statementOf({
  id,
  user,
  body,
  html_url: url,
  created_at: time,
  updated_at: updated,
}: IssueComment): Statement {
  // Gitea does not say who edited a comment, and only the time says that anyone did.
  return { user, body, url, at: { time, id }, edited: updated > time };
}

function isDismissed({ review_id: id, user, body }: TimelineEntry, reviews: readonly Review[]): boolean {
  const review =
    reviews.find((review) => review.id === id) ??
    reviews.findLast((review) => review.user === user && review.body === body);
  return review?.dismissed ?? false;
}

/** A review outlives the deletion of its text, so a revoke in it still stands. */
function deletedStatementOf({ user, body, submitted_at: time }: Review): Statement {
  return { user, body, url: '', at: { time, id: Infinity }, edited: true };
}

/** The reviews that the timeline shows neither by their id nor by their words. */
function withoutEntry(reviews: readonly Review[], timeline: readonly TimelineEntry[]): Review[] {
  const wordsOf = ({ user, body }: Review | TimelineEntry): string => `${user}\n${body}`;
  const entries = timeline.filter(({ type }) => type === 'review');
  const shown = new Set(entries.flatMap((entry) => [entry.review_id, wordsOf(entry)]));
  return reviews.filter((review) => !shown.has(review.id) && !shown.has(wordsOf(review)));
}

/** Anyone can paste the marker, so a comment is the gate's only if a job's token or this token's owner wrote it. */
async function ownTables(comments: readonly IssueComment[], source: StatusPoster): Promise<Set<IssueComment>> {
  const marker = tableMarker(source.context);
  const marked = comments.filter(({ body }) => body.startsWith(marker));
  const owner = marked.every(({ user }) => user === actionsUser) ? undefined : await source.tokenOwner();
  // The gate writes no command, so without a known owner a comment that holds one is a person's: it may be a revoke.
  const isOwn = ({ user, body }: IssueComment): boolean =>
    user === actionsUser || (owner === undefined ? commandsIn(body).length === 0 : user === owner);
  return new Set(marked.filter(isOwn));
}
