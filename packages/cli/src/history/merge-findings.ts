import { listed, quoted, type Finding } from '@molecule/gates-core/base';
import type { JudgedMerge, MissedCheck } from './merges';

type MergeRule = 'merged-over-failure' | 'merged-unchecked';

const missedKinds: Record<MissedCheck['kind'], { readonly rule: MergeRule; readonly words: string }> = {
  red: { rule: 'merged-over-failure', words: 'had failed' },
  cancelled: { rule: 'merged-over-failure', words: 'was cancelled' },
  'red-overwritten': { rule: 'merged-over-failure', words: 'had failed in one of the workflows that post it' },
  'passed-over-red': { rule: 'merged-over-failure', words: 'passed in spite of the failure of' },
  'skipped-after-red': { rule: 'merged-unchecked', words: 'was skipped after the failure of' },
  'red-then-skipped': { rule: 'merged-unchecked', words: 'had failed and was then skipped by a later run' },
  unfinished: { rule: 'merged-unchecked', words: 'had not finished' },
  'never-posted': { rule: 'merged-unchecked', words: 'was never posted' },
};

export function rulesBrokenBy({ missedChecks }: JudgedMerge): MergeRule[] {
  return [...new Set(missedChecks.map(({ kind }) => missedKinds[kind].rule))];
}

/** One finding for each rule that the merge breaks. */
export function mergeFindings(merge: JudgedMerge): Finding[] {
  const { pull } = merge;
  return rulesBrokenBy(merge).map((rule) => {
    const missedChecks = merge.missedChecks.filter(({ kind }) => missedKinds[kind].rule === rule);
    return {
      rule,
      severity: 'error',
      message: `#${pull.number} was merged into ${pull.base.ref} although ${listed(missedChecks.map(inWords))}`,
      explanation: `This assumes that ${pull.base.ref} required the same checks then as today.`,
      fix: 'review the change, and run `gates audit` to see whether it can happen again without force',
      subject: `#${pull.number}`,
      pattern: missedChecks[0]?.pattern,
      url: pull.html_url || undefined,
    };
  });
}

function inWords(missed: MissedCheck): string {
  const causes = 'failed' in missed ? ` ${listed(missed.failed.map(quoted))}` : '';
  return `${quoted(missed.check)} ${missedKinds[missed.kind].words}${causes}`;
}
