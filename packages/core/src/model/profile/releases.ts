import type { Evidence, Product, ProductRelease } from './fact';
import { compareReleases, splitVersion, type VersionParts } from './release-numbers';

/** The newest recorded release. It is the one to judge for when nothing names a release. */
export const newestVersion = '1.27.0';

/** The servers that the model is tested against, oldest first. */
export const recordedVersions: readonly string[] = [
  '1.22.6',
  '1.23.8',
  '1.24.7',
  '1.25.4',
  '1.26.3',
  '1.27.0',
  '1.28.0-dev',
];

/** The recorded set-ups come from this release in place of 1.25.4. */
const alsoRecorded = '1.25.5';

/** The releases that we know, from a recording or from their source. */
export const knownReleases: Readonly<Record<Product, { readonly oldest: string; readonly newest: string }>> = {
  Gitea: { oldest: '1.22.0', newest: '28.4.0' },
  Forgejo: { oldest: '7.0.0', newest: '16.0.3' },
};

/** The release of Gitea whose behaviour Forgejo has, where no fact says otherwise. */
export const forgejoForkedAt = '1.22.0';

/** The builds that called themselves 1.28 came after 1.27.0. The one that was recorded behaves as this release. */
const releaseOfBuild128 = '1.27.1';

/** Stands for the last patch release of a line, whichever that is. */
const lastPatch = 99;

export interface PlacedVersion extends ProductRelease {
  readonly evidence: Evidence;
  /** Why `release` is only the nearest one. */
  readonly note?: string;
  /** The version names no line that we know, so that any release may be meant. */
  readonly isGuess?: boolean;
}

/** The product and the release whose facts stand for a version. */
export function placeVersion(version: string): PlacedVersion {
  const parts = splitVersion(version);
  const placed = parts && (isForgejo(version, parts) ? placeForgejo(version, parts) : placeGitea(version, parts));
  if (placed) return { ...placed, evidence: !placed.note && isRecorded(placed) ? 'recorded' : 'read' };
  const note = `the version "${version}" names no release that we know, so what depends on the release is a guess`;
  return { product: 'Gitea', release: newestVersion, evidence: 'read', note, isGuess: true };
}

type Placed = Omit<PlacedVersion, 'evidence'>;

function isRecorded({ product, release }: ProductRelease): boolean {
  return product === 'Gitea' && [...recordedVersions, alsoRecorded].includes(release);
}

/** Forgejo calls itself `15.0.1+gitea-1.22.0`. Gitea never had the numbers 7 to 20. */
function isForgejo(version: string, { major }: VersionParts): boolean {
  return /[+~-]gitea-\d/.test(version) || (major >= 7 && major <= 20);
}

function placeForgejo(version: string, { major, minor = 0, patch = lastPatch, suffix }: VersionParts): Placed {
  const release = `${major}.${minor}.${patch}`;
  const { oldest, newest } = knownReleases.Forgejo;
  if (compareReleases(release, oldest) < 0) {
    return nearest('Forgejo', oldest, `Forgejo ${version} is older than any known release`);
  }
  if (major > parseInt(newest)) return nearest('Forgejo', newest, `Forgejo ${version} is newer than any known release`);
  const isBuild = suffix?.startsWith('-') && !suffix.startsWith('-gitea-');
  if (isBuild) return nearest('Forgejo', release, `Forgejo ${version} is not a released version`);
  return { product: 'Forgejo', release };
}

function placeGitea(version: string, parts: VersionParts): Placed | undefined {
  const { major, minor, patch, suffix } = parts;
  if (major >= 21 && major <= 27) {
    // Gitea Enterprise 24.7.0 is built on 1.24.7. Gitea's own numbers jump from 1.27 to 28.
    const { release } = placeRelease(version, { major: 1, minor: major, patch: minor });
    return nearest(
      'Gitea',
      release,
      `${version} is assumed to be Gitea Enterprise, which is built on Gitea 1.${major}`,
    );
  }
  if (major === 1 && minor === 28) {
    if (suffix) return nearest('Gitea', releaseOfBuild128, `Gitea ${version} is not a released version`);
    return nearest('Gitea', `28.${patch ?? 0}.0`, 'there is no Gitea 1.28: the release after 1.27 is called 28');
  }
  const namesLine = major <= 1 ? minor !== undefined && (major === 0 || minor < 28) : major >= 28 && major < 100;
  return namesLine ? placeRelease(version, parts) : undefined;
}

function placeRelease(version: string, { major, minor, patch, suffix }: VersionParts): Placed {
  const { oldest, newest } = knownReleases.Gitea;
  const line = minor === undefined ? `${major}.` : `${major}.${minor}.`;
  const latestOfLine = [...recordedVersions, newest].find((known) => known.startsWith(line));
  const release = (patch === undefined && latestOfLine) || `${major}.${minor ?? 0}.${patch ?? 0}`;
  if (compareReleases(release, oldest) < 0) {
    return nearest('Gitea', oldest, `Gitea ${version} is older than any known release`);
  }
  if (compareReleases(release, newest) > 0) {
    // The release stays as it is, since some facts say what later releases probably do.
    return { ...nearest('Gitea', newest, `Gitea ${version} is newer than any known release`), release };
  }
  if (suffix) return nearest('Gitea', release, `Gitea ${version} is not a released version`);
  return { product: 'Gitea', release };
}

function nearest(product: Product, release: string, why: string): Placed {
  return { product, release, note: `${why}; using the nearest profile, that of ${product} ${release}` };
}
