import type { Finding } from '../base/finding';
import { keyOf, keyPartsOf } from '../base/finding-key';
import { groupBy } from '../base/group-by';
import type { BranchFacts } from './analysis/branch-facts';

/** The key without the file, which may have moved. A finding that got worse is a new one. */
function faultOf(finding: Finding): string {
  const { rule, job, subject } = keyPartsOf(finding);
  return JSON.stringify([rule, job, subject, finding.severity, finding.kind]);
}

/**
 * Those of the findings that earlier ones already told, one for one, so that a second fault of a kind is new.
 * Lines move, and so may a file that `isGone`.
 */
export function alreadyAmong(
  findings: readonly Finding[],
  earlier: readonly Finding[],
  isGone: (file: string) => boolean = () => false,
): Set<Finding> {
  const unpaired = groupBy(earlier, faultOf);
  const paired = new Set<Finding>();
  const closestFirst: ((now: Finding, old: Finding) => boolean)[] = [
    (now, old) => now.file === old.file && now.excerpt === old.excerpt,
    (now, old) => keyOf(now) === keyOf(old),
    (_now, old) => old.file !== undefined && isGone(old.file),
  ];
  for (const isSamePlace of closestFirst) {
    for (const now of findings.filter((finding) => !paired.has(finding))) {
      const candidates: Finding[] = unpaired.get(faultOf(now)) ?? [];
      const index = candidates.findIndex((old) => isSamePlace(now, old) && namesNoMore(now, old));
      if (index < 0) continue;
      candidates.splice(index, 1);
      paired.add(now);
    }
  }
  return paired;
}

/** The findings of a change's head. An error that the merge base had too is only a warning. */
export function excuseOld(findings: readonly Finding[], earlier: readonly Finding[], head: BranchFacts): Finding[] {
  const { workflows, ignored } = head.workflows;
  const files = new Set([...workflows, ...ignored, ...(head.hidden ?? [])].map(({ file }) => file));
  const old = alreadyAmong(findings, earlier, (file) => !files.has(file));
  return findings.map((finding) => {
    if (finding.severity !== 'error' || !old.has(finding)) return finding;
    const excuse = 'The target branch already has this problem, so it does not block the change.';
    const explanation = `${finding.explanation ?? ''} ${excuse}`.trim();
    return { ...finding, severity: 'warning', preexisting: true, explanation };
  });
}

/** One finding may list several failing jobs, and a further one is a new fault. */
function namesNoMore({ related = [] }: Finding, old: Finding): boolean {
  const named = new Set(old.related?.map(({ job }) => job));
  return related.every(({ job }) => job === undefined || named.has(job));
}
