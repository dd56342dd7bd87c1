import { quoted, type Finding, type RuleId } from '@molecule/gates-core/base';

/** Something other than a required check that keeps a pull request from merging. */
export interface Obstacle extends Pick<Finding, 'explanation' | 'fix' | 'url'> {
  readonly kind: keyof typeof ruleOfKind;
  /** `maybe` where it depends on something that the token may not see, and `for-now` where it needs only time. */
  readonly blocks: 'yes' | 'maybe' | 'for-now';
  /** What is said of the pull request, without its subject: "is a draft". */
  readonly words: string;
}

const ruleOfKind = {
  closed: 'pull-not-mergeable',
  draft: 'pull-not-mergeable',
  conflict: 'pull-not-mergeable',
  approvals: 'approvals-missing',
  'changes-requested': 'changes-requested',
  'review-requested': 'review-requested',
  outdated: 'branch-outdated',
  'protected-files': 'protected-file-changed',
  dependencies: 'dependency-open',
  'scoped-check': 'scoped-check-open',
} as const satisfies Record<string, RuleId>;

/** A warning, since the exit code is about the checks alone. */
export function obstacleFinding({ kind, blocks, words, ...rest }: Obstacle, number: number): Finding {
  const message = `#${number} ${words}${blocks === 'maybe' ? ', which may block the merge' : ''}`;
  return { rule: ruleOfKind[kind], severity: 'warning', message, subject: kind, ...rest };
}

/** For what blocks only under a setting of the branch's rule. `undefined` if that setting is known to be off. */
export function underSetting(
  setting: boolean | undefined,
  name: string,
  obstacle: Omit<Obstacle, 'blocks'>,
): Obstacle | undefined {
  if (setting !== undefined) return setting ? { ...obstacle, blocks: 'yes' } : undefined;
  const explanation = `It does if the branch's rule has ${quoted(name)}. Only an administrator's token can read that.`;
  return { ...obstacle, blocks: 'maybe', explanation };
}
