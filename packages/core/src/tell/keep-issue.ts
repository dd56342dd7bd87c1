import { CouldNotCheck } from '../base/errors';
import type { Gitea, Repo } from '../read/gitea/gitea';
import { areIssuesOff, editIssueUnlessDone, listIssues, type Issue } from '../read/gitea/issues';
import { findRepository } from '../read/gitea/repositories';
import { actionsUser, getTokenOwner } from '../read/gitea/users';
import { rewrittenBody, type IssueContent } from './issue-body';
import { isMarked } from './issue-marker';
import { openIssueOnce } from './open-issue';

export const issuesOffText =
  "The repository's issues are switched off, or kept in another tracker, so none can be opened. To get them, use the built-in tracker under Settings, Repository.";

export interface KeptIssue {
  readonly action: 'opened' | 'updated' | 'closed' | 'unchanged' | 'none';
  /** Absent when there is none, or when a dry run would have opened it. */
  readonly number?: number;
}

/**
 * The issues under a marker of ours, oldest first. Anyone can paste a marker, so an issue counts only if a
 * job's token or this token's owner opened it, as far as the token lets its owner be known.
 * `most` limits the search to the newest issues.
 */
export async function findOwnIssues(
  repo: Repo,
  state: 'open' | 'all',
  marker: string,
  most?: number,
): Promise<Issue[]> {
  // An issue that is opened between two pages makes another come twice, and it would be closed as a duplicate of itself.
  const issues = new Map((await listIssues(repo, state, most)).map((issue) => [issue.number, issue]));
  const marked = [...issues.values()].filter(({ body }) => isMarked(body, marker));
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
  if (areIssuesOff(await findRepository(repo))) {
    if (content) throw new CouldNotCheck(issuesOffText);
    return { action: 'none' };
  }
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
  if (!dryRun) for (const { number } of surplus) await editIssueUnlessDone(repo, number, { state: 'closed' });
  if (!content) return oldest ? { action: 'closed', number: oldest.number } : { action: 'none' };

  if (!oldest) {
    if (dryRun) return { action: 'opened' };
    const find = (): Promise<Issue[]> => findOwnIssues(repo, 'open', marker);
    const { issue, isNew } = await openIssueOnce(repo, { marker, content, find });
    return { action: isNew ? 'opened' : 'unchanged', number: issue.number };
  }
  const body = rewrittenBody(oldest.body, marker, content);
  if (body !== undefined && !dryRun) await editIssueUnlessDone(repo, oldest.number, { body });
  return { action: body === undefined ? 'unchanged' : 'updated', number: oldest.number };
}

/** For the report; empty when there was nothing to do. */
export function describeKeptIssue({ action, number }: KeptIssue, dryRun: boolean): string[] {
  if (action === 'none') return [];
  const issue = number === undefined ? 'An issue' : `Issue #${number}`;
  return [action === 'unchanged' ? `${issue} is up to date.` : `${issue} ${dryRun ? 'would be' : 'was'} ${action}.`];
}
