import { bumps, type Bump } from '@molecule/gates-core/base';
import type { Pull } from '@molecule/gates-core/gitea';
import type { Merge } from './merges';

export const skipMarker = '[skip-release]';

/** The title counts too, since a rebase leaves it out of the message. */
export function asksToSkip({ commit, pulls: [pull] }: Pick<Merge, 'commit' | 'pulls'>): boolean {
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
    const labelled = await firstThatMatters(merges.filter((merge) => labelledPull(merge, bump)));
    if (labelled) return { bump, labelledPull: labelledPull(labelled, bump)?.number };
  }
  return { bump: 'patch' };
}

function labelledPull({ pulls }: Merge, bump: Bump): Pull | undefined {
  return pulls.find(({ labels }) =>
    labels.some(({ name }) => name.replace(/\s/g, '').toLowerCase() === `release:${bump}`),
  );
}
