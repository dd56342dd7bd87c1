import { compileGlob } from '../patterns/glob';
import type { Profile } from '../profile/profile';

/** The paths that a rule's protected file patterns match. Case is ignored, and `*` stops at a dot as at a slash. */
export function protectedAmong(paths: readonly string[], patterns: string, profile: Profile): string[] {
  const globs = patterns
    .toLowerCase()
    .split(';')
    .map((pattern) => pattern.trim())
    .filter((pattern) => pattern !== '')
    .map((pattern) => compileGlob(pattern, profile, true, './'))
    .filter((glob) => 'matches' in glob);
  return paths.filter((path) => globs.some((glob) => glob.matches(path.toLowerCase())));
}
