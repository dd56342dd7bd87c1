/** What the rule in force on a branch asks of commit statuses. */
export interface Protection {
  /** Whether any rule applies to the branch. */
  readonly protected: boolean;
  readonly checksEnabled: boolean;
  readonly patterns: readonly string[];
}

/** The patterns that a merge must meet: none when nothing is required, and `*` for checks with an empty list. */
export function requiredPatterns(protection: Protection): readonly string[] {
  if (!protection.protected || !protection.checksEnabled) return [];
  return protection.patterns.length > 0 ? protection.patterns : ['*'];
}
