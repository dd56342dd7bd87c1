import { sameName } from '../accounts';
import { notFound, refuse, type RepoCall, type Route } from '../call';
import type { Answer } from '../exchange';
import type { FakeIssue } from '../issue';
import { paged } from '../paging';
import { loginOf, mayWrite, repoRoute, requireWriter } from '../permissions';
import { FakePull } from '../pull';
import { issueView, labelView } from '../views/issues';

export function issueOf(call: RepoCall): FakeIssue {
  return call.repo.issues.find(({ number }) => String(number) === call.param('number')) ?? notFound(call);
}

/** Those in the state that the query asks for, in its order, by default newest first. */
export function select<Issue extends FakeIssue>(issues: Issue[], query: URLSearchParams): Issue[] {
  const state = query.get('state') ?? 'open';
  const sort = query.get('sort') ?? '';
  const key = sort.endsWith('update') ? 'updated' : 'created';
  const newestFirst = issues
    .filter((issue) => state === 'all' || issue.state === state)
    .sort((a, b) => b[key] - a[key] || b.id - a.id);
  return sort === 'oldest' || sort === 'leastupdate' ? newestFirst.reverse() : newestFirst;
}

function listIssues(call: RepoCall): Answer {
  const { repo, query } = call;
  // From 1.26 a job's rights come from its `permissions:`, whatever the repository has switched off.
  const ignoresSwitch = call.actor?.job && call.gitea.release.scopesJobTokens;
  if (repo.tracker !== 'built-in' && !ignoresSwitch && query.get('type') === 'issues') notFound(call);
  // A label that does not exist is dropped from the filter.
  const labels = (query.get('labels') ?? '').split(',').filter((name) => repo.labels.has(name));
  const isWanted = (issue: FakeIssue): boolean =>
    query.get('type') !== (issue instanceof FakePull ? 'issues' : 'pulls') &&
    labels.every((name) => issue.labels.includes(name)) &&
    sameName(issue.author, query.get('created_by') ?? issue.author) &&
    `${issue.title}\n${issue.body}`.toLowerCase().includes(query.get('q')?.toLowerCase() ?? '');
  return paged(call, select(repo.issues.filter(isWanted), query), issueView, { link: true });
}

/** Takes ids or names, and passes over those that do not exist. */
function addLabels(call: RepoCall, issue: FakeIssue): void {
  const wanted = (call.body.labels ?? []) as unknown[];
  for (const [name, id] of call.repo.labels) {
    if (wanted.includes(id) || wanted.includes(name)) issue.label(name, loginOf(call));
  }
}

/** A user exists as soon as anything names it, so the only ones who cannot be assigned are those without access. */
function assigneesOf(call: RepoCall): { names?: string[]; areValid: boolean } {
  const names = mayWrite(call) ? (call.body.assignees as string[] | undefined) : undefined;
  return { names, areValid: !names?.some((name) => call.repo.access.get(name) === 'none') };
}

const labelsOf = (issue: FakeIssue): Answer => ({ body: issue.labels.map((name) => labelView(issue.repo, name)) });

export const issueRoutes: Route[] = [
  repoRoute('GET /issues/{number}/dependencies', 'issues', (call) => {
    const { headers, body } = paged(call, issueOf(call).dependencies, issueView);
    return { body, headers: 'X-Total-Count' in call.gitea.release.sample('dependencies').headers ? headers : {} };
  }),

  repoRoute('GET /issues', 'issues', listIssues),

  repoRoute('GET /issues/{number}', 'issues', (call) => ({ body: issueView(issueOf(call)) })),

  repoRoute('POST /issues', 'issues', (call) => {
    const { title, body } = call.body as Record<string, string>;
    if (!title) refuse(call, 'issue without a title');
    const { names = [], areValid } = assigneesOf(call);
    if (!areValid) return { status: 422, body: {} };
    const issue = call.repo.openIssue({ title, body, author: loginOf(call) });
    issue.assignees = names;
    if (mayWrite(call)) addLabels(call, issue);
    return { status: 201, body: issueView(issue) };
  }),

  repoRoute('PATCH /issues/{number}', 'issues', (call) => {
    const issue = issueOf(call);
    const { title, body, state } = call.body as Record<string, string>;
    if (issue.author !== loginOf(call)) requireWriter(call);
    const { names = issue.assignees, areValid } = assigneesOf(call);
    if (!areValid) return { status: 500, body: {} };
    issue.assignees = names;
    issue.title = title || issue.title;
    issue.body = body ?? issue.body;
    issue.updated = call.gitea.clock.tick();
    if (state === 'closed') issue.close(loginOf(call));
    if (state === 'open') issue.reopen(loginOf(call));
    return { status: 201, body: issueView(issue) };
  }),

  repoRoute('GET /labels', 'any', (call) =>
    paged(call, [...call.repo.labels.keys()].sort(), (name) => labelView(call.repo, name), { needsPage: true }),
  ),

  repoRoute('POST /labels', 'issues', (call) => {
    requireWriter(call);
    return { status: 201, body: labelView(call.repo, String(call.body.name)) };
  }),

  repoRoute('GET /issues/{number}/labels', 'issues', (call) => labelsOf(issueOf(call))),

  repoRoute('POST /issues/{number}/labels', 'issues', (call) => {
    requireWriter(call);
    addLabels(call, issueOf(call));
    return labelsOf(issueOf(call));
  }),
];
