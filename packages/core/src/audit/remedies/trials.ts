import type { Finding } from '../../base/finding';
import type { Remedy } from '../../base/remedy';
import { analyse } from '../analysis/analyse';
import type { Analysis } from '../analysis/analysis';
import { commandsPlayedIn } from '../analysis/blocking-scripts';
import type { BranchFacts } from '../analysis/branch-facts';
import type { Proposing } from '../analysis/proposal';
import { partsOf } from '../analysis/workflow-size';
import { applyRemedy } from './apply-remedy';
import { exposesMore } from './exposure';
import { Judgement } from './judgement';
import { neighbourhoodOf, within } from './neighbourhood';

/** Up to this many jobs and steps, a second audit of the whole branch takes no time worth saving. */
const smallBranch = 150;

/** A report must stay quick, so its proofs are limited. A finding beyond the limits keeps its plain advice. */
const reportLimits = { wholeAudits: 3, parts: 30_000 };

/** To play this many commands of a script takes about as long as to audit one step. */
const commandsPerPart = 10;

export type Purpose = 'report' | 'write';

/** The branch after a remedy that removed its finding. */
export interface Effects {
  readonly analysis: Analysis;
  /** What is wrong now, and was not before. */
  readonly harms: readonly (Finding & Proposing)[];
}

/**
 * Applies remedies to one branch in memory, and audits it again. On a large branch it audits only what the remedy can
 * bear on. One that is to be written to the files is then confirmed by a whole audit.
 */
export class Trials {
  private readonly today: Judgement;
  private readonly left: { wholeAudits: number; parts: number };

  constructor(
    private readonly analysis: Analysis,
    private readonly purpose: Purpose,
  ) {
    this.today = new Judgement(() => analysis);
    this.left = purpose === 'report' ? { ...reportLimits } : { wholeAudits: Infinity, parts: Infinity };
  }

  get hasTimeLeft(): boolean {
    return this.left.parts > 0;
  }

  /** There is no result if the finding stays, or a deploy or a job with secrets runs more often. */
  try(remedy: Remedy, finding: Finding, narrows = false): Effects | undefined {
    const facts = this.hasTimeLeft ? applyRemedy(this.analysis, remedy) : undefined;
    if (!facts || (remedy.patterns && facts.protection?.patterns.length === 0)) return undefined;
    const files = new Set(remedy.edits?.map(({ file }) => file));
    if (facts.workflows.ignored.some(({ file }) => files.has(file))) return undefined;

    const compare = (before: Judgement, edited: BranchFacts): Effects | undefined => {
      if ((this.left.parts -= sizeOf(edited)) < 0) return undefined;
      const after = new Judgement(() => analyse(edited));
      if (!narrows && exposesMore(before.analysis(), after.analysis(), files)) return undefined;
      this.left.parts -= commandsPlayedIn(after.analysis()) / commandsPerPart;
      if (after.countOf(finding) >= before.countOf(finding)) return undefined;
      return { analysis: after.analysis(), harms: after.harmsSince(before) };
    };
    if (sizeOf(facts) <= smallBranch) return compare(this.today, facts);

    const near = neighbourhoodOf(finding, remedy, this.analysis, facts);
    const [old, edited] = [within(this.analysis, near), within(facts, near)];
    const isPart = sizeOf(edited) < sizeOf(facts) / 2;
    const before = isPart ? new Judgement(() => analyse(old)) : undefined;
    if (before?.countOf(finding)) {
      const effects = compare(before, edited);
      if (this.purpose === 'report' || effects?.harms.length !== 0) return effects;
    } else if (near.files.size > 1 && --this.left.wholeAudits < 0) {
      return undefined;
    }
    return compare(this.today, facts);
  }
}

function sizeOf({ workflows: { workflows } }: BranchFacts): number {
  return workflows.reduce((sum, workflow) => sum + partsOf(workflow), 0);
}
