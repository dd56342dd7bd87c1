/** `break`: the promise is broken. `result`: the answer is another. `wording`: the same answer, in other words. */
export type Sort = 'break' | 'result' | 'wording';

export interface Difference {
  readonly sort: Sort;
  /** What differs, without the case, so that equal differences can be counted together. */
  readonly what: string;
  /** Where in the case, or the two values. */
  readonly detail?: string;
}

export const exitCodeFor = (differences: readonly Difference[], exact: boolean): number =>
  differences.some(({ sort }) => exact || sort === 'break') ? 1 : 0;

const headings: Record<Sort, string> = {
  break: 'Breaks of the promise',
  result: 'Changed results',
  wording: 'Rewordings',
};

/** Each kind of difference with its count, and at most `examples` of the runs that show it. */
export function describeDifferences(found: readonly (Difference & { run: string })[], examples: number): string {
  const lines = Object.entries(headings).flatMap(([sort, heading]) => {
    const ofSort = found.filter((difference) => difference.sort === sort);
    const kinds = [...new Set(ofSort.map(({ what }) => what))].sort().flatMap((kind) => {
      const ofKind = ofSort.filter(({ what }) => what === kind);
      const shown = ofKind.slice(0, examples).map(({ run, detail }) => `      ${run}${detail ? `: ${detail}` : ''}`);
      return [`  ${ofKind.length} x ${kind}`, ...shown];
    });
    return [`${heading}: ${ofSort.length}`, ...kinds];
  });
  return lines.join('\n');
}
