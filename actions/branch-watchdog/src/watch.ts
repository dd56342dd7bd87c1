import type { Outcome } from '@molecule/gates-core/base';
import type { Pull, Repo } from '@molecule/gates-core/gitea';
import type { Profile } from '@molecule/gates-core/profile';
import type { IssueOpener } from './issue-opener';
import type { Links } from './links';

/** What all parts of the watchdog work from. */
export interface Watch {
  readonly repo: Repo;
  readonly profile: Profile;
  readonly branch: string;
  readonly dryRun: boolean;
  readonly opener: IssueOpener;
  /** The recent merges into the branch, the last one first. */
  readonly mergedPulls: () => Promise<readonly Pull[]>;
  /** What was read, or `off` if the repository has no issues of its own. */
  readonly unlessIssuesOff: <T>(read: () => Promise<T>) => Promise<T | 'off'>;
  readonly links: () => Promise<Links>;
}

/** One part's share of the report. */
export type Part = Required<Pick<Outcome, 'findings' | 'checked' | 'unverified' | 'lines' | 'details'>>;

export const emptyPart: Part = { findings: [], checked: {}, unverified: [], lines: [], details: {} };
