import { Problems } from '@molecule/gates-core/base';
import type { Progress } from '@molecule/gates-core/gate';
import type { Repo } from '@molecule/gates-core/gitea';
import type { Profile } from '@molecule/gates-core/profile';
import type { Decision } from './decide';
import { readSuspects, type Suspect } from './suspects';
import type { Target } from './targets';

/** What became of the stranded statuses of one run. */
export interface Settled {
  readonly statuses: readonly Suspect[];
  /** As the address of the run's page has it. */
  readonly run: number;
  readonly workflow?: string;
  readonly decision: Decision;
}

/** Notes in `problems` each run that it could not settle, and goes on with the others. */
export type Settle = (target: Target, suspects: readonly Suspect[], problems: Problems) => Promise<Settled[]>;

export interface Swept {
  readonly target: Target;
  readonly settled: readonly Settled[];
  readonly problems: readonly string[];
}

interface Sweep {
  readonly repo: Repo;
  readonly profile: Profile;
  readonly settle: Settle;
  readonly progress: Progress;
}

/** Statuses are read side by side. Runs are settled in turn, since one re-run rules out the next of its workflow. */
export async function sweep(targets: readonly Target[], { repo, profile, settle, progress }: Sweep): Promise<Swept[]> {
  const screened = await Promise.all(
    targets.map(async (target) => {
      const problems = new Problems();
      return { target, problems, suspects: await problems.unlessUnchecked(readSuspects(repo, profile, target)) };
    }),
  );
  const swept: Swept[] = [];
  for (const { target, problems, suspects } of screened) {
    const settled = suspects?.length ? await problems.unlessUnchecked(settle(target, suspects, problems)) : [];
    swept.push({ target, settled: settled ?? [], problems: problems.reasons });
    progress(swept.length, targets.length);
  }
  return swept;
}
