import {
  bumped,
  firstVersion,
  formatVersion,
  UsageError,
  type Finding,
  type Tag,
  type Version,
  type VersionTag,
} from '@molecule/gates-core/base';
import { listCommits, type Commit, type Repo } from '@molecule/gates-core/gitea';
import type { PathTest } from '@molecule/gates-core/model';
import { compareFiles, type SnapshotFile } from '@molecule/gates-core/sources';
import type { Subject } from '@molecule/gates-core/subject';
import { asksToSkip, chooseBump, skipMarker } from './choose-bump';
import { countedFrom, findStanding, requireFree } from './last-version';
import { readMerges, type Merge } from './merges';
import { nearMisses } from './near-misses';
import { versionsAmong, type StemmedTag, type Stems } from './tag-stem';

export interface Line {
  readonly stems: Stems;
  /** Absent where every commit counts. */
  readonly selection?: PathTest;
}

export interface Plan {
  /** The commit's version, if it has or gets one. */
  readonly tag?: VersionTag;
  readonly isNew: boolean;
  /** Why, as a clause. */
  readonly reason: string;
  /** The major version that the commit belongs to. */
  readonly major?: number;
  readonly findings?: readonly Finding[];
}

/** What becomes of `head`, given the tags that exist. It only reads. */
export async function planRelease(subject: Subject, head: Commit, tags: readonly Tag[], line: Line): Promise<Plan> {
  const versions = versionsAmong(tags, line.stems);
  const own = versions.find(({ commit }) => commit === head.sha);
  if (own) return { tag: own, isNew: false, reason: `the commit is ${own.name} already`, major: own.version.major };

  const { within, reached } = await findStanding(await subject.requireRepo(), head.sha, versions);
  if (within)
    return { isNew: false, reason: `the commit is part of ${within.name} already`, major: within.version.major };
  const name = await subject.branch();
  // The default branch is asked for only where it decides something.
  const isDefault = reached === versions[0] || name === (await subject.defaultBranch());
  const last = countedFrom(versions, reached, { name, isDefault });
  return { major: last?.version.major, ...(await planNext(subject, head, line, { versions, reached, last })) };
}

interface History {
  readonly versions: readonly StemmedTag[];
  /** The highest version in the commit's history. */
  readonly reached?: StemmedTag;
  /** The version that the next one follows. */
  readonly last?: StemmedTag;
}

/** Those of the head's commits that neither version holds, so that no label counts twice. */
async function unreleasedCommits(repo: Repo, head: Commit, { reached, last }: History): Promise<Commit[]> {
  if (!last) return [head];
  const commits = await listCommits(repo, head.sha, { not: (reached ?? last).commit });
  if (!reached || reached === last) return commits;
  const notInLast = new Set((await listCommits(repo, head.sha, { not: last.commit })).map(({ sha }) => sha));
  return commits.filter(({ sha }) => notInLast.has(sha));
}

async function planNext(subject: Subject, head: Commit, { stems, selection }: Line, history: History): Promise<Plan> {
  const { versions, last, reached = last } = history;
  const none = (reason: string): Plan => ({ isNew: false, reason });
  const next = (version: Version, reason: string): Plan => {
    const name = (last?.stem ?? stems[0]) + formatVersion(version);
    return { tag: { name, commit: head.sha, version }, isNew: true, reason, major: version.major };
  };
  const filesAt = async (commit: string | undefined): Promise<SnapshotFile[]> => {
    const files = commit === undefined ? [] : await (await subject.revisions.commits.open(commit)).list('');
    return files?.filter(({ path }) => selection?.(path)) ?? [];
  };
  const differ = async (before: string | undefined, after: string): Promise<boolean> =>
    !selection || compareFiles(...(await Promise.all([filesAt(before), filesAt(after)]))).length > 0;

  if (!(await differ(reached?.commit, head.sha))) {
    if (reached && (await filesAt(head.sha)).length > 0)
      return none(`no file in paths has changed since ${reached.name}`);
    throw new UsageError('No file of the repository is in paths. Name files, folders or globs from its root.');
  }
  const [repo, branch] = [await subject.requireRepo(), await subject.branch()];
  const commits = await unreleasedCommits(repo, head, history);
  const merges = await readMerges(repo, branch, head, commits, (merge) => !!selection || asksToSkip(merge));
  if (merges.some((merge) => merge.commit.sha === head.sha && asksToSkip(merge))) {
    return none(`the merge says ${skipMarker}`);
  }
  if (!last) return next(firstVersion, 'the first version');

  const matters = ({ before, commit }: Merge): Promise<boolean> => differ(before, commit.sha);
  const chosen = await chooseBump(merges, matters);
  if (!chosen) return none(`what has changed since ${last.name} was merged with ${skipMarker}`);
  const cause = chosen.labelledPull === undefined ? '' : `, by the label of #${chosen.labelledPull}`;
  const version = bumped(last.version, chosen.bump);
  requireFree(version, chosen.bump, versions, branch);
  const findings = await nearMisses(merges, chosen.bump, matters);
  return { ...next(version, `a ${chosen.bump} release after ${last.name}${cause}`), findings };
}
