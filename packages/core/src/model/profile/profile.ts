import { factsIn } from './fact';
import { compareReleases } from './release-numbers';
import { nearestRelease, newestVersion } from './releases';
import { resolveRunner, type RunnerChoice, type RunnerProfile } from './runner-profile';
import { serverFacts, type FactName } from './server-facts';

/** What one release of a server does. */
export interface Profile extends Readonly<Record<FactName, boolean>> {
  /** The version as it was given. */
  readonly version: string;
  /** The product's name, for a message: `Gitea`. */
  readonly product: string;
  /** The product and the version, for a message: `Gitea 1.24.7`. */
  readonly title: string;
  /** The release, `X.Y.Z`, whose facts these are. */
  readonly release: string;
  readonly skippedJobState: 'success' | 'skipped';
  readonly runner: RunnerProfile;
}

/** The profile for a version, and a note if it is only the nearest one. */
export function resolveProfile(version: string, runner: RunnerChoice = {}): { profile: Profile; note?: string } {
  const { release, doubt } = nearestRelease(version.trim());
  const known = factsIn(serverFacts, release);
  const profile: Profile = {
    ...known,
    version,
    product: 'Gitea',
    title: `Gitea ${version}`,
    release,
    skippedJobState: known.hasSkippedState ? 'skipped' : 'success',
    runner: resolveRunner(release, runner),
  };
  if (doubt === undefined) return { profile };
  const nearest = compareReleases(release, newestVersion) > 0 ? newestVersion : release;
  return { profile, note: `${doubt}; using the nearest profile, that of Gitea ${nearest}` };
}
