/** The number of a release of an action or a project. */
export interface Version {
  readonly major: number;
  readonly minor: number;
  readonly patch: number;
}

/** Greatest first. */
export const bumps = ['major', 'minor', 'patch'] as const;
export type Bump = (typeof bumps)[number];

export const firstVersion: Version = { major: 1, minor: 0, patch: 0 };

export interface Tag {
  readonly name: string;
  readonly commit: string;
}

export interface VersionTag extends Tag {
  readonly version: Version;
}

/** `X.Y.Z` and nothing else: a pre-release is no version to count from. */
export function parseVersion(text: string): Version | undefined {
  const numbers = text.split('.');
  if (numbers.length !== 3 || !numbers.every((number) => /^(0|[1-9]\d{0,14})$/.test(number))) return undefined;
  const [major = 0, minor = 0, patch = 0] = numbers.map(Number);
  return { major, minor, patch };
}

export function formatVersion({ major, minor, patch }: Version): string {
  return `${major}.${minor}.${patch}`;
}

export function compareVersions(left: Version, right: Version): number {
  return left.major - right.major || left.minor - right.minor || left.patch - right.patch;
}

export function bumped({ major, minor, patch }: Version, bump: Bump): Version {
  if (bump === 'major') return { major: major + 1, minor: 0, patch: 0 };
  return bump === 'minor' ? { major, minor: minor + 1, patch: 0 } : { major, minor, patch: patch + 1 };
}

/** As in `3.4.0+build.7`. It is no part of the version. */
const buildMetadata = /\+[\w.-]+$/;

/** The tags that are `stem` and a version, such as `app/v` and `1.4.0`, highest first. */
export function versionTags(tags: readonly Tag[], stem: string): VersionTag[] {
  return tags
    .flatMap((tag) => {
      const version = tag.name.startsWith(stem)
        ? parseVersion(tag.name.slice(stem.length).replace(buildMetadata, ''))
        : undefined;
      return version ? [{ ...tag, version }] : [];
    })
    .sort((left, right) => compareVersions(right.version, left.version));
}
