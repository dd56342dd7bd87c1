import type { Finding } from '../../base/finding';
import { keyOf } from '../../base/finding-key';
import { groupBy } from '../../base/group-by';
import { once } from '../../base/once';
import type { Analysis } from '../analysis/analysis';
import type { Rule } from '../analysis/define-rule';
import type { Proposing } from '../analysis/proposal';
import { judgeOf } from '../audit';
import { auditRules } from '../audit-rules.generated';

/** The audit of one state of a branch. Each rule runs when its findings are first asked for. */
export class Judgement {
  readonly analysis: () => Analysis;

  constructor(analysis: () => Analysis) {
    this.analysis = once(analysis);
  }

  /** Several findings may share a key. */
  countOf(finding: Finding): number {
    const rule = auditRules.find(({ id }) => id === finding.rule);
    const key = keyOf(finding);
    return rule ? this.foundBy(rule).filter((each) => keyOf(each) === key).length : 0;
  }

  /** The wedges, holes and errors that were not there before. */
  harmsSince(before: Judgement): (Finding & Proposing)[] {
    return auditRules.flatMap((rule) => {
      const harms = rule.onlyAdvises ? [] : this.foundBy(rule).filter(isHarm);
      if (harms.length === 0) return [];
      const earlier = groupBy(before.foundBy(rule).filter(isHarm), keyOf);
      return [...groupBy(harms, keyOf)].flatMap(([key, findings]) => findings.slice(earlier.get(key)?.length));
    });
  }

  private foundBy(rule: Rule<never>): readonly (Finding & Proposing)[] {
    return judgeOf(this.analysis())(rule);
  }
}

/** A rule that crashed may have missed a wedge or a hole. */
function isHarm({ kind, severity, doubt }: Finding): boolean {
  return kind !== undefined || severity === 'error' || doubt?.kind === 'rule-failed';
}
