import type { Finding } from '../../base/finding';
import { keyOf } from '../../base/finding-key';
import type { Remedy } from '../../base/remedy';
import { analyse } from '../analysis/analyse';
import type { Analysis } from '../analysis/analysis';
import type { BranchFacts } from '../analysis/branch-facts';
import { audit } from '../audit';
import { applyRemedy, readableWorkflows } from './apply-remedy';
import { Prover } from './prove';

/** A file's whole text before and after, each with its line ends and its byte-order mark. */
export interface FixedFile {
  readonly file: string;
  readonly before: string;
  readonly after: string;
}

export interface Fixed {
  /** Of the edited files, under the patterns that the branch has today. */
  readonly analysis: Analysis;
  readonly applied: readonly { readonly finding: Finding; readonly remedy: Remedy }[];
  readonly files: readonly FixedFile[];
}

/**
 * Applies the best remedy of each finding to the files, in memory, until nothing changes. One remedy is applied at a
 * time, so that each is proved against the files as they then are. A finding whose best remedy is a pattern is left.
 */
export function fixInPasses(facts: BranchFacts, { unsafe }: { readonly unsafe: boolean }): Fixed {
  let analysis = analyse(facts);
  const applied: Fixed['applied'][number][] = [];
  // Should two remedies undo each other, each is applied only once.
  const made = new Set<string>();
  const signatureOf = (finding: Finding, { title, edits }: Remedy): string =>
    JSON.stringify([keyOf(finding), title, edits]);

  const applyNext = (tried: Set<string>): boolean => {
    const { findings } = audit(analysis);
    const prover = new Prover(analysis, 'write');
    for (const finding of findings) {
      const place = `${keyOf(finding)}:${finding.excerpt}`;
      if (finding.severity === 'note' || tried.has(place)) continue;
      tried.add(place);
      const remedy = prover.bestOf(finding, unsafe);
      const next =
        remedy?.edits && !made.has(signatureOf(finding, remedy)) && applyRemedy(analysis, { edits: remedy.edits });
      if (!next) continue;
      made.add(signatureOf(finding, remedy));
      applied.push({ finding, remedy });
      analysis = analyse(next);
      return true;
    }
    return false;
  };

  for (let before = -1; before < applied.length;) {
    before = applied.length;
    const tried = new Set<string>();
    while (applyNext(tried));
  }
  return { analysis, applied, files: changedFiles(facts, analysis) };
}

function changedFiles(old: BranchFacts, now: BranchFacts): FixedFile[] {
  const texts = new Map(readableWorkflows(now).map(({ file, source }) => [file, source.original]));
  return readableWorkflows(old)
    .map(({ file, source }) => ({ file, before: source.original, after: texts.get(file) ?? source.original }))
    .filter(({ before, after }) => before !== after)
    .sort((a, b) => (a.file < b.file ? -1 : 1));
}
