import { compareVersions, UsageError, versionTags, type Tag, type VersionTag } from '@molecule/gates-core/base';

/** What may stand before the number in a tag, the usual form first. */
export type Stems = readonly [string, ...string[]];

export interface StemmedTag extends VersionTag {
  readonly stem: string;
}

const refusedByGit = /[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|^[-/]|(^|\/)\.|\.lock\//u;

export function stemsOf(prefix: string): Stems {
  const usual = /(^|[^\p{L}\d])v$/u.test(prefix) ? prefix : `${prefix}${/[\p{L}\d]$/u.test(prefix) ? '/' : ''}v`;
  if (refusedByGit.test(usual)) {
    throw new UsageError(`No git tag can begin with "${prefix}". Write the prefix as "app/" or "app-".`);
  }
  return [usual, ...new Set([`${prefix}v`, prefix].filter((stem) => stem !== usual))];
}

/** The versions in every form, highest first: `v2.2.5` and `2.2.6` belong to one line. */
export function versionsAmong(tags: readonly Tag[], stems: Stems): StemmedTag[] {
  return stems
    .flatMap((stem) => versionTags(tags, stem).map((tag) => ({ ...tag, stem })))
    .sort((left, right) => compareVersions(right.version, left.version));
}
