import { keyOf, type Finding } from '@molecule/gates-core/base';

const rank = { note: 0, warning: 1, error: 2 };

/**
 * The findings of several gates, with a fault that two of them report told once. The first gate's words and remedies
 * stay, and the worse severity.
 */
export function withoutTwins(byGate: readonly (readonly Finding[])[]): Finding[] {
  const kept: Finding[] = [];
  const positions = new Map<string, number>();
  for (const findings of byGate) {
    const earlier = new Map(positions);
    for (const finding of findings) {
      const signs = signsOf(finding);
      const position = signs.map((sign) => earlier.get(sign)).find((known) => known !== undefined) ?? kept.length;
      const twin = kept[position];
      kept[position] = twin ? joined(twin, finding) : finding;
      for (const sign of signs) if (!positions.has(sign)) positions.set(sign, position);
    }
  }
  return kept;
}

function signsOf(finding: Finding): string[] {
  const { rule, file, line, pattern } = finding;
  const isOfPattern = rule === 'required-context-missing' || rule === 'pattern-invalid';
  if (isOfPattern || file === undefined) return [keyOf(finding)];
  // The lint gates call a hidden file ignored.
  const isOfFile = rule === 'workflow-ignored' || rule === 'workflow-hidden';
  const place = isOfFile ? `file ${file}` : `${rule} ${file}:${line}`;
  return [`${place} ${pattern}`, place];
}

function joined(first: Finding, second: Finding): Finding {
  const isWorse = rank[second.severity] > rank[first.severity];
  if (!isWorse && !(second.preexisting && first.severity !== 'error')) return first;
  const told = first.remedies || first.preexisting ? first : second;
  return first.preexisting && second.severity === 'error'
    ? { ...second, remedies: first.remedies }
    : { ...told, severity: second.severity, preexisting: second.preexisting };
}
