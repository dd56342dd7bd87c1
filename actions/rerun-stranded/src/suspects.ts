import { uniqueBy } from '@molecule/gates-core/base';
import {
  jobAddressOf,
  listLatestStatuses,
  resultOf,
  type JobAddress,
  type Repo,
  type Status,
} from '@molecule/gates-core/gitea';
import type { Profile } from '@molecule/gates-core/profile';
import { decideMerge, requiredPatterns } from '@molecule/gates-core/protection';
import type { Target } from './targets';

/** A required status that a run posted, and that is pending or tells of a cancelled job. */
export interface Suspect extends Status {
  readonly address: JobAddress;
}

/** The job that the status links to, if Actions itself may have posted it. */
export function ownAddressOf(status: Status, repo: Repo): JobAddress | undefined {
  return status.creator === undefined ? jobAddressOf(status, repo) : undefined;
}

export async function readSuspects(repo: Repo, profile: Profile, target: Target): Promise<Suspect[]> {
  const protection = await target.protection();
  if (requiredPatterns(protection).length === 0) return [];

  const matches = (context: string): boolean =>
    decideMerge(protection, [{ context, state: 'pending' }], profile).patterns.some((each) => each.matches.length > 0);
  // Most rules name only `(pull_request)`. On the branch itself the same job posts as `(push)`.
  const isRequired = (context: string): boolean =>
    target.pull
      ? matches(context)
      : context.endsWith('(push)') && (matches(context) || matches(context.replace(/\(push\)$/, '(pull_request)')));

  return uniqueBy(await listLatestStatuses(repo, target.sha), ({ id }) => id).flatMap((status) => {
    const address = ownAddressOf(status, repo);
    const hasNoResult = status.state === 'pending' || resultOf(status) === 'cancelled';
    return address && hasNoResult && isRequired(status.context) ? [{ ...status, address }] : [];
  });
}
