import { bumps, type Bump } from '@molecule/gates-core/base';
import type { Merge } from './merges';

export const skipMarker = '[skip-release]';

/** The title counts too, since a rebase leaves it out of the message. */
export function asksToSkip({ commit, pull }: Pick<Merge, 'commit' | 'pull'>): boolean {
  return [commit.message, pull?.title].some((text) => text?.toLowerCase().includes(skipMarker));
}

export interface ChosenBump {
  readonly bump: Bump;
  /** The number of the pull request whose label decided. */
  readonly labelledPull?: number;
}

/**
 * `undefined` if no merge calls for a release. A skipped merge calls for none, but its change goes out with the next,
 * and so its label counts. `matters` costs requests, and is asked no more than it must be.
 */
export async function chooseBump(
  merges: readonly Merge[],
  matters: (merge: Merge) => Promise<boolean>,
): Promise<ChosenBump | undefined> {
  const firstThatMatters = async (candidates: readonly Merge[]): Promise<Merge | undefined> => {
    for (const merge of candidates) if (await matters(merge)) return merge;
    return undefined;
  };
  if (!(await firstThatMatters(merges.filter((merge) => merge.isOnBranch && !asksToSkip(merge))))) return undefined;
  for (const bump of bumps.filter((size) => size !== 'patch')) {
    const labelled = await firstThatMatters(merges.filter((merge) => hasLabel(merge, `release:${bump}`)));
    if (labelled) return { bump, labelledPull: labelled.pull?.number };
  }
  return { bump: 'patch' };
}

function hasLabel({ pull }: Merge, label: string): boolean {
  return pull?.labels.some(({ name }) => name.replace(/\s/g, '').toLowerCase() === label) ?? false;
}
