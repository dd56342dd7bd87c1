import { oncePerKey, quoted } from '@molecule/gates-core/base';
import { getBranch, getPull, listOpenPulls, type Pull, type Repo } from '@molecule/gates-core/gitea';
import type { Protection } from '@molecule/gates-core/protection';
import { Subject } from '@molecule/gates-core/subject';

/** A commit whose required statuses are looked at: a pull request's head, or a branch's tip. */
export interface Target {
  readonly sha: string;
  readonly pull?: Pull;
  /** The branch whose rule says what is required. */
  readonly branch: string;
  readonly protection: () => Promise<Protection>;
}

/** Oldest first, so that the pull request that has waited longest gets the first re-run. */
export async function readTargets(subject: Subject, branch: string | undefined): Promise<Target[]> {
  const repo = await subject.requireRepo();
  const readBranch = oncePerKey((name: string) => getBranch(repo, name));
  const target = (sha: string, name: string, pull?: Pull): Target => ({
    sha,
    pull,
    branch: name,
    protection: async () => (await readBranch(name)).protection,
  });

  const named = await subject.currentPull();
  // A pull request that is opened between two pages makes another come twice.
  const pulls = new Map((named ? [named] : await listOpenPulls(repo)).map((pull) => [pull.number, pull]));
  const heads = [...pulls.values()]
    .filter(({ state }) => state === 'open')
    .sort((a, b) => a.number - b.number)
    .map((pull) => target(pull.head.sha, pull.base.ref, pull));
  return branch === undefined ? heads : [...heads, target((await readBranch(branch)).tip, branch)];
}

/** Asks the server again. */
export async function isStillCurrent(repo: Repo, { sha, pull, branch }: Target): Promise<boolean> {
  if (!pull) return (await getBranch(repo, branch)).tip === sha;
  const { state, head } = await getPull(repo, pull.number);
  return state === 'open' && head.sha === sha;
}

export function nameOf({ pull, branch }: Target): string {
  return pull ? `#${pull.number}` : `branch ${quoted(branch)}`;
}
