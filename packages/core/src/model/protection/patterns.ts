import { compileGlob } from '../patterns/glob';
import type { InvalidPattern, Matcher } from '../patterns/matcher';
import type { Profile } from '../profile/profile';

export type { InvalidPattern, Matcher };

/** A required pattern as a release reads it. Gitea drops one that does not compile, and never falls back to equality. */
export function compilePattern(pattern: string, profile: Profile): Matcher | InvalidPattern {
  return compileGlob(pattern, profile, false);
}

/** The pattern that matches this context and nothing else, on every release. */
export function escapePattern(context: string): string {
  return context.replace(/[*?\\[\]{}]/g, '\\$&');
}
