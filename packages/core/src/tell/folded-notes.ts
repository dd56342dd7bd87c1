import { gravestFirst, type Finding } from '../base/finding';
import { groupBy } from '../base/group-by';
import { cataloguedRule } from '../base/rule-ids';
import type { Report } from './report';

/** A note about how the repository was read concerns the whole report, and is always shown. */
function isFolded({ severity, rule }: Finding, { foldsNotes, caveats = [] }: Report): boolean {
  return (
    !!foldsNotes && severity === 'note' && (rule === 'undecided' || !caveats.some((caveat) => caveat.rule === rule))
  );
}

/** What a report for people shows in full, the worst first. */
export function shownFindings(report: Report): Finding[] {
  return gravestFirst(report.findings).filter((finding) => !isFolded(finding, report));
}

export function foldedNotes(report: Report): { rule: string; count: number; about: string }[] {
  const folded = report.findings.filter((finding) => isFolded(finding, report));
  return [...groupBy(folded, ({ rule }) => rule)].map(([rule, { length }]) => ({
    rule,
    count: length,
    about: cataloguedRule(rule)?.about ?? '',
  }));
}
