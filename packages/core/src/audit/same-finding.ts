import type { Finding } from '../base/finding';
import { keyOf, keyPartsOf } from '../base/finding-key';
import { groupBy } from '../base/group-by';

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

/** One finding may list several culprits, and a further one is a new fault. */
function namesNoMore({ related = [] }: Finding, old: Finding): boolean {
  const named = new Set(old.related?.map(({ job }) => job));
  return related.every(({ job }) => job === undefined || named.has(job));
}
