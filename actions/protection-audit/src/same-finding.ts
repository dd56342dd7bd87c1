import { groupBy, type Finding, type RuleId } from '@molecule/gates-core/base';

/** These are faults of a pattern. Their job and place only illustrate them, and shift as other jobs come and go. */
const ofPattern: readonly string[] = [
  'required-context-missing',
  'pattern-invalid',
  'pattern-first-match',
] satisfies RuleId[];

function faultOf({ rule, severity, kind, pattern, job }: Finding): string {
  const isOfJob = !ofPattern.includes(rule) && (kind === 'hole' || pattern === undefined);
  return JSON.stringify([rule, severity, kind, pattern, isOfJob ? job : undefined]);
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
    (now, old) => now.file === old.file,
    (now, old) => ofPattern.includes(now.rule) || (old.file !== undefined && isGone(old.file)),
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
  const named = new Set(old.related?.map(({ label }) => label));
  return related.every(({ label }) => named.has(label));
}
