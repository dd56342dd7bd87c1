import type { Finding } from '../../base/finding';
import { keyOf } from '../../base/finding-key';
import { groupBy } from '../../base/group-by';
import { once } from '../../base/once';
import type { Analysis } from '../analysis/analysis';
import type { Proposing } from '../analysis/proposal';
import { judgeAll } from '../audit';

/** The audit of one state of a branch, with all its findings by key. It is made when it is first asked for. */
export class Judgement {
  readonly analysis: () => Analysis;
  private readonly byKey: () => ReadonlyMap<string, readonly (Finding & Proposing)[]>;

  constructor(analysis: () => Analysis) {
    this.analysis = once(analysis);
    this.byKey = once(() => groupBy(judgeAll(this.analysis()), keyOf));
  }

  /** Several findings may share a key. */
  countOf(finding: Finding): number {
    return this.byKey().get(keyOf(finding))?.length ?? 0;
  }

  /** The wedges, holes and errors that were not there before. */
  harmsSince(before: Judgement): (Finding & Proposing)[] {
    return [...this.byKey()].flatMap(([key, findings]) =>
      findings.filter(isHarm).slice(before.byKey().get(key)?.filter(isHarm).length),
    );
  }
}

/** A rule that crashed may have missed a wedge or a hole. */
function isHarm({ kind, severity, doubt }: Finding): boolean {
  return (
    kind !== undefined || severity === 'error' || doubt?.kind === 'rule-failed' || doubt?.kind === 'invalid-condition'
  );
}
