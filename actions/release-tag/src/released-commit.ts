import { getCommit, listCommits, type Commit } from '@molecule/gates-core/gitea';
import type { Subject } from '@molecule/gates-core/subject';

/** The commit that the run is for; or, as a clause, why it is none to release. */
export async function findReleasedCommit(subject: Subject): Promise<Commit | string> {
  const [repo, branch, pull] = await Promise.all([subject.requireRepo(), subject.branch(), subject.pull()]);
  const { head, job } = subject.settings;
  if (head === undefined && pull && !pull.merged) return `#${pull.number} is not merged`;

  const { tip } = await subject.serverBranch();
  const named = head === undefined ? undefined : (await subject.revisions.commits.open(head)).commit;
  const commit = await getCommit(repo, named ?? (pull?.merge_commit_sha || job?.sha) ?? tip);
  const unmerged = commit.sha === tip ? [] : await listCommits(repo, commit.sha, { not: tip, most: 1 });
  return unmerged.length === 0 ? commit : `the commit is not on ${branch}`;
}
