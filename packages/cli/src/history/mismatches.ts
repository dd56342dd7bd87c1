import { groupBy, Problems } from '@molecule/gates-core/base';
import type { Pull } from '@molecule/gates-core/gitea';
import { earlierProfiles, resolveProfile, type Profile } from '@molecule/gates-core/profile';
import { Subject } from '@molecule/gates-core/subject';
import { differs } from './compare';
import { HeadCheck, type Comparison } from './head-check';
import type { PastPull } from './past-pull';

/** How the statuses of one head compare with our prediction. */
export type ModelResult = { readonly pull: Pull; readonly lacksTimeline?: boolean } & (
  | { readonly verdict: 'agrees' | 'no-run' }
  | { readonly verdict: 'before-upgrade'; readonly earlier: Profile }
  | { readonly verdict: 'differs'; readonly comparison: Comparison; readonly fitsServer: boolean }
);

export interface ModelCheck {
  /** The release that was judged for, and the one that the server names. */
  readonly judged: Profile;
  readonly server: Profile;
  readonly results: readonly ModelResult[];
}

export async function findMismatches(
  pulls: readonly PastPull[],
  subject: Subject,
  problems: Problems,
): Promise<ModelCheck> {
  const judged = await subject.profile();
  const named = resolveProfile(await (await subject.requireGitea()).version()).profile;
  const server = named.product === judged.product && named.release === judged.release ? judged : named;
  const earlier = earlierProfiles(judged);
  const byHead = groupBy(pulls, ({ head }) => head);
  const checks = pulls.map((past) => new HeadCheck(past, byHead.get(past.head)?.length !== 1, subject));
  const fits = async (check: HeadCheck, profile: Profile): Promise<boolean> => !differs(await check.against(profile));

  /** An upgrade explains a head only if no older head shows that the server was past that release already. */
  const releaseBeforeUpgrade = async (check: HeadCheck): Promise<Profile | undefined> => {
    const older = checks.filter(({ past }) => startOf(past) < startOf(check.past));
    for (const profile of earlier) {
      if (!(await fits(check, profile))) continue;
      const isPast = async (other: HeadCheck): Promise<boolean> =>
        (await fits(other, judged)) && !(await fits(other, profile));
      if (!(await Promise.all(older.map(isPast))).includes(true)) return profile;
    }
    return undefined;
  };

  const resultOn = async (check: HeadCheck): Promise<ModelResult> => {
    const { pull } = check.past;
    const comparison = await check.against(judged);
    if (!differs(comparison)) return { pull, verdict: 'agrees' };
    const fitsServer = server !== judged && (await fits(check, server));
    if (comparison.hadNoRun && comparison.unexpected.length === 0 && !fitsServer) return { pull, verdict: 'no-run' };
    const before = server === judged ? await releaseBeforeUpgrade(check) : undefined;
    if (before) return { pull, verdict: 'before-upgrade', earlier: before };
    return { pull, verdict: 'differs', comparison, fitsServer };
  };
  const withDoubt = async (check: HeadCheck): Promise<ModelResult> => ({
    ...(await resultOn(check)),
    lacksTimeline: (await check.against(judged)).lacksTimeline,
  });
  const results = await Promise.all(checks.map((check) => problems.unlessUnchecked(withDoubt(check))));
  return { judged, server, results: results.filter((result) => result !== undefined) };
}

/** When the head got its first status. Without one it is `NaN`, and so neither older nor newer than another. */
function startOf({ statuses }: PastPull): number {
  return Date.parse(statuses[0]?.createdAt ?? '');
}
