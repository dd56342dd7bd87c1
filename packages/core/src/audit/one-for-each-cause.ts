import type { Finding } from '../base/finding';
import { groupBy } from '../base/group-by';
import { cataloguedRule } from '../base/rule-ids';
import type { Proposal, Proposing } from './analysis/proposal';
import { auditRules } from './audit-rules.generated';

type Told = Finding & Proposing;

/** Joins the findings that have one cause. It comes after waivers, so that a waiver covers only its own place. */
export function oneForEachCause(findings: readonly Told[]): Told[] {
  const byJob = new Set<string>(auditRules.filter(({ oneFindingFor }) => oneFindingFor).map(({ id }) => id));
  const causeOf = (finding: Told): unknown => {
    const { rule, severity, kind, file, line, job, doubt, repo } = finding;
    if (doubt || file === undefined || cataloguedRule(rule)?.faultOf === 'pattern') return finding;
    if (byJob.has(rule)) return JSON.stringify([rule, severity, kind, repo, file, job]);
    return kind && finding.pattern !== undefined ? JSON.stringify([rule, severity, kind, repo, file, line]) : finding;
  };
  return [...groupBy(findings, causeOf).values()].map((group) => (group.length > 1 ? joined(group) : group[0]));
}

function joined(group: readonly [Told, ...Told[]]): Told {
  const [first, ...others] = group;
  const elsewhere = others.flatMap(({ file, line, excerpt }) =>
    file !== undefined && line !== undefined && line !== first.line
      ? [{ file, line, excerpt, label: 'the same problem is here' }]
      : [],
  );
  const affects = [...new Set(group.flatMap(({ pattern, affects = [] }) => [pattern ?? [], affects].flat()))];
  return {
    ...first,
    ...(elsewhere.length > 0 && { related: [...(first.related ?? []), ...elsewhere] }),
    ...(first.kind && { affects }),
    propose:
      first.propose &&
      (() =>
        together(
          group.map(({ propose }) => propose?.() ?? []),
          elsewhere.length > 0,
        )),
  };
}

/** The first finding's proposals, each with what the others propose in the same position. */
function together(
  [first = [], ...others]: readonly (readonly (Proposal | undefined)[])[],
  joinsEdits: boolean,
): (Proposal | undefined)[] {
  return first.map((proposal, index) => {
    if (!proposal) return undefined;
    const all = [proposal, ...others.flatMap((list) => list[index] ?? [])];
    const titles = [...new Set(all.map(({ title }) => title))];
    const changesPatterns = all.some(({ add, remove }) => add?.length || remove?.length);
    return {
      ...proposal,
      title: changesPatterns
        ? titles.join(', and ')
        : joinsEdits
          ? `${proposal.title}, and the same in the other places`
          : proposal.title,
      safe: all.every(({ safe }) => safe),
      // Findings on one line all propose the same edit.
      edits: joinsEdits ? all.flatMap(({ edits = [] }) => edits) : proposal.edits,
      add: all.flatMap(({ add = [] }) => add),
      remove: all.flatMap(({ remove = [] }) => remove),
    };
  });
}
