import { worstFirst, type Finding } from '../base/finding';
import { groupBy } from '../base/group-by';
import type { RequirementStatus } from '../base/requirement-status';
import { requiredPatterns } from '../model/protection/protection';
import type { Analysis } from './analysis/analysis';

/** The first status that applies to each required pattern, in the branch's order. Give it the findings before waivers. */
export function requirementStatuses(analysis: Analysis, findings: readonly Finding[]): RequirementStatus[] {
  const { protection, dropped, requirements } = analysis;
  const pairs = findings.flatMap((finding) => patternsOf(finding).map((pattern) => ({ pattern, finding })));
  const byPattern = groupBy(pairs, ({ pattern }) => pattern);
  const invalid = new Map(dropped.map(({ pattern, reason }) => [pattern, reason]));
  const externals = new Set(requirements.filter(({ external }) => external).map(({ pattern }) => pattern));

  return [...new Set(protection ? requiredPatterns(protection) : [])].map((pattern): RequirementStatus => {
    if (invalid.has(pattern))
      return { pattern, status: 'wedge', reason: `it does not compile: ${invalid.get(pattern)}` };
    const own = worstFirst(byPattern.get(pattern)?.map(({ finding }) => finding) ?? []);
    const fault = own.find(({ kind }) => kind === 'wedge') ?? own.find(({ kind }) => kind === 'hole');
    if (fault?.kind) return { pattern, status: fault.kind, reason: fault.message };
    if (externals.has(pattern)) return { pattern, status: 'external', reason: "it is not a job's own status" };
    const doubt = own.find((finding) => finding.doubt);
    return doubt ? { pattern, status: 'undecided', reason: doubt.message } : { pattern, status: 'sound' };
  });
}

export function patternsOf({ kind, pattern, affects = [], doubt }: Finding): readonly string[] {
  if (!kind) return doubt?.patterns ?? [];
  return pattern === undefined || affects.includes(pattern) ? affects : [pattern, ...affects];
}
