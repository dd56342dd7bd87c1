import * as v from 'valibot';
import { rowsOf } from './api';
import type { Repo } from './gitea';
import { userShape } from './users';

const issue = v.object({
  number: v.number(),
  title: v.string(),
  body: v.nullish(v.string(), ''),
  state: v.string(),
  created_at: v.optional(v.string()),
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
