import type { InvalidPattern } from '@molecule/gates-core/patterns/matcher';
import { compileRegexpGlob } from '@molecule/gates-core/patterns/regexp-glob';

export type Test = (text: string) => boolean;

/** A glob as in `.gitignore`, with `{a,b}`: one without a slash matches at any depth, and a folder covers its files. */
export function compilePathGlob(written: string): Test | InvalidPattern {
  const glob = written.trim().replace(/^\.\//, '/');
  if (glob.startsWith('!')) return { invalid: 'a leading ! takes nothing back here; list the files under "exclude"' };
  const depth = glob.slice(0, -1).includes('/') ? '' : '**/';
  const below = glob.endsWith('/') ? '**' : '{/**,}';
  const body = (depth + glob.replace(/^\//, '')).replace(/(?<=^|[/{,])\*\*\//g, '{**/,}');
  const matcher = compileRegexpGlob(body + below, { inSegments: true, refusesUnclosedBrace: true });
  // `**` stops at a line break, which a file's name may hold.
  return 'invalid' in matcher ? matcher : (path) => matcher.matches(path.replaceAll('\n', ' '));
}
