import { getCommit } from '../gitea/commits';
import { isFromFork } from '../gitea/pulls';
import { changedFiles } from '../sources/changed-files';
import { askGit } from '../sources/git';
import type { Snapshot } from '../sources/snapshot';
import { isPathFilter } from '../workflows/filters';
import type { Profile } from '../profile';
import { predictPull, predictPush, pullDiffStart, type PredictedContext, type Pull } from '../workflows/predict';
import type { CommitSnapshot } from './commit-reader';
import type { Subject } from './subject';

/** All that decides which contexts a change's head gets. */
export interface ChangeFacts extends Omit<Pull, 'action'> {
  /** Absent where no push to this repository brings the head: from a fork, or through AGit. */
  readonly push?: { readonly branch: string; readonly changedFiles: readonly string[] };
}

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
    subject.workflows(change.head),
    subject.workflows(change.target),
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

/** The contexts on the head once its branch is pushed and its pull request has had this action. */
export function predictChange(facts: ChangeFacts, action: string, profile: Profile): PredictedContext[] {
  const { push, head: workflows, message, required } = facts;
  return [
    ...(push ? predictPush({ ...push, workflows, message, required }, profile) : []),
    ...predictPull({ ...facts, action }, profile),
  ];
}

/**
 * The contexts of the runs that must have started on the head of an open pull request, whichever of these actions
 * brought it. A later push is judged by the commits that it held, which nothing records, so a path filter leaves it open.
 */
export function certainContexts(facts: ChangeFacts, actions: readonly string[], profile: Profile): PredictedContext[] {
  const [first = [], ...others] = actions.map((action) =>
    predictChange(facts, action, profile).filter((posted) => !posted.filtered && !hangsOnCall(posted, facts)),
  );
  const startedByOthers = others.map((contexts) => new Set(contexts.map(({ trigger }) => trigger)));
  return first
    .filter(({ trigger }) => startedByOthers.every((started) => started.has(trigger)))
    .filter(({ trigger }) => trigger.event !== 'push' || !trigger.filters.some(isPathFilter));
}

/** Whether the run that posts a context starts with a call that could not be looked up: if it fails, there is no run. */
export function hangsOnCall({ workflow, filtered }: PredictedContext, { head, target }: ChangeFacts): boolean {
  const open = [...head.undecided, ...target.undecided].map(({ place }) => place);
  return !filtered && workflow.jobs.some(({ needs, uses }) => needs.length === 0 && uses && open.includes(uses.place));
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
