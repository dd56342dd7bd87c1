import type { Finding } from './finding';

export const ruleLevels = ['off', 'note', 'warning', 'error'] as const;

/** The config's `rules`, by rule id. */
export type RuleLevels = Readonly<Partial<Record<string, (typeof ruleLevels)[number]>>>;

export function withLevels(findings: readonly Finding[], levels: RuleLevels = {}): Finding[] {
  return findings.flatMap((finding): Finding[] => {
    const level = Object.hasOwn(levels, finding.rule) ? levels[finding.rule] : undefined;
    if (level === undefined || finding.rule === 'rule-failed') return [finding];
    if (level === 'off') return [];
    // What a rule could not check is no fault, and what was there before a change does not block it.
    const staysMild = (finding.doubt && finding.rule !== 'undecided') || (finding.preexisting && level === 'error');
    return [staysMild ? finding : { ...finding, severity: level }];
  });
}
