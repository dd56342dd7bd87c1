import { factsIn, unknownIn, type Evidence, type Product } from './fact';
import { forgejoForkedAt, placeVersion } from './releases';
import { resolveRunner, type RunnerChoice, type RunnerProfile } from './runner-profile';
import { serverFacts, type FactName } from './server-facts';

/** What one release of a server does. */
export interface Profile extends Readonly<Record<FactName, boolean>> {
  /** The version as it was given. */
  readonly version: string;
  readonly product: Product;
  /** The product and the version, for a message: `Gitea 1.24.7`. */
  readonly title: string;
  /** The release, `X.Y.Z`, whose facts these are. */
  readonly release: string;
  /** Whether this very release was recorded. */
  readonly evidence: Evidence;
  /** The facts that have only their likelier value here. */
  readonly unknown: readonly FactName[];
  /** The version names no release that we know, so that every fact is a guess. */
  readonly isGuess: boolean;
  readonly skippedJobState: 'success' | 'skipped';
  readonly runner: RunnerProfile;
}

/** The profile for a version, and a note if it is only the nearest one. */
export function resolveProfile(version: string, runner: RunnerChoice = {}): { profile: Profile; note?: string } {
  const placed = placeVersion(version.trim());
  const { product, release, evidence, note, isGuess = false } = placed;
  const known = factsIn(serverFacts, placed, forgejoForkedAt);
  const profile: Profile = {
    ...known,
    version,
    product,
    title: `${product} ${version.replace(/[+~-]gitea-.*/, '')}`,
    release,
    evidence,
    unknown: unknownIn(serverFacts, placed),
    isGuess,
    skippedJobState: known.hasSkippedState ? 'skipped' : 'success',
    runner: resolveRunner(placed, runner),
  };
  return note === undefined ? { profile } : { profile, note };
}
