import type { Analysis, BranchFacts } from '@molecule/gates-core/audit';
import type { Finding } from '@molecule/gates-core/base';
import type { Protection } from '@molecule/gates-core/protection';
import { followDirectives } from './directives';
import { Draft, type Declined } from './draft';
import { proposeOwnChecks } from './own-checks';
import { followRemedies } from './remedies';
import { followRenames, vetoIfBehind, type PullFacts } from './renames';
import { Trial } from './trial';

export interface PlanRequest {
  /** Every branch that the rule covers. With `pull`, the first has the workflows that run for that pull request. */
  readonly branches: readonly BranchFacts[];
  /** What the rule holds today. Without it there is no rule. */
  readonly protection?: Protection;
  readonly prune?: boolean;
  readonly pull?: PullFacts;
}

export interface Plan {
  readonly before: Protection;
  /** It equals `before` if there is nothing to do, or if nothing can be done safely. */
  readonly after: Protection;
  /** Why each pattern is added or removed. */
  readonly reasons: ReadonlyMap<string, string>;
  readonly declined: readonly Declined[];
  /** The patterns that nothing can post, and that stay only because `prune` is off. */
  readonly prunable: readonly string[];
  /** The wedges that keep the checks from being switched on. */
  readonly blockers: readonly Finding[];
  /** Each branch under the planned list. */
  readonly analyses: readonly Analysis[];
}

const noRule: Protection = { protected: false, checksEnabled: false, patterns: [] };

/** A remedy can uncover the next fault, but no real chain is this long. */
const mostPasses = 10;

/** Works out the required patterns of one protection rule. It reads and writes nothing, and never adds a wedge. */
export function planProtection({ branches, protection: before = noRule, prune = false, pull }: PlanRequest): Plan {
  const veto = pull && vetoIfBehind(pull);
  const draft = new Draft(branches, before, veto);
  if (pull) followRenames(draft, pull);
  // This comes first, because a job with a directive would otherwise be the only one that is required.
  if (before.patterns.length === 0 ? !before.checksEnabled : prune && isAllDead(draft)) proposeOwnChecks(draft);
  for (let pass = 0, last; pass < mostPasses && last !== draft.patterns; pass++) {
    last = draft.patterns;
    followDirectives(draft);
    if (before.checksEnabled || draft.patterns.length > 0) followRemedies(draft, prune);
    if (prune) dropDeadPatterns(draft);
  }

  const today = branches.map((facts) => new Trial(facts, before));
  const blockers = before.checksEnabled
    ? []
    : draft.trials().flatMap((trial, index) => trial.beyond(today[index] ?? trial, 'wedge'));
  const isUnchanged = blockers.length > 0 || draft.patterns.length === 0;
  return {
    before,
    after: isUnchanged ? before : { protected: true, checksEnabled: true, patterns: draft.patterns },
    reasons: draft.reasons,
    declined: [...draft.declined.values()],
    prunable: prune ? [] : deadPatterns(draft).filter((pattern) => !veto?.('remove', pattern)),
    blockers,
    analyses: (isUnchanged ? today : draft.trials()).map(({ analysis }) => analysis),
  };
}

function deadPatterns(draft: Draft): string[] {
  return draft.patterns.filter((pattern) => draft.trials().every((trial) => trial.isDead(pattern)));
}

/** If no pattern would be left, the repository's own checks take their place. */
function isAllDead(draft: Draft): boolean {
  return deadPatterns(draft).length === draft.patterns.length;
}

function dropDeadPatterns(draft: Draft): void {
  draft.remove(deadPatterns(draft).map((pattern) => ({ pattern, why: 'nothing can post it' })));
}

export function isSameProtection(a: Protection, b: Protection): boolean {
  return (
    JSON.stringify([a.protected, a.checksEnabled, a.patterns]) ===
    JSON.stringify([b.protected, b.checksEnabled, b.patterns])
  );
}

export function changesOf({ before, after }: Plan): { added: string[]; removed: string[] } {
  return {
    added: after.patterns.filter((pattern) => !before.patterns.includes(pattern)),
    removed: before.patterns.filter((pattern) => !after.patterns.includes(pattern)),
  };
}
