import { aligned, groupBy } from '@molecule/gates-core/base';
import { markdownBlock, markdownCode, markdownTable } from '@molecule/gates-core/tell';
import { rulesBrokenBy } from './merge-findings';
import type { JudgedMerge } from './merges';
import { countOf, type CheckTally, type Ending } from './tally';

const header = ['Required check', 'Passed', 'Failed', 'Skipped', 'Cancelled', 'Failed, then passed', 'Usual time'];
const squares: Record<Ending, string> = { passed: '🟩', failed: '🟥', skipped: '⬜', cancelled: '⬛' };
const mostSquares = 20;

export function checkLines(checks: readonly CheckTally[]): string[] {
  return checks.length === 0 ? [] : aligned([header, ...checks.map((tally) => [tally.check, ...figuresOf(tally)])]);
}

/** The table with each check's last runs as squares, and a chart of the merges. */
export function drawing(checks: readonly CheckTally[], merges: readonly JudgedMerge[]): string[] {
  const rows = checks.map((tally) => {
    const lastRuns = tally.endings.slice(-mostSquares).map((ending) => squares[ending]);
    return [markdownCode(tally.check), ...figuresOf(tally), lastRuns.join('')];
  });
  const legend = Object.entries(squares).map(([ending, square]) => `${square} ${ending}`);
  const slices = [...groupBy(merges, sliceOf)].map(([label, alike]) => `"${label}": ${alike.length}`);
  return [
    ...(rows.length > 0
      ? [markdownTable([...header, 'Last runs'], rows), `The newest run is on the right: ${legend.join(', ')}.`]
      : []),
    ...(slices.length > 0 ? [markdownBlock(['pie showData title Merged pull requests', ...slices], 'mermaid')] : []),
  ];
}

function sliceOf(merge: JudgedMerge): string {
  const rules = rulesBrokenBy(merge);
  if (rules.includes('merged-over-failure')) return 'Over a failure';
  return rules.length > 0 ? 'Unchecked' : 'Checks met';
}

function figuresOf(tally: CheckTally): string[] {
  const counts = (['passed', 'failed', 'skipped', 'cancelled'] as const).map((ending) => countOf(ending, tally));
  return [...counts, tally.recoveries.length, timeInWords(tally.usualSeconds)].map(String);
}

function timeInWords(seconds: number | undefined): string {
  if (seconds === undefined) return '-';
  return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}
