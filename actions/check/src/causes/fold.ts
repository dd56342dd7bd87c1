import { cataloguedRule, uniqueBy, type Finding, type RuleLevels } from '@molecule/gates-core/base';
import type { Edits } from './edits';
import { breaksNeeds, depthOf, explains, losesPattern } from './explains';

interface Mistake {
  readonly cause: Finding;
  readonly effects: Finding[];
}

/** One finding for each mistake, with the others that it brings about as its `consequences`. */
export function foldIntoCauses(findings: readonly Finding[], edits: Edits | undefined): Finding[] {
  // A match of the user's own rules has no other cause than its line, and there can be very many.
  const ours = findings.filter(({ rule, severity }) => cataloguedRule(rule) && severity !== 'note');
  const byDepth = (a: Finding, b: Finding): number =>
    weightOf(b) - weightOf(a) ||
    depthOf(a, edits) - depthOf(b, edits) ||
    // A job that leaves a summary takes its needs with it, and the audit lists those first.
    (a.rule === 'summary-job-incomplete' ? ours.indexOf(b) - ours.indexOf(a) : 0);
  const mistakes: Mistake[] = [];
  for (const finding of ours.toSorted(byDepth)) {
    const known = mistakes.find((mistake) => accountsFor(mistake, finding, edits));
    if (known) known.effects.push(finding);
    else if (weightOf(finding) > 0) mistakes.push({ cause: finding, effects: [] });
  }

  const folded = new Set(mistakes.flatMap(({ effects }) => effects));
  const told = new Map(mistakes.map((mistake) => [mistake.cause, withConsequences(mistake)]));
  return findings.filter((finding) => !folded.has(finding)).map((finding) => told.get(finding) ?? finding);
}

/** A need that names no job may only be a warning. Where the change's errors come from it, it is the error. */
export function withBrokenNeedsRaised(
  findings: readonly Finding[],
  edits: Edits | undefined,
  levels: RuleLevels = {},
): Finding[] {
  const errors = findings.filter(({ severity }) => severity === 'error');
  const isCause = (finding: Finding): boolean =>
    breaksNeeds(finding) &&
    !levels[finding.rule] &&
    !!edits?.hadSoundNeeds(finding) &&
    errors.some((error) => error.kind && explains(finding, error, edits));
  return findings.map((finding) => (isCause(finding) ? { ...finding, severity: 'error' } : finding));
}

/** Causes are taken in this order, so an error is never put under something that does not block. */
function weightOf({ severity, preexisting }: Finding): number {
  return severity === 'error' ? 2 : Number(preexisting ?? false);
}

function accountsFor({ cause, effects }: Mistake, finding: Finding, edits: Edits | undefined): boolean {
  if (finding.preexisting && !cause.preexisting) return false;
  return [cause, ...effects].some((each) => explains(each, finding, edits));
}

function withConsequences({ cause, effects }: Mistake): Finding {
  if (effects.length === 0) return cause;
  // Several gates say, each in its words, that a pattern is no longer met.
  const told = uniqueBy(effects, (effect) => (losesPattern(effect) ? (effect.pattern ?? effect) : effect));
  const consequences = told.map(({ rule, message, file, line, job, pattern }) => ({
    rule,
    // The same fault, told for another pattern, has the same words.
    message:
      message === cause.message && pattern !== undefined ? `the same is true for the required "${pattern}"` : message,
    file,
    line,
    job,
    pattern,
  }));
  return { ...cause, consequences };
}
