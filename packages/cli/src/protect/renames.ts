import { analyse, contextsOnlyIn, type BranchFacts } from '@molecule/gates-core/audit';
import { patternOf, type Job, type PostedContext } from '@molecule/gates-core/model';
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
    return `\`${tip.branch}\` has ${isPosted ? 'gained' : 'lost'} that job since #${number} left it, so update #${number} first`;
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

/** The new contexts of the same job. A job is known by its key in its file, else by what it does. */
function successorsOf(
  old: PostedContext,
  gone: readonly PostedContext[],
  gained: readonly PostedContext[],
): PostedContext[] {
  const ofEvent = (posters: readonly PostedContext[]): PostedContext[] =>
    posters.filter(({ event }) => event === old.event);
  const onPulls = gained.filter(({ event }) => event === 'pull_request');
  const candidates = ofEvent(gained).length > 0 ? ofEvent(gained) : onPulls;
  const inSameFile = ({ place }: PostedContext): boolean => place.file === old.place.file;
  const isOnlyJob = (posters: readonly PostedContext[]): boolean => new Set(posters.map(({ job }) => job)).size === 1;
  const work = workOf(old.job);
  const signs: ((poster: PostedContext) => boolean)[] = [
    (poster) => inSameFile(poster) && poster.job.key === old.job.key,
    ({ job }) => work.length > 0 && workOf(job).join('\n') === work.join('\n'),
    ({ job }) => job.key === old.job.key && workOf(job).some((step) => work.includes(step)),
    (poster) =>
      inSameFile(poster) &&
      isOnlyJob(ofEvent(gone).filter(inSameFile)) &&
      workOf(poster.job).includes(work.at(-1) ?? ''),
  ];
  const found = signs.map((sign) => candidates.filter(sign)).find((posters) => posters.length > 0) ?? [];
  // Jobs that do the same work are told apart by their keys, where those have stayed.
  const sameKey = found.filter(({ job }) => job.key === old.job.key);
  return sameKey.length > 0 ? sameKey : found;
}

function workOf({ uses, steps }: Job): string[] {
  const work = [uses?.text, ...steps.map((step) => step.run?.trim() ?? step.uses?.split('@')[0])];
  return work.filter((text): text is string => !!text && !text.endsWith('/checkout'));
}
