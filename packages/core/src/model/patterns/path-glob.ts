import { UsageError } from '../../base/errors';
import type { InvalidPattern } from './matcher';
import { compileRegexpGlob } from './regexp-glob';

/** Of a file's path from the root of its repository. */
export type PathTest = (path: string) => boolean;

const special = /[*?[{\\]/;

/**
 * A file, a folder or a glob in a gate's own settings, as `docs/paths.md` describes them. It starts at the root;
 * with `namesAtAnyDepth`, one without a slash starts in any folder.
 */
export function compilePathGlob(written: string, { namesAtAnyDepth = false } = {}): PathTest | InvalidPattern {
  const given = written.trim();
  const glob = given.replace(/^\.?\/|^\.$/, '');
  if (glob === '') return () => true;
  const isFolder = glob.endsWith('/');
  // `pages/[id].ts` is a file's name as well as a glob.
  const isNamed: PathTest = (path) => (isFolder ? path.startsWith(glob) : `${path}/`.startsWith(`${glob}/`));
  const floats = namesAtAnyDepth && glob === given && !glob.slice(0, -1).includes('/');
  if (!floats && !special.test(glob)) return isNamed;

  const body = (floats ? `**/${glob}` : glob).replace(/(?<=^|[/{,])\*\*\//g, '{**/,}');
  const matcher = compileRegexpGlob(body + (isFolder ? '**' : '{/**,}'), {
    inSegments: true,
    refusesUnclosedBrace: true,
  });
  // `**` stops at a line break, which a file's name may hold.
  return 'invalid' in matcher ? matcher : (path) => isNamed(path) || matcher.matches(path.replaceAll('\n', ' '));
}

/** The input `paths`: `!` excludes, and the last entry that matches decides. If all entries exclude, every other path matches. */
export function selectPaths(entries: readonly string[]): PathTest {
  const rules = entries.map((entry) => {
    const written = entry.trim();
    const matches = compilePathGlob(written.replace(/^!/, ''));
    if ('invalid' in matches) throw new UsageError(`"${written}" in paths is not a valid glob: ${matches.invalid}.`);
    return { matches, selects: !written.startsWith('!') };
  });
  const byDefault = rules.every(({ selects }) => !selects);
  return (path) => rules.findLast(({ matches }) => matches(path))?.selects ?? byDefault;
}

/** The part of a path before its first name with a wildcard: all that it matches is there. */
export function fixedStartOf(glob: string): string {
  const names = glob.split('/');
  const open = names.findIndex((name) => special.test(name));
  return names.slice(0, open < 0 ? undefined : open).join('/');
}
