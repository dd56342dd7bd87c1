import * as v from 'valibot';
import { rowsOf } from './api';
import type { Repo } from './gitea';
import { Refusal } from './refusal';
import type { Repository } from './repositories';
import { userShape } from './users';

const issue = v.object({
  number: v.number(),
  title: v.string(),
  body: v.nullish(v.string(), ''),
  state: v.string(),
  created_at: v.optional(v.string()),
  html_url: v.optional(v.string(), ''),
  user: v.nullish(userShape),
  assignees: rowsOf(userShape),
});

export type Issue = v.InferOutput<typeof issue>;

/** Issues without pull requests, newest first. */
export function listIssues(repo: Repo, state: 'open' | 'closed' | 'all', most?: number): Promise<Issue[]> {
  return repo.api.list(['issues'], rowsOf(issue), { query: { state, type: 'issues' }, most });
}

/**
 * Whether the repository has no issues of its own. Only its settings tell: a 404 for the list may be about the token's
 * rights, and from 1.26 a job's token is not refused at all.
 */
export function areIssuesOff(settings: Repository | undefined): boolean {
  return settings !== undefined && (!settings.has_issues || Boolean(settings.external_tracker));
}

interface NewIssue extends Pick<Issue, 'title' | 'body'> {
  readonly assignees?: readonly string[];
  readonly labels?: readonly number[];
}

export function createIssue(repo: Repo, content: NewIssue): Promise<Issue> {
  return repo.api.write('POST', ['issues'], content, issue);
}

export function editIssue(
  repo: Repo,
  number: number,
  changes: Partial<Pick<Issue, 'title' | 'body' | 'state'> & Pick<NewIssue, 'assignees'>>,
): Promise<Issue> {
  return repo.api.write('PATCH', ['issues', number], changes, issue);
}

/** Of two runs that make the same change at the same moment, Gitea may refuse one. That is no failure. */
export async function editIssueUnlessDone(
  repo: Repo,
  number: number,
  changes: Partial<Pick<Issue, 'body' | 'state'>>,
): Promise<void> {
  try {
    await editIssue(repo, number, changes);
  } catch (error) {
    if (!(error instanceof Refusal && [400, 409, 500].includes(error.status))) throw error;
    const now = await repo.api.get(['issues', number], issue);
    if (now.body !== (changes.body ?? now.body) || now.state !== (changes.state ?? now.state)) throw error;
  }
}
