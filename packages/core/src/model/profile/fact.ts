import { compareReleases } from './release-numbers';

export type Product = 'Gitea' | 'Forgejo';

/** Some releases: from one (inclusive) and before another. */
export interface Span {
  readonly from?: string;
  readonly before?: string;
}

/** `recorded`: seen on real servers. `read`: taken from source code or release notes. */
export type Evidence = 'recorded' | 'read';

/** One difference between releases. Its own `from` and `before` are releases of Gitea, or of Gitea's runner. */
export interface Fact extends Span {
  /** For a fact that holds in no release of Gitea. */
  readonly gitea?: false;
  /** Where it holds in Forgejo, which was only read. Unset, Forgejo is as it was when it left Gitea. */
  readonly forgejo?: boolean | readonly Span[];
  /** The releases for which no source tells. There the fact has its likelier value, and the audit tries both. */
  readonly unknown?: { readonly gitea?: Span; readonly forgejo?: Span };
  readonly evidence: Evidence;
  readonly about: string;
}

export type Facts = Readonly<Record<string, Fact>>;

/** One release of a server or a runner. */
export interface ProductRelease {
  readonly product: Product;
  /** `X.Y.Z` */
  readonly release: string;
}

function isWithin(release: string, { from, before }: Span): boolean {
  return (
    (from === undefined || compareReleases(release, from) >= 0) &&
    (before === undefined || compareReleases(release, before) < 0)
  );
}

/** Where a fact holds in Forgejo. `forkedAt` is the release of Gitea, or of its runner, that Forgejo's started from. */
export function forgejoSpans(fact: Fact, forkedAt: string): readonly Span[] {
  const spans = fact.forgejo ?? (fact.gitea !== false && isWithin(forkedAt, fact));
  if (typeof spans !== 'boolean') return spans;
  return spans ? [{}] : [];
}

export function giteaSpans({ gitea, from, before }: Fact): readonly Span[] {
  return gitea === false ? [] : [{ from, before }];
}

/** Whether each fact holds in a release. */
export function factsIn<Of extends Facts>(
  facts: Of,
  { product, release }: ProductRelease,
  forkedAt: string,
): Record<keyof Of, boolean> {
  const holding = Object.entries(facts).map(([name, fact]) => {
    const spans = product === 'Gitea' ? giteaSpans(fact) : forgejoSpans(fact, forkedAt);
    return [name, spans.some((span) => isWithin(release, span))];
  });
  return Object.fromEntries(holding) as Record<keyof Of, boolean>;
}

/** The facts of which no source tells whether they hold in a release. */
export function unknownIn<Of extends Facts>(facts: Of, { product, release }: ProductRelease): (keyof Of & string)[] {
  return Object.entries(facts).flatMap(([name, { unknown }]) => {
    const span = product === 'Gitea' ? unknown?.gitea : unknown?.forgejo;
    return span && isWithin(release, span) ? [name] : [];
  });
}
