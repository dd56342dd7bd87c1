import {
  actionsUser,
  labelledBy,
  listComments,
  listStatusHistory,
  listSubmittedReviews,
  listTimeline,
  pushedCommits,
  unlessRefusedTwice,
  type IssueComment,
  type Pull,
  type Repo,
  type Review,
  type TimelineEntry,
} from '@molecule/gates-core/gitea';
import type { Checklist } from '../checklist';
import type { Moment, Statement } from '../decide/acknowledgements';
import { labelsIn, type AddedLabel } from '../decide/tier';
import { pullUrl } from '../tell/status';
import { tableMarker } from '../tell/table';
import { commandsIn } from '../text/commands';

export interface Conversation {
  readonly statements: readonly Statement[];
  readonly softLabels: readonly AddedLabel[];
  /** Set where a push voids the acknowledgements before it. */
  readonly lastPush?: Moment;
  /** The gate's own comments, oldest first. */
  readonly tables: readonly IssueComment[];
}

export interface ConversationSource {
  readonly repo: Repo;
  readonly context: string;
  /** The login behind the token, if the token lets it be known. */
  readonly tokenOwner: () => Promise<string | undefined>;
}

export async function readConversation(
  source: ConversationSource,
  pull: Pull,
  checklist: Checklist,
): Promise<Conversation> {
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
  // The timeline holds the reviews too; their list spares reading it where there are none.
  const needsTimeline = listedReviews?.length !== 0 || softLabels.length > 0 || checklist.resetOnPush;
  const timeline = needsTimeline ? await listTimeline(repo, pull.number, isComplete) : [];

  const tables = await ownTables(comments, source);
  const written = [...comments, ...timeline.filter(({ type }) => type === 'review')];
  return {
    statements: [
      ...written.filter((comment) => !comment.original_author && !tables.has(comment)).map(statementOf),
      ...withoutEntry(reviews, timeline)
        .filter(({ body }) => body !== '')
        .map(deletedStatementOf),
    ],
    softLabels: softLabels.map((name) => ({ name, addedBy: labelledBy(timeline, name) })),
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
async function ownTables(comments: readonly IssueComment[], source: ConversationSource): Promise<Set<IssueComment>> {
  const marker = tableMarker(source.context);
  const marked = comments.filter(({ body }) => body.startsWith(marker));
  const owner = marked.every(({ user }) => user === actionsUser) ? undefined : await source.tokenOwner();
  // The gate writes no command, so without a known owner a comment that holds one is a person's: it may be a revoke.
  const isOwn = ({ user, body }: IssueComment): boolean =>
    user === actionsUser || (owner === undefined ? commandsIn(body).length === 0 : user === owner);
  return new Set(marked.filter(isOwn));
}

async function lastPush(
  { repo, context }: ConversationSource,
  pull: Pull,
  timeline: readonly TimelineEntry[],
): Promise<Moment | undefined> {
  const entry = timeline.findLast(({ type }) => type === 'pull_push');
  if (!entry) return undefined;
  const commits = pushedCommits(entry);
  if (commits.length === 0 || commits.includes(pull.head.sha)) return { time: entry.created_at, id: entry.id };
  // A push shows in the timeline a moment late, and never if the pull request was closed at the time.
  // It came before the gate's first verdict on this head; where there is none, before nothing that is known.
  const first = (await listStatusHistory(repo, pull.head.sha)).find(
    (status) => status.context === context && status.targetUrl === pullUrl(repo, pull),
  );
  return { time: first ? Math.max(entry.created_at, Date.parse(first.createdAt)) : Infinity, id: Infinity };
}
