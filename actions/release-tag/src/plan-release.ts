import {
  bumped,
  firstVersion,
  formatVersion,
  UsageError,
  versionTags,
  type Tag,
  type Version,
  type VersionTag,
} from '@molecule/gates-core/base';
import { listCommits, type Commit } from '@molecule/gates-core/gitea';
import type { PathTest } from '@molecule/gates-core/model';
import { compareFiles, type SnapshotFile } from '@molecule/gates-core/sources';
import type { Subject } from '@molecule/gates-core/subject';
import { asksToSkip, chooseBump, skipMarker } from './choose-bump';
import { readMerges } from './merges';

export interface Line {
  /** What stands before the number in its tags. */
  readonly stem: string;
  /** Absent where every commit counts. */
  readonly selection?: PathTest;
}

export interface Plan {
  /** The commit's version, if it has or gets one. */
  readonly tag?: VersionTag;
  readonly isNew: boolean;
  /** Why, as a clause. */
  readonly reason: string;
}

/** What becomes of `head`, given the tags that exist. It only reads. */
export async function planRelease(subject: Subject, head: Commit, tags: readonly Tag[], line: Line): Promise<Plan> {
  const { stem, selection } = line;
  const versions = versionTags(tags, stem);
  const [last] = versions;
  const none = (reason: string): Plan => ({ isNew: false, reason });
  const next = (version: Version, reason: string): Plan => {
    return { tag: { name: stem + formatVersion(version), commit: head.sha, version }, isNew: true, reason };
  };
  const filesAt = async (commit: string | undefined): Promise<SnapshotFile[]> => {
    const files = commit === undefined ? [] : await (await subject.revisions.commits.open(commit)).list('');
    return files?.filter(({ path }) => selection?.(path)) ?? [];
  };
  const differ = async (before: string | undefined, after: string): Promise<boolean> =>
    !selection || compareFiles(...(await Promise.all([filesAt(before), filesAt(after)]))).length > 0;

  const own = versions.find(({ commit }) => commit === head.sha);
  if (own) return { tag: own, isNew: false, reason: `the commit is ${own.name} already` };

  const [repo, branch] = [await subject.requireRepo(), await subject.branch()];
  const commits = last ? await listCommits(repo, head.sha, { not: last.commit }) : [head];
  if (last && commits.length === 0) return none(`the commit is part of ${last.name} already`);
  if (!(await differ(last?.commit, head.sha))) {
    if (last && (await filesAt(head.sha)).length > 0) return none(`no file in paths has changed since ${last.name}`);
    throw new UsageError('No file of the repository is in paths. Name files, folders or globs from its root.');
  }
  const merges = await readMerges(repo, branch, head, commits, (merge) => !!selection || asksToSkip(merge));
  if (merges.some((merge) => merge.commit.sha === head.sha && asksToSkip(merge))) {
    return none(`the merge says ${skipMarker}`);
  }
  if (!last) return next(firstVersion, 'the first version');

  const chosen = await chooseBump(merges, ({ before, commit }) => differ(before, commit.sha));
  if (!chosen) return none(`what has changed since ${last.name} was merged with ${skipMarker}`);
  const cause = chosen.labelledPull === undefined ? '' : `, by the label of #${chosen.labelledPull}`;
  return next(bumped(last.version, chosen.bump), `a ${chosen.bump} release after ${last.name}${cause}`);
}
