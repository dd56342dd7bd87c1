import type { Outcome } from '@molecule/gates-core/base';
import type { Pull, Repo } from '@molecule/gates-core/gitea';
import type { Profile } from '@molecule/gates-core/profile';
import type { Links } from './links';

/** What all parts of the watchdog work from. */
export interface Watch {
  readonly repo: Repo;
  readonly profile: Profile;
  readonly branch: string;
  readonly dryRun: boolean;
  /** The recent merges into the branch, the last one first. */
  readonly mergedPulls: () => Promise<readonly Pull[]>;
  /** Read only when there is something to report. */
  readonly links: () => Promise<Links>;
}

/** One part's share of the report. */
export type Part = Required<Pick<Outcome, 'findings' | 'checked' | 'unverified' | 'lines' | 'details'>>;

export const emptyPart: Part = { findings: [], checked: {}, unverified: [], lines: [], details: {} };
