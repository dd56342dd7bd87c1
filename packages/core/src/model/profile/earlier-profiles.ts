import { resolveProfile, type Profile } from './profile';
import { compareReleases } from './release-numbers';
import { forgejoForkedAt, knownReleases, recordedVersions } from './releases';

/** The releases from which a server can have been upgraded to this one: one of each line, newest first. */
export function earlierProfiles({ product, release }: Profile): Profile[] {
  const oldest = parseInt(knownReleases.Forgejo.oldest);
  const versions =
    product === 'Gitea'
      ? recordedVersions
      : [forgejoForkedAt, ...Array.from({ length: parseInt(release) - oldest }, (_, index) => `${oldest + index}.0.0`)];
  return versions
    .map((version) => resolveProfile(version).profile)
    .filter((earlier) => compareReleases(earlier.release, release) < 0)
    .reverse();
}
