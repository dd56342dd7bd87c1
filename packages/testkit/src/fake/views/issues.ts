import type { Json } from '../../recordings';
import { timestamp } from '../clock';
import type { FakeEvent, FakeIssue } from '../issue';
import { FakePull, type FakeReview } from '../pull';
import { like } from '../release';
import type { FakeRepo } from '../repo';
import { apiUrl, repoView, userView, webUrl } from './accounts';
import { lineCounts } from './commits';

const pageUrl = (issue: FakeIssue): string =>
  webUrl(issue.repo, `/${issue instanceof FakePull ? 'pulls' : 'issues'}/${issue.number}`);

export function labelView(repo: FakeRepo, name: string): Json {
  const id = repo.labelId(name);
  return like(repo.gitea.release.example('labels'), { id, name, url: apiUrl(repo, `/labels/${id}`) });
}

function issueFields(issue: FakeIssue): Json {
  const { repo, id, number, title, body, state, closed } = issue;
  return {
    ...{ id, number, title, body, state },
    html_url: pageUrl(issue),
    user: userView(repo.gitea, issue.author),
    labels: issue.labels.map((name) => labelView(repo, name)),
    comments: issue.comments.length,
    created_at: timestamp(issue.created),
    updated_at: timestamp(issue.updated),
    closed_at: closed === undefined ? null : timestamp(closed),
  };
}

function mergeFields({ merged, closed = 0 }: FakePull): Json {
  return { merged: merged !== undefined, merged_at: merged ? timestamp(closed) : null };
}

export function issueView(issue: FakeIssue): Json {
  const { repo } = issue;
  const pull = issue instanceof FakePull ? { ...mergeFields(issue), draft: false, html_url: pageUrl(issue) } : null;
  return like(repo.gitea.release.example('create issue'), {
    ...issueFields(issue),
    url: apiUrl(repo, `/issues/${issue.number}`),
    pull_request: pull,
    assignees: issue.assignees.length > 0 ? issue.assignees.map((login) => userView(repo.gitea, login)) : null,
    repository: { id: repo.id, name: repo.name, owner: repo.owner, full_name: repo.fullName },
  });
}

/** `sample` names the recorded answer to follow, since rows of a list lack some fields from 1.23 on. */
export function pullView(pull: FakePull, sample = 'pull'): Json {
  const { repo, merged, mergeBase } = pull;
  const example = repo.gitea.release.example(sample);
  const home = repoView(repo);
  const full_name = `${pull.author}/${repo.name}`;
  const fork = like(home, { id: 1000 + repo.id, full_name, owner: userView(repo.gitea, pull.author), fork: true });
  const side = (ref: string, sha: string, of: Json): Json => ({ label: ref, ref, sha, repo_id: of.id, repo: of });
  const changes = repo.git.diff(mergeBase, pull.sha);
  // On 1.27 the rows of a list do not say who merged.
  const hidesMerger = example.merged === true && example.merged_by === null;
  // From 1.24 this count is left out while it is 0.
  const reviewed = pull.reviews.length > 0 && { review_comments: pull.reviews.length };
  return like(
    { ...example, ...reviewed },
    {
      ...issueFields(pull),
      ...mergeFields(pull),
      ...lineCounts(repo, changes),
      changed_files: changes.length,
      url: pageUrl(pull),
      diff_url: `${pageUrl(pull)}.diff`,
      patch_url: `${pageUrl(pull)}.patch`,
      draft: pull.isDraft,
      mergeable: merged ? undefined : !pull.isDraft && !pull.hasConflict,
      merge_commit_sha: merged?.sha ?? null,
      merged_by: merged && !hidesMerger ? userView(repo.gitea, merged.by) : null,
      base: side(pull.base, pull.baseSha, home),
      head: side(pull.head, pull.sha, pull.fork ? fork : home),
      merge_base: mergeBase ?? '',
    },
  );
}

function eventFields(issue: FakeIssue, event: FakeEvent): Json {
  const isPull = issue instanceof FakePull;
  return {
    id: event.id,
    body: event.body,
    user: userView(issue.repo.gitea, event.user),
    html_url: `${pageUrl(issue)}#issuecomment-${event.id}`,
    pull_request_url: isPull ? pageUrl(issue) : '',
    issue_url: isPull ? '' : pageUrl(issue),
    created_at: timestamp(event.created),
    updated_at: timestamp(event.updated),
  };
}

export function commentView(issue: FakeIssue, comment: FakeEvent): Json {
  return like(issue.repo.gitea.release.example('comments'), eventFields(issue, comment));
}

export function timelineView(issue: FakeIssue, event: FakeEvent): Json {
  return like(issue.repo.gitea.release.example('timeline'), {
    ...eventFields(issue, event),
    type: event.type,
    review_id: event.reviewId,
    old_ref: event.refs?.[0],
    new_ref: event.refs?.[1],
    label: event.label && labelView(issue.repo, event.label),
  });
}

export function reviewView(pull: FakePull, review: FakeReview): Json {
  const { id, state, sha, event, official = true, dismissed } = review;
  return like(pull.repo.gitea.release.example('review'), {
    ...eventFields(pull, event),
    ...{ id, state, official, dismissed },
    commit_id: sha,
    stale: sha !== pull.sha,
    submitted_at: timestamp(event.created),
  });
}
