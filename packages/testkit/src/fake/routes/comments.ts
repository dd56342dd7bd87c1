import { notFound, type RepoCall, type Route } from '../call';
import type { FakeEvent, FakeIssue } from '../issue';
import { pageOf } from '../paging';
import { loginOf, repoRoute, requireWriter } from '../permissions';
import { commentView, timelineView } from '../views/issues';
import { issueOf } from './issues';

/** Its author may change a comment, and so may any writer. */
function changeableComment(call: RepoCall): [FakeIssue, FakeEvent] {
  for (const issue of call.repo.issues) {
    const comment = issue.comments.find(({ id }) => String(id) === call.param('id'));
    if (comment && comment.user !== loginOf(call)) requireWriter(call);
    if (comment) return [issue, comment];
  }
  return notFound(call);
}

export const commentRoutes: Route[] = [
  // No release pages this list.
  repoRoute('GET /issues/{number}/comments', 'issues', (call) => {
    const issue = issueOf(call);
    const body = issue.comments.map((comment) => commentView(issue, comment));
    return { headers: { 'X-Total-Count': String(body.length) }, body };
  }),

  repoRoute('POST /issues/{number}/comments', 'issues', (call) => {
    const issue = issueOf(call);
    return { status: 201, body: commentView(issue, issue.comment(loginOf(call), String(call.body.body))) };
  }),

  repoRoute('PATCH /issues/comments/{id}', 'issues', (call) => {
    const [issue, comment] = changeableComment(call);
    issue.editComment(comment, String(call.body.body));
    return { body: commentView(issue, comment) };
  }),

  repoRoute('DELETE /issues/comments/{id}', 'issues', (call) => {
    const [issue, comment] = changeableComment(call);
    issue.deleteComment(comment);
    return { status: 204 };
  }),

  // The count is that of the page, and an empty page is null.
  repoRoute('GET /issues/{number}/timeline', 'issues', (call) => {
    const issue = issueOf(call);
    const rows = pageOf(call, issue.timeline, { needsPage: true }).rows.map((event) => timelineView(issue, event));
    return { headers: { 'X-Total-Count': String(rows.length) }, body: rows.length === 0 ? null : rows };
  }),
];
