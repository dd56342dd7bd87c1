import { doubtKinds } from '../base/doubt';
import { worstFirst, type Finding } from '../base/finding';
import { keyOf } from '../base/finding-key';
import { groupBy } from '../base/group-by';
import { cataloguedRule } from '../base/rule-ids';
import type { Report } from './report';

/** A note about how the repository was read concerns the whole report, and is always shown. */
function isFolded(finding: Finding, { foldsNotes, caveats = [] }: Report): boolean {
  return !!foldsNotes && finding.severity === 'note' && !caveats.some((caveat) => keyOf(caveat) === keyOf(finding));
}

/** What a report for people shows in full, the worst first. */
export function shownFindings(report: Report): Finding[] {
  return worstFirst(report.findings).filter((finding) => !isFolded(finding, report));
}

export function foldedNotes(report: Report): { rule: string; count: number; about: string }[] {
  const folded = report.findings.filter((finding) => isFolded(finding, report));
  return [...groupBy(folded, ({ rule, doubt }) => `${rule} ${doubt?.kind}`).values()].map((notes) => {
    const [{ rule, doubt }] = notes;
    return { rule, count: notes.length, about: doubt ? doubtKinds[doubt.kind] : (cataloguedRule(rule)?.about ?? '') };
  });
}
