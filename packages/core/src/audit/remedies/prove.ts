import type { Finding } from '../../base/finding';
import type { Remedy } from '../../base/remedy';
import { toTextEdits } from '../../model/edits/text-edits';
import { analyse } from '../analysis/analyse';
import type { Analysis } from '../analysis/analysis';
import type { BranchFacts } from '../analysis/branch-facts';
import type { Proposal, Proposing } from '../analysis/proposal';
import { applyRemedy, readableWorkflows } from './apply-remedy';
import { exposesMore } from './exposure';
import { Judgement } from './judgement';
import { neighbourhoodOf, within } from './neighbourhood';

/** Up to this many jobs and steps, a second audit of the whole branch takes no time worth saving. */
const smallBranch = 150;

/** A report must stay quick, so its proofs are limited. A finding beyond the limits keeps its plain advice. */
const reportLimits = { wholeAudits: 3, parts: 30_000 };

/**
 * Gives the remedies of one branch's findings, each proved when it is asked for. On a large branch, a proof audits
 * only what the remedy can bear on. One that is to be written to the files is then confirmed by a whole audit.
 */
export class Prover {
  private readonly today: Judgement;
  private readonly left: { wholeAudits: number; parts: number };

  constructor(
    private readonly analysis: Analysis,
    private readonly purpose: 'report' | 'write' = 'report',
  ) {
    this.today = new Judgement(() => analysis);
    this.left = purpose === 'report' ? { ...reportLimits } : { wholeAudits: Infinity, parts: Infinity };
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
    const remedy = this.left.parts > 0 ? this.remedyOf(proposal) : undefined;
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

    const compare = (before: Judgement, edited: BranchFacts): (Finding & Proposing)[] | undefined => {
      if ((this.left.parts -= sizeOf(edited)) < 0) return undefined;
      const after = new Judgement(() => analyse(edited));
      if (!narrows && exposesMore(before.analysis(), after.analysis(), files)) return undefined;
      return after.countOf(finding) < before.countOf(finding) ? after.harmsSince(before) : undefined;
    };
    if (sizeOf(facts) <= smallBranch) return compare(this.today, facts);

    const near = neighbourhoodOf(finding, remedy, this.analysis, facts);
    const [old, edited] = [within(this.analysis, near), within(facts, near)];
    const isPart = sizeOf(edited) < sizeOf(facts) / 2;
    const before = isPart ? new Judgement(() => analyse(old)) : undefined;
    if (before?.countOf(finding)) {
      const harms = compare(before, edited);
      if (this.purpose === 'report' || harms?.length !== 0) return harms;
    } else if (near.files.size > 1 && --this.left.wholeAudits < 0) {
      return undefined;
    }
    return compare(this.today, facts);
  }
}

function sizeOf({ workflows: { workflows } }: BranchFacts): number {
  return workflows
    .flatMap(({ jobs }) => jobs)
    .reduce((sum, { steps, legs }) => sum + 1 + steps.length + legs.length, 0);
}

function onlyRequiresMore(proposal: Proposal | undefined): boolean {
  return !!proposal?.safe && !!proposal.add?.length && !proposal.edits && !proposal.remove;
}
