import type { Repo } from '../gitea/gitea';
import { createIssue, editIssue, listIssues, type Issue } from '../gitea/issues';
import { actionsUser, getTokenOwner } from '../gitea/users';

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
  return `<!-- molecule-gates:v1 ${topic} ${encodeURIComponent(subject).replaceAll('--', '%2D%2D')} -->`;
}

/**
 * The issues that begin with a marker of ours, oldest first. Anyone can paste a marker, so an issue counts only if a
 * job's token or this token's owner opened it, as far as the token lets its owner be known.
 */
export async function findOwnIssues(repo: Repo, state: 'open' | 'all', marker: string): Promise<Issue[]> {
  const marked = (await listIssues(repo, state)).filter(({ body }) => body.trimStart().startsWith(marker));
  const byActions = ({ user }: Issue): boolean => user?.login === actionsUser;
  const owner = marked.every(byActions) ? undefined : await getTokenOwner(repo.gitea);
  return marked
    .filter((issue) => !owner || byActions(issue) || issue.user?.login === owner.login)
    .sort((a, b) => a.number - b.number);
}

/** Keeps exactly one open issue under a marker while there is `content`, and none once there is not. */
export async function keepIssue(
  repo: Repo,
  marker: string,
  content: IssueContent | undefined,
  dryRun: boolean,
): Promise<KeptIssue> {
  const open = await findOwnIssues(repo, 'open', marker);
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
