import type { Finding } from '../../base/finding';
import { groupBy } from '../../base/group-by';
import { once } from '../../base/once';
import { applyEdits, type Edit, type Remedy, type TextRegion } from '../../base/remedy';
import { unifiedDiff } from '../../base/unified-diff';
import type { Analysis } from '../analysis/analysis';
import type { Proposing } from '../analysis/proposal';
import { oneForEachCause } from '../one-for-each-cause';
import { readableWorkflows } from './apply-remedy';
import { Prover } from './prove';
import { mostPatternsInTitle } from './titles';

/** The findings of this analysis, one for each cause, with their proved remedies. Their titles take the place of the rule's plain advice. */
export function withRemedies(findings: readonly (Finding & Proposing)[], analysis: Analysis): Finding[] {
  const prover = new Prover(analysis);
  const texts = new Map(readableWorkflows(analysis).map(({ file, source }) => [file, source.original]));
  // Every finding gets its best remedy before any gets a second, in case the limits are reached.
  const causes = oneForEachCause(findings);
  const searches = causes.map((finding) => prover.remediesOf(finding));
  const best = searches.map((search) => search.next());
  return causes.map((proposing, index) => {
    const first = best[index];
    const { propose, ...finding } = proposing;
    const remedies = (propose && first?.done === false ? [first.value, ...(searches[index] ?? [])] : []).map((remedy) =>
      withViews(remedy, texts),
    );
    if (remedies.length === 0) return finding;
    // Several patterns are easier to paste one to a line.
    const quote =
      remedies
        .map(({ patterns }) => patterns?.add ?? [])
        .find(({ length }, index) => length > (index === 0 ? 1 : mostPatternsInTitle)) ?? finding.quote;
    return { ...finding, ...(quote && { quote }), fix: remedies.map(({ title }) => title).join('; or '), remedies };
  });
}

/** A report has no files to read, so the remedy brings what is shown of its edits. Plain text shows none of that. */
function withViews(remedy: Remedy, texts: ReadonlyMap<string, string>): Remedy {
  const { edits } = remedy;
  if (!edits) return remedy;
  const diffOf = ([file, own]: [string, Edit[]]): string => {
    const text = texts.get(file) ?? '';
    return unifiedDiff(file, text, applyEdits(text, own));
  };
  const diff = once(() => [...groupBy(edits, ({ file }) => file)].map(diffOf).join(''));
  const regions = once(() => edits.map((edit) => regionOf(edit, texts.get(edit.file) ?? '')));
  return {
    ...remedy,
    get diff(): string {
      return diff();
    },
    get regions(): TextRegion[] {
      return regions();
    },
  };
}

function regionOf({ start, end }: Edit, text: string): TextRegion {
  const mark = Number(text.startsWith('\ufeff'));
  const positionOf = (offset: number): [number, number] => {
    const before = text.slice(mark, offset);
    return [before.split('\n').length, before.length - before.lastIndexOf('\n')];
  };
  const [[startLine, startColumn], [endLine, endColumn]] = [positionOf(start), positionOf(end)];
  return { startLine, startColumn, endLine, endColumn, charOffset: start - mark, charLength: end - start };
}
