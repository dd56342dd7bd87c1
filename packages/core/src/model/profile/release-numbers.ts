import { oncePerText } from '../../base/once';

/** `X.Y.Z`, `X.Y` or `X.Y.x`, perhaps with a suffix. From Forgejo 7 and Gitea 28 on, `X` alone names a line too. */
export const versionSyntax = /^[vV]?(\d{1,6}\.\d{1,6}(\.\d{1,6}|\.[xX*])?|([7-9]|[1-9]\d)(\.[xX*])?)([-+][\w.+~-]*)?$/;

export interface VersionParts {
  readonly major: number;
  readonly minor?: number;
  readonly patch?: number;
  /** What marks a build that is no release, such as `-rc0`. */
  readonly suffix?: string;
}

/** The numbers that a text starts with. Words after them are allowed, as in `1.24.7 (LTS)`. */
export function splitVersion(text: string): VersionParts | undefined {
  const [, major, minor, patch, suffix] =
    /^v?(\d{1,6})(?:\.(\d{1,6}))?(?:\.(\d{1,6}))?(?!\w)([-+]\S*)?/i.exec(text.trim()) ?? [];
  const numberOf = (digits: string | undefined): number | undefined => (digits ? Number(digits) : undefined);
  return major ? { major: Number(major), minor: numberOf(minor), patch: numberOf(patch), suffix } : undefined;
}

export function isVersion(text: string): boolean {
  return versionSyntax.test(text.trim());
}

/** Compares two releases that are written as `X.Y.Z`. */
export function compareReleases(left: string, right: string): number {
  const others = numbersOf(right);
  const gaps = numbersOf(left).map((number, index) => number - (others[index] ?? 0));
  return gaps.find((gap) => gap !== 0) ?? 0;
}

const numbersOf = oncePerText((release): readonly number[] => release.split('.').map(Number));
