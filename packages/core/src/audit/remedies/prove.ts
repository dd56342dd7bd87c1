import type { Finding } from '../../base/finding';
import { uniqueBy } from '../../base/group-by';
import type { Remedy } from '../../base/remedy';
import type { Analysis } from '../analysis/analysis';
import type { Proposal, Proposing } from '../analysis/proposal';
import { joinRemedies, remedyOf } from './make-remedy';
import { Trials, type Effects, type Purpose } from './trials';

/** A remedy that has to fix more than this many other faults is no longer one that a reader can judge. */
const mostUncovered = 6;

/** A remedy that removes its finding, and what else is wrong after it. */
interface Attempt extends Effects {
  readonly remedy: Remedy;
}

/** Gives the remedies of one branch's findings, each proved when it is asked for. */
export class Prover {
  private readonly trials: Trials;

  constructor(
    private readonly analysis: Analysis,
    purpose: Purpose = 'report',
  ) {
    this.trials = new Trials(analysis, purpose);
  }

  /**
   * The proposals that hold, the best first. One fault can hide another: a masked step counts only once its job gates
   * the merge. So a proposal may grow by the patterns that then need requiring, and, if none holds, by further edits.
   */
  *remediesOf(finding: Finding & Proposing): Generator<Remedy> {
    // Even to propose a remedy, and to make its edits, takes a look at the whole file.
    if (!this.trials.hasTimeLeft) return;
    let hasOne = false;
    const uncovering: Attempt[] = [];
    for (const proposal of finding.propose?.() ?? []) {
      if (!proposal || (hasOne && proposal.fallback)) continue;
      const first = this.attempt(remedyOf(proposal, this.analysis), finding, proposal.narrows);
      const grown = first?.harms.length ? this.grow(first, finding, onlyRequiresMore) : first;
      if (first) uncovering.push(first);
      if (grown?.harms.length !== 0) continue;
      hasOne = true;
      yield grown.remedy;
    }
    for (const attempt of hasOne ? [] : uncovering) {
      const grown = this.grow(attempt, finding, ({ remove }) => !remove?.length);
      if (grown?.harms.length !== 0) continue;
      yield grown.remedy;
      return;
    }
  }

  /** The first that holds, of the safe ones unless `unsafe` is set. */
  bestOf(finding: Finding & Proposing, unsafe: boolean): Remedy | undefined {
    if (!unsafe && !finding.propose?.().some((proposal) => proposal?.safe)) return undefined;
    for (const remedy of this.remediesOf(finding)) if (unsafe || remedy.safe) return remedy;
    return undefined;
  }

  private attempt(remedy: Remedy | undefined, finding: Finding, narrows?: boolean): Attempt | undefined {
    const effects = remedy && this.trials.try(remedy, finding, narrows);
    return effects && { ...effects, remedy };
  }

  /** Joins a remedy with the best fitting proposal of each fault that it uncovers, and tries the whole. */
  private grow(
    { remedy, analysis, harms }: Attempt,
    finding: Finding,
    fits: (proposal: Proposal) => boolean,
  ): Attempt | undefined {
    const faults = uniqueBy(harms, ({ rule, file, line, pattern }) => (file ? `${rule} ${file}:${line}` : pattern));
    if (faults.length > mostUncovered) return undefined;
    const extras = faults.flatMap((fault) => bestFitting(fault, fits, analysis) ?? []);
    if (extras.length < faults.length) return undefined;
    const together = asOneRemedy(extras, analysis);
    return this.attempt(together && joinRemedies(remedy, together, this.analysis), finding);
  }
}

/** A proposal for a fault that another remedy has uncovered. */
interface Extra {
  readonly proposal: Proposal;
  readonly remedy: Remedy;
}

function bestFitting(
  { propose, job }: Finding & Proposing,
  fits: (proposal: Proposal) => boolean,
  analysis: Analysis,
): Extra | undefined {
  for (const offered of propose?.() ?? []) {
    if (!offered || !fits(offered)) continue;
    const proposal = { ...offered, title: offered.edits && job ? `in \`${job}\`, ${offered.title}` : offered.title };
    const remedy = remedyOf(proposal, analysis);
    if (remedy) return { proposal, remedy };
  }
  return undefined;
}

function asOneRemedy(extras: readonly Extra[], analysis: Analysis): Remedy | undefined {
  if (extras.length === 1) return extras[0]?.remedy;
  const proposals = extras.map(({ proposal }) => proposal);
  return remedyOf(
    {
      title: [...new Set(proposals.map(({ title }) => title))].join(', and '),
      safe: proposals.every(({ safe }) => safe),
      edits: proposals.flatMap(({ edits = [] }) => edits),
      add: proposals.flatMap(({ add = [] }) => add),
    },
    analysis,
  );
}

function onlyRequiresMore({ safe, add, edits, remove }: Proposal): boolean {
  return safe && !!add?.length && !edits && !remove;
}
