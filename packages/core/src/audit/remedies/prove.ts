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
import { exposesMore } from './exposure';

/** Gives the remedies of one branch's findings, each proved when it is asked for. */
export class Prover {
  private readonly before: () => ReadonlyMap<string, readonly Finding[]>;

  constructor(private readonly analysis: Analysis) {
    this.before = once(() => groupBy(judgeAll(analysis), keyOf));
  }

  /** The proposals that hold, the best first. */
  *remediesOf(finding: Finding & Proposing): Generator<Remedy> {
    let hasOne = false;
    for (const proposal of finding.propose?.() ?? []) {
      const remedy = proposal && !(hasOne && proposal.fallback) && this.prove(proposal, finding);
      if (!remedy) continue;
      hasOne = true;
      yield remedy;
    }
  }

  /** The first that holds, of the safe ones unless `unsafe` is set. */
  bestOf(finding: Finding & Proposing, unsafe: boolean): Remedy | undefined {
    if (!unsafe && !finding.propose?.().some((proposal) => proposal?.safe)) return undefined;
    for (const remedy of this.remediesOf(finding)) if (unsafe || remedy.safe) return remedy;
    return undefined;
  }

  /** A job that starts to run may need a pattern of its own, so a proposal gets a second try with such patterns. */
  private prove(proposal: Proposal, finding: Finding, mayGrow = true): Remedy | undefined {
    const remedy = this.remedyOf(proposal);
    const added = remedy && this.harmsAfter(remedy, proposal, finding);
    if (!added || added.length === 0) return added && remedy;

    const extras = mayGrow ? added.flatMap(({ propose }) => propose?.().find(onlyRequiresMore) ?? []) : [];
    if (extras.length < added.length) return undefined;
    const parts = [proposal, ...extras];
    const title = [...new Set(parts.map((part) => part.title))].join(', and ');
    return this.prove({ ...proposal, title, add: parts.flatMap(({ add = [] }) => add) }, finding, false);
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

  /** What is newly wrong after a remedy; `undefined` if the finding stays, or a deploy or a job with secrets runs more often. */
  private harmsAfter(remedy: Remedy, { narrows }: Proposal, finding: Finding): (Finding & Proposing)[] | undefined {
    const facts = applyRemedy(this.analysis, remedy);
    if (!facts || (remedy.patterns && facts.protection?.patterns.length === 0)) return undefined;
    const files = new Set(remedy.edits?.map(({ file }) => file));
    if (facts.workflows.ignored.some(({ file }) => files.has(file))) return undefined;

    const analysis = analyse(facts);
    const after = groupBy(judgeAll(analysis), keyOf);
    const earlier = (key: string): readonly Finding[] => this.before().get(key) ?? [];
    const own = keyOf(finding);
    if ((after.get(own)?.length ?? 0) >= earlier(own).length) return undefined;
    if (!narrows && exposesMore(this.analysis, analysis, files)) return undefined;
    return [...after].flatMap(([key, findings]) => findings.filter(isHarm).slice(earlier(key).filter(isHarm).length));
  }
}

function onlyRequiresMore(proposal: Proposal | undefined): boolean {
  return !!proposal?.safe && !!proposal.add?.length && !proposal.edits && !proposal.remove;
}

/** A rule that crashed may have missed a wedge or a hole. */
function isHarm({ kind, severity, doubt }: Finding): boolean {
  return (
    kind !== undefined || severity === 'error' || doubt?.kind === 'rule-failed' || doubt?.kind === 'invalid-condition'
  );
}
