import type { Repo } from '../read/gitea/gitea';
import { createIssue, editIssue, type Issue } from '../read/gitea/issues';
import { unlessRefused } from '../read/gitea/refusal';
import { newBody, type IssueContent } from './issue-body';

/** Who is to hear of a new issue. */
export interface Audience {
  readonly assignees: readonly string[];
  readonly labelIds: readonly number[];
}

export interface Opening {
  readonly marker: string;
  readonly content: IssueContent;
  readonly audience?: Audience;
  /** Reads again the issues that make a new one unnecessary, oldest first. */
  readonly find: () => Promise<readonly Issue[]>;
}

/** For one assignee that it cannot take, Gitea refuses the whole request. A name that it cannot look up may give 500. */
const assigneeRefusals = [400, 403, 422, 500];

/**
 * Opens the issue, unless another run does so at the same moment. Gitea has no lock for that, and only an
 * administrator may delete an issue. So each run looks again after writing, and the later issue is withdrawn.
 */
export async function openIssueOnce(repo: Repo, opening: Opening): Promise<{ issue: Issue; isNew: boolean }> {
  const { issue, isNew } = await create(repo, opening);
  const [oldest] = isNew ? await opening.find() : [];
  if (!oldest || oldest.number >= issue.number) return { issue, isNew };
  const body = `Two runs opened an issue at the same moment. See #${oldest.number}.`;
  await editIssue(repo, issue.number, { title: `Duplicate of #${oldest.number}`, body, state: 'closed' });
  return { issue: oldest, isNew: false };
}

/** A wrong name among the assignees must cost neither the issue nor the other assignees. */
async function create(repo: Repo, opening: Opening): Promise<{ issue: Issue; isNew: boolean }> {
  const { marker, content, audience, find } = opening;
  const { assignees = [], labelIds = [] } = audience ?? {};
  const fields = {
    title: content.title,
    body: newBody(marker, content),
    ...(labelIds.length > 0 && { labels: labelIds }),
  };
  if (assignees.length > 0) {
    const issue = await unlessRefused(assigneeRefusals, createIssue(repo, { ...fields, assignees }));
    if (issue) return { issue, isNew: true };
    const [madeAnyway] = await find();
    if (madeAnyway) return { issue: madeAnyway, isNew: false };
  }
  let issue = await createIssue(repo, fields);
  for (const name of assignees) {
    const change = { assignees: [...issue.assignees.map(({ login }) => login), name] };
    issue = (await unlessRefused(assigneeRefusals, editIssue(repo, issue.number, change))) ?? issue;
  }
  return { issue, isNew: true };
}
