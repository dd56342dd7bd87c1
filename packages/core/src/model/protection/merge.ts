import { trimSpace } from '../go-text';
import type { Profile } from '../profile/profile';
import { compilePattern } from './patterns';
import { requiredPatterns, type Protection } from './protection';

export interface PostedStatus {
  readonly context: string;
  readonly state: string;
}

export interface PatternResult<Status extends PostedStatus = PostedStatus> {
  readonly pattern: string;
  /** `missing` when nothing matches, `dropped` when the pattern does not compile. */
  readonly state: 'passed' | 'pending' | 'failed' | 'missing' | 'dropped';
  /** The latest status of each context that matches, oldest first. Up to 1.24.2 only the first one counts. */
  readonly matches: readonly Status[];
  /** Why the pattern does not compile. */
  readonly dropped?: string;
}

export interface MergeDecision<Status extends PostedStatus = PostedStatus> {
  /** Whether the statuses let the pull request merge. */
  readonly allowed: boolean;
  /** One for each required pattern, and one for `*` where Gitea falls back to asking every status to pass. */
  readonly patterns: readonly PatternResult<Status>[];
}

/** Gitea's status check, on the statuses of a pull request's head in the order in which they were posted. */
export function decideMerge<Status extends PostedStatus>(
  protection: Protection,
  statuses: readonly Status[],
  profile: Profile,
): MergeDecision<Status> {
  if (requiredPatterns(protection).length === 0) return { allowed: true, patterns: [] };
  const latest = latestByContext(statuses);
  const results = protection.patterns.map((pattern): PatternResult<Status> => {
    const matcher = compilePattern(pattern, profile);
    if ('invalid' in matcher) return { pattern, state: 'dropped', matches: [], dropped: matcher.invalid };
    const matches = latest.filter(({ context }) => matcher.matches(trimSpace(context)));
    return { pattern, state: worstOf(profile.judgesFirstMatchOnly ? matches.slice(0, 1) : matches, profile), matches };
  });

  const compiled = results.filter(({ state }) => state !== 'dropped');
  if (compiled.length > 0) return { allowed: compiled.every(({ state }) => state === 'passed'), patterns: results };
  if (results.length > 0 && profile.noValidPatternBlocks) return { allowed: false, patterns: results };

  const worst = worstOf(latest, profile);
  // Up to 1.24 a state that Gitea does not know blocks nothing, but it is not enough for a pass either.
  const lacksSuccess = profile.unknownStatePasses && !latest.some(({ state }) => state === 'success');
  const state = worst === 'passed' && lacksSuccess ? 'pending' : worst;
  return { allowed: state === 'passed', patterns: [...results, { pattern: '*', state, matches: latest }] };
}

/** How one state counts towards a merge. */
export function judgeState(state: string, profile: Profile): 'passed' | 'pending' | 'failed' {
  if (state === 'success' || state === 'skipped') return 'passed';
  if (state === 'failure' || state === 'error') return 'failed';
  if (state === 'warning') return profile.warningPasses ? 'passed' : 'failed';
  return state !== 'pending' && profile.unknownStatePasses ? 'passed' : 'pending';
}

function latestByContext<Status extends PostedStatus>(statuses: readonly Status[]): Status[] {
  const latest = new Map<string, Status>();
  for (const status of statuses) {
    const context = trimSpace(status.context);
    latest.delete(context);
    latest.set(context, status);
  }
  return [...latest.values()];
}

function worstOf(statuses: readonly PostedStatus[], profile: Profile): PatternResult['state'] {
  const states = statuses.map(({ state }) => judgeState(state, profile));
  return (['failed', 'pending', 'passed'] as const).find((state) => states.includes(state)) ?? 'missing';
}
