import { pullDiffStart } from '../../model/workflows/predict';
import type { ChangeFacts } from '../../model/workflows/predict-change';
import { getCommit } from '../gitea/commits';
import { isFromFork } from '../gitea/pulls';
import { changedFiles } from '../sources/changed-files';
import { askGit } from '../sources/git';
import type { Snapshot } from '../sources/snapshot';
import type { CommitSnapshot } from '../subject/commit-reader';
import type { Subject } from '../subject/subject';
import { workflowsOf } from './workflow-reader';

export interface Names {
  readonly targetBranch: string;
  readonly headBranch: string;
}

/** Reads the subject's change. Its push is taken for the branch's first, which filters judge by the tip commit alone. */
export async function readChangeFacts(subject: Subject, { targetBranch, headBranch }: Names): Promise<ChangeFacts> {
  const { revisions, settings } = subject;
  const [change, profile, pull] = await Promise.all([revisions.change(), subject.profile(), subject.pull()]);
  const isPushed = !pull || !(isFromFork(pull) || pull.head.ref.startsWith('refs/pull/'));
  const [head, target, message, pullFiles, pushFiles] = await Promise.all([
    workflowsOf(subject).at(change.head),
    workflowsOf(subject).at(change.target),
    revisions.commits.message(change.head),
    changedPaths(pullDiffStart(profile) === 'target-tip' ? change.target : change.base, change.head),
    isPushed ? pathsOfCommit(subject, change.head) : undefined,
  ]);
  return {
    head,
    target,
    targetBranch,
    headBranch,
    message,
    title: settings.title ?? pull?.title,
    changedFiles: pullFiles,
    push: pushFiles && { branch: headBranch, changedFiles: pushFiles },
  };
}

async function changedPaths(before: Snapshot, after: Snapshot): Promise<string[]> {
  return (await changedFiles(before, after)).map(({ path }) => path);
}

async function pathsOfCommit(subject: Subject, commit: CommitSnapshot): Promise<string[]> {
  const [parent, ...merged] = await parentsOf(subject, commit);
  if (merged.length > 0) return [];
  if (parent === undefined) return ((await commit.list('')) ?? []).map(({ path }) => path);
  return changedPaths(await subject.revisions.commits.open(parent), commit);
}

async function parentsOf(subject: Subject, { commit }: CommitSnapshot): Promise<readonly string[]> {
  const { dir } = subject.settings;
  // The object itself names its parents, also where a shallow checkout hides them from the log.
  const header = dir && (await askGit(dir, ['cat-file', 'commit', commit]))?.split('\n\n')[0];
  return (
    header?.match(/(?<=^parent )\w+$/gm) ??
    (header ? [] : (await getCommit(await subject.requireRepo(), commit)).parents)
  );
}
