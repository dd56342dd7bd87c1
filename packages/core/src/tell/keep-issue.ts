import type { Gitea, Repo } from '../read/gitea/gitea';
import { createIssue, editIssue, listIssues, type Issue } from '../read/gitea/issues';
import { actionsUser, getTokenOwner } from '../read/gitea/users';

export interface IssueContent {
  readonly title: string;
  /** Markdown. The same state must give the same text, or the issue is edited on every run. */
  readonly body: string;
}

export interface KeptIssue {
  readonly action: 'opened' | 'updated' | 'closed' | 'unchanged' | 'none';
  /** Absent when there is none, or when a dry run would have opened it. */
  readonly number?: number;
}

/** The first line of an issue of ours. Users' issues hold it, so its format (version 1) must stay readable. */
export function issueMarker(topic: string, subject: string): string {
  return `${markerStart(topic)}${encodeURIComponent(subject).replaceAll('--', '%2D%2D')} -->`;
}

/** What every marker of a topic begins with. */
export function markerStart(topic: string): string {
  return `<!-- molecule-gates:v1 ${topic} `;
}

/** The markers of a topic that stand on lines of their own. */
export function markersIn(body: string, topic: string): string[] {
  return body
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line.startsWith(markerStart(topic)));
}

/**
 * The issues that begin with a marker of ours, oldest first. Anyone can paste a marker, so an issue counts only if a
 * job's token or this token's owner opened it, as far as the token lets its owner be known.
 * `most` limits the search to the newest issues.
 */
export async function findOwnIssues(
  repo: Repo,
  state: 'open' | 'all',
  marker: string,
  most?: number,
): Promise<Issue[]> {
  // An issue that is opened between two pages makes another come twice, and it would be closed as its own double.
  const issues = new Map((await listIssues(repo, state, most)).map((issue) => [issue.number, issue]));
  const marked = [...issues.values()].filter(({ body }) => body.trimStart().startsWith(marker));
  return (await writtenByUs(repo.gitea, marked, ({ user }) => user?.login)).sort((a, b) => a.number - b.number);
}

/** Those that a job's token or this token's owner wrote. Where the token does not let its owner be known, all count. */
export async function writtenByUs<Item>(
  gitea: Gitea,
  items: readonly Item[],
  authorOf: (item: Item) => string | undefined,
): Promise<Item[]> {
  const byActions = (item: Item): boolean => authorOf(item) === actionsUser;
  const owner = items.every(byActions) ? undefined : await getTokenOwner(gitea);
  return items.filter((item) => !owner || byActions(item) || authorOf(item) === owner.login);
}

/** Keeps exactly one open issue under a marker while there is `content`, and none once there is not. */
export async function keepIssue(
  repo: Repo,
  marker: string,
  content: IssueContent | undefined,
  dryRun: boolean,
): Promise<KeptIssue> {
  return keepAmong(await findOwnIssues(repo, 'open', marker), repo, marker, content, dryRun);
}

/** `keepIssue`, for a caller that has found the open issues under the marker already. */
export async function keepAmong(
  open: readonly Issue[],
  repo: Repo,
  marker: string,
  content: IssueContent | undefined,
  dryRun: boolean,
): Promise<KeptIssue> {
  const [oldest] = open;
  // Two runs at once can each have opened one.
  const surplus = content ? open.slice(1) : open;
  if (!dryRun) for (const { number } of surplus) await editIssue(repo, number, { state: 'closed' });
  if (!content) return oldest ? { action: 'closed', number: oldest.number } : { action: 'none' };

  const wanted = { title: content.title, body: `${marker}\n\n${content.body}`.trim() };
  if (!oldest) return { action: 'opened', number: dryRun ? undefined : (await createIssue(repo, wanted)).number };
  const { number, title, body } = oldest;
  if (title === wanted.title && body.replaceAll('\r\n', '\n').trim() === wanted.body)
    return { action: 'unchanged', number };
  if (!dryRun) await editIssue(repo, number, wanted);
  return { action: 'updated', number };
}

/** For the report; empty when there was nothing to do. */
export function describeKeptIssue({ action, number }: KeptIssue, dryRun: boolean): string[] {
  if (action === 'none') return [];
  const issue = number === undefined ? 'An issue' : `Issue #${number}`;
  return [action === 'unchanged' ? `${issue} is up to date.` : `${issue} ${dryRun ? 'would be' : 'was'} ${action}.`];
}
