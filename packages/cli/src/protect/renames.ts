import { analyse, contextsOnlyIn, successorsOf, type BranchFacts } from '@molecule/gates-core/audit';
import { patternOf, type PostedContext } from '@molecule/gates-core/model';
import type { Draft, Veto } from './draft';

/** The workflows around a pull request. */
export interface PullFacts {
  readonly number: number;
  /** Where its branch left the target. */
  readonly base: BranchFacts;
  /** The target as it is now. */
  readonly tip: BranchFacts;
}

function postersOf(pattern: string, facts: BranchFacts): readonly PostedContext[] {
  const protection = { protected: true, checksEnabled: true, patterns: [pattern] };
  return analyse({ ...facts, protection }).requirements[0]?.posters ?? [];
}

/** A pull request that is behind its target must not undo what the target has changed since. */
export function vetoIfBehind({ number, base, tip }: PullFacts): Veto {
  return (action, pattern) => {
    const [wasPosted, isPosted] = [base, tip].map((facts) => postersOf(pattern, facts).length > 0);
    if (wasPosted === isPosted || isPosted !== (action === 'remove')) return undefined;
    return `\`${tip.branch}\` has ${isPosted ? 'gained' : 'lost'} that job since #${number} branched from it, so update #${number} first`;
  };
}

/** Moves each pattern whose job the pull request renames to the job's new contexts. */
export function followRenames(draft: Draft, { number, base }: PullFacts): void {
  const [head] = draft.trials();
  if (!head) return;
  const before = analyse(base);
  const [gone, gained] = [contextsOnlyIn(before, head.analysis), contextsOnlyIn(head.analysis, before)];
  for (const pattern of draft.patterns.filter((listed) => head.isDead(listed))) {
    const successors = postersOf(pattern, base).map((old) => successorsOf(old, gone, gained));
    if (successors.length === 0 || successors.some((contexts) => contexts.length === 0)) continue;
    const why = `#${number} renames the job`;
    const steps = successors.flat().map((poster) => ({ pattern: patternOf(poster), why, place: poster.place }));
    draft.add(steps);
    if (steps.every((step) => draft.requires(step.pattern))) draft.remove([{ pattern, why }]);
  }
}
