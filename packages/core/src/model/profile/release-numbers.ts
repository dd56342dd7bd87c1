export const versionSyntax = /^[vV]?(\d{1,6}\.\d{1,6})(\.\d{1,6})?([-+][\w.+~-]*)?$/;

interface VersionParts {
  /** `X.Y` */
  readonly line: string;
  /** `.Z` */
  readonly patch?: string;
  /** What follows the numbers, such as `-rc0`. */
  readonly suffix?: string;
}

export function splitVersion(text: string): VersionParts | undefined {
  const [, line, patch, suffix] = versionSyntax.exec(text.trim()) ?? [];
  return line === undefined ? undefined : { line, patch, suffix };
}

export function isVersion(text: string): boolean {
  return splitVersion(text) !== undefined;
}

/** Compares two releases that are written as `X.Y.Z`. */
export function compareReleases(left: string, right: string): number {
  const others = right.split('.').map(Number);
  const gaps = left.split('.').map((part, index) => Number(part) - (others[index] ?? 0));
  return gaps.find((gap) => gap !== 0) ?? 0;
}
