import { UsageError, versionTags, type Tag } from '@molecule/gates-core/base';

const refusedByGit = /[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|^[-/]|(^|\/)\.|\.lock\//u;

/** What may stand before the number in the tags of a prefix, the usual form first. */
export function stemsOf(prefix: string): [string, ...string[]] {
  const usual = /(^|[^\p{L}\d])v$/u.test(prefix) ? prefix : `${prefix}${/[\p{L}\d]$/u.test(prefix) ? '/' : ''}v`;
  if (refusedByGit.test(usual)) {
    throw new UsageError(`No git tag can begin with "${prefix}". Write the prefix as "app/" or "app-".`);
  }
  return [usual, `${prefix}v`, prefix];
}

/** A line of versions goes on in the form that it has. */
export function stemInUse(stems: readonly [string, ...string[]], tags: readonly Tag[]): string {
  return stems.find((stem) => versionTags(tags, stem).length > 0) ?? stems[0];
}
