import type { FakeEvent, FakeIssue } from '../fake/issue';
import { FakePull } from '../fake/pull';
import type { FakeRepo } from '../fake/repo';
import { repoView, userView } from '../fake/views/accounts';
import { commentView, issueView, pullView } from '../fake/views/issues';
import { recordedEvents, type Json } from '../recordings';

export interface EventOptions {
  /** By default `pull_request` if there is a pull request, else `push`. */
  event?: string;
  /** The event's pull request; for `issue_comment` it may be an issue. */
  pull?: FakeIssue;
  /** For `issue_comment`, by default the last one. */
  comment?: FakeEvent;
  /** The branch of a run that has no pull request, by default the default branch. */
  branch?: string;
  /** Replaces fields at the top of the payload, such as `action`. */
  payload?: Json;
}

export interface JobEvent {
  name: string;
  payload: Json;
  sha: string;
  ref: string;
  actor: string;
  /** The pull request, if the event is one of its own. */
  pull?: FakePull;
}

/** The recorded event of the server's release, told of this repository. */
export function jobEvent(repo: FakeRepo, options: EventOptions): JobEvent {
  const { pull, event: name = pull ? 'pull_request' : 'push', branch = repo.defaultBranch } = options;
  const recorded = recordedEvents(repo.gitea.release.recorded);
  const on = (target: string): Pick<JobEvent, 'sha' | 'ref'> => ({
    sha: repo.sha(target),
    ref: `refs/heads/${target}`,
  });
  const by = (actor: string, fields: Json): Pick<JobEvent, 'name' | 'actor' | 'payload'> => {
    const shared = { repository: repoView(repo), sender: userView(repo.gitea, actor) };
    return { name, actor, payload: { ...fields, ...shared, ...options.payload } };
  };

  if (name === 'issue_comment') {
    const comment = options.comment ?? pull?.comments.at(-1);
    if (!pull || !comment) throw new Error('An issue_comment event needs a pull request or an issue with a comment');
    const fields = { issue: issueView(pull), comment: commentView(pull, comment), is_pull: pull instanceof FakePull };
    return { ...on(repo.defaultBranch), ...by(comment.user, { ...recorded.issue_comment, ...fields }) };
  }
  if (name.startsWith('pull_request')) {
    if (!(pull instanceof FakePull)) throw new Error(`A ${name} event needs a pull request`);
    const place =
      name === 'pull_request_target' ? on(pull.base) : { sha: pull.sha, ref: `refs/pull/${pull.number}/head` };
    const fields = { ...recorded.pull_request, number: pull.number, pull_request: pullView(pull) };
    return { ...place, ...by(pull.author, fields), pull };
  }
  const { sha, ref } = on(branch);
  const { parents, message } = repo.git.commit(sha);
  const tip = { id: sha, message };
  const push = { ref, before: parents[0] ?? '0'.repeat(40), after: sha, commits: [tip], head_commit: tip };
  return { sha, ref, ...by('author', name === 'workflow_dispatch' ? { ref } : push) };
}
