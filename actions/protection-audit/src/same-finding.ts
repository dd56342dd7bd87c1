import type { Finding } from '@molecule/gates-core/report/finding';

/** One key for each fault that a finding speaks of. Lines move and files get renamed, so those count only as a last resort. */
function faultsOf({ rule, kind, pattern, job, context, file, related = [] }: Finding): string[] {
  const subject = pattern ?? (job === undefined ? file : JSON.stringify([job, context]));
  const own = JSON.stringify([rule, kind, subject, kind === 'hole' ? job : undefined]);
  return [own, ...related.map(({ label }) => own + label)];
}

/** A test of whether these findings already tell all that another one does. */
export function isAmong(findings: readonly Finding[]): (finding: Finding) => boolean {
  const known = new Set(findings.flatMap(faultsOf));
  return (finding) => faultsOf(finding).every((fault) => known.has(fault));
}
