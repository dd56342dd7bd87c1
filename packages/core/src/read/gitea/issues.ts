import * as v from 'valibot';
import type { IssueState } from '../../audit/analysis/branch-facts';
import { rowsOf } from './api';
import type { Repo } from './gitea';
import { unlessRefused } from './refusal';
import { userShape } from './users';

const issue = v.object({
  number: v.number(),
  title: v.string(),
  body: v.nullish(v.string(), ''),
  state: v.string(),
  html_url: v.optional(v.string(), ''),
  user: v.nullish(userShape),
});

export type Issue = v.InferOutput<typeof issue>;

/** Issues without pull requests, newest first. */
export function listIssues(repo: Repo, state: 'open' | 'closed' | 'all', most?: number): Promise<Issue[]> {
  return repo.api.list(['issues'], rowsOf(issue), { query: { state, type: 'issues' }, most });
}

export function createIssue(repo: Repo, content: { title: string; body: string }): Promise<Issue> {
  return repo.api.write('POST', ['issues'], content, issue);
}

export function editIssue(
  repo: Repo,
  number: number,
  changes: Partial<Pick<Issue, 'title' | 'body' | 'state'>>,
): Promise<Issue> {
  return repo.api.write('PATCH', ['issues', number], changes, issue);
}

export async function getIssueState(repo: Repo, number: number): Promise<IssueState> {
  const found = await unlessRefused([403, 404], repo.api.get(['issues', number], issue));
  if (found) return found.state === 'open' ? 'open' : 'closed';
  // Gitea also answers 404 for what a token may not see: only a readable list proves the issue missing.
  const open = await unlessRefused([403, 404], listIssues(repo, 'open'));
  if (!open) return 'unreadable';
  return open.some((candidate) => candidate.number === number) ? 'open' : 'missing';
}
