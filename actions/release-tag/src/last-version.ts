import { CouldNotCheck, formatVersion, type Bump, type Version } from '@molecule/gates-core/base';
import { listCommits, type Repo } from '@molecule/gates-core/gitea';
import type { StemmedTag } from './tag-stem';

/** Where a commit stands among the versions. */
export interface Standing {
  /** A version that holds the commit already. */
  readonly within?: StemmedTag;
  /** The highest version in the commit's history. */
  readonly reached?: StemmedTag;
}

const onePage = 50;

/** `versions` are highest first. One request is enough where the highest is in the commit's history. */
export async function findStanding(repo: Repo, head: string, versions: readonly StemmedTag[]): Promise<Standing> {
  const elsewhere = new Set<string>();
  for (const version of versions) {
    if (elsewhere.has(version.commit)) continue;
    const beyondHead = await listCommits(repo, version.commit, { not: head, most: onePage });
    if (beyondHead.length === 0) return { reached: version };
    if ((await listCommits(repo, head, { not: version.commit, most: 1 })).length === 0) return { within: version };
    for (const { sha } of beyondHead) elsewhere.add(sha);
  }
  return {};
}

/**
 * The version that the next number follows. On another branch it is the highest in the commit's history. The default
 * branch stays ahead of its hotfixes, and of tags that a rewritten history left behind.
 */
export function countedFrom(
  versions: readonly StemmedTag[],
  reached: StemmedTag | undefined,
  branch: { name: string; isDefault: boolean },
): StemmedTag | undefined {
  if (branch.isDefault) return versions.find(({ version }) => !reached || version.major === reached.version.major);
  if (reached || !versions[0]) return reached;
  throw new CouldNotCheck(
    `No tag was made, because the next version is not certain: \`${versions[0].name}\` exists, but the history of \`${branch.name}\` holds no version. ` +
      'Tag the first version of this branch by hand, or give the branch a `prefix` of its own.',
  );
}

/** Refuses a number that another branch has taken, or has gone past in the same series. */
export function requireFree(next: Version, bump: Bump, versions: readonly StemmedTag[], branch: string): void {
  const rival = versions.find(
    ({ version: { major, minor, patch } }) =>
      major === next.major && (bump === 'major' || (minor === next.minor && patch >= next.patch)),
  );
  if (!rival) return;
  throw new CouldNotCheck(
    `No tag was made, because the next version is not certain: it would be ${formatVersion(next)}, but \`${rival.name}\` exists and is not on \`${branch}\`. ` +
      `Merge \`${rival.name}\` into the branch, tag this commit by hand, or give the branch a \`prefix\` of its own.`,
  );
}
