import type { Finding } from '../../base/finding';
import { keyOf } from '../../base/finding-key';
import { groupBy } from '../../base/group-by';
import { once } from '../../base/once';
import type { Remedy } from '../../base/remedy';
import { toTextEdits } from '../../model/edits/text-edits';
import { analyse } from '../analysis/analyse';
import type { Analysis } from '../analysis/analysis';
import type { Proposal, Proposing } from '../analysis/proposal';
import { judgeAll } from '../audit';
import { applyRemedy, readableWorkflows } from './apply-remedy';
import { exposesMore } from './sensitive-jobs';

/** Gives the remedies of one branch's findings, each proved when it is asked for. */
export class Prover {
  private readonly before: () => ReadonlyMap<string, readonly Finding[]>;

  constructor(private readonly analysis: Analysis) {
    this.before = once(() => groupBy(judgeAll(analysis), keyOf));
  }

  /** The proposals that hold, the best first. */
  *remediesOf(finding: Finding & Proposing, isWanted: (proposal: Proposal) => boolean = () => true): Generator<Remedy> {
    for (const proposal of finding.propose?.() ?? []) {
      const remedy = proposal && isWanted(proposal) && this.remedyOf(proposal);
      if (remedy && this.holds(remedy, proposal, finding)) yield remedy;
    }
  }

  private remedyOf({ title, safe, edits: changes = [], add = [], remove = [] }: Proposal): Remedy | undefined {
    const edits = toTextEdits(changes, this.analysis.profile);
    // A called workflow of another repository may have the path of one of ours.
    const isOurs = changes.every((change) =>
      readableWorkflows(this.analysis).some(
        ({ source }) => source.file === change?.source.file && source.original === change.source.original,
      ),
    );
    if (!edits || !isOurs) return undefined;
    const { patterns: listed = [], checksEnabled } = this.analysis.protection ?? {};
    const patterns = {
      add: [...new Set(add)].filter((pattern) => !checksEnabled || !listed.includes(pattern)),
      remove: [...new Set(remove)].filter((pattern) => listed.includes(pattern) && !add.includes(pattern)),
    };
    const changesPatterns = patterns.add.length + patterns.remove.length > 0;
    if (edits.length === 0 && !changesPatterns) return undefined;
    return { title, safe, ...(edits.length > 0 && { edits }), ...(changesPatterns && { patterns }) };
  }

  /** The finding is gone, nothing new is wrong, and nothing that ships or has secrets runs more often. */
  private holds(remedy: Remedy, { narrows }: Proposal, finding: Finding): boolean {
    const facts = applyRemedy(this.analysis, remedy);
    if (!facts || (remedy.patterns && facts.protection?.patterns.length === 0)) return false;
    const files = new Set(remedy.edits?.map(({ file }) => file));
    if (facts.workflows.ignored.some(({ file }) => files.has(file))) return false;

    const analysis = analyse(facts);
    const after = groupBy(judgeAll(analysis), keyOf);
    const earlier = (key: string): readonly Finding[] => this.before().get(key) ?? [];
    const countOf = (findings: readonly Finding[] = []): number => findings.filter(isHarm).length;
    const own = keyOf(finding);
    return (
      (after.get(own)?.length ?? 0) < earlier(own).length &&
      [...after].every(([key, findings]) => countOf(findings) <= countOf(earlier(key))) &&
      (!!narrows || !exposesMore(this.analysis, analysis, files))
    );
  }
}

/** A rule that crashed may have missed a wedge or a hole. */
function isHarm({ kind, severity, doubt }: Finding): boolean {
  return (
    kind !== undefined || severity === 'error' || doubt?.kind === 'rule-failed' || doubt?.kind === 'invalid-condition'
  );
}
