import { compareReleases } from './release-numbers';

/** Some releases: from one (inclusive) and before another. */
export interface Span {
  readonly from?: string;
  readonly before?: string;
}

/** `recorded`: seen on real servers. `read`: taken from source code or release notes. */
export type Evidence = 'recorded' | 'read';

/** One difference between releases, with the releases in which it holds. */
export interface Fact extends Span {
  readonly evidence: Evidence;
  readonly about: string;
}

export type Facts = Readonly<Record<string, Fact>>;

export function isWithin(release: string, { from, before }: Span): boolean {
  return (
    (from === undefined || compareReleases(release, from) >= 0) &&
    (before === undefined || compareReleases(release, before) < 0)
  );
}

/** Whether each fact holds in a release. */
export function factsIn<Of extends Facts>(facts: Of, release: string): Record<keyof Of, boolean> {
  const holding = Object.entries(facts).map(([name, fact]) => [name, isWithin(release, fact)]);
  return Object.fromEntries(holding) as Record<keyof Of, boolean>;
}
