import { analyse } from '@molecule/gates-core/analysis/analysis';
import { whatWasChecked } from '@molecule/gates-core/analysis/checked';
import type { Finding } from '@molecule/gates-core/report/finding';
import type { Outcome } from '@molecule/gates-core/report/report';
import { auditAnalysis, auditBranch } from '@molecule/gates-core/rules/audit';
import { readBranch } from '@molecule/gates-core/subject/read-branch';
import type { Subject } from '@molecule/gates-core/subject/subject';
import { isAmong } from './same-finding';
import { picture } from './picture';

/** The audit of one branch. For a change, only the errors that it introduces stay errors. */
export async function auditRepository(subject: Subject): Promise<Outcome> {
  const analysis = analyse(await readBranch(subject));
  const found = auditAnalysis(analysis);
  const isChange = (await subject.revisions.target()) !== undefined;
  const findings = isChange && found.some(isError) ? await excuseOld(found, subject) : found;
  return { findings, ...whatWasChecked(analysis), markdown: picture(analysis, findings) };
}

export function isError({ severity }: Finding): boolean {
  return severity === 'error';
}

async function excuseOld(findings: readonly Finding[], subject: Subject): Promise<Finding[]> {
  const { base } = await subject.revisions.change();
  const wasThere = isAmong(auditBranch(await readBranch(subject, { snapshot: base })).filter(isError));
  return findings.map((finding) => {
    if (!isError(finding) || !wasThere(finding)) return finding;
    return {
      ...finding,
      severity: 'warning',
      explanation: `${finding.explanation ?? ''} This was so before the change.`.trim(),
    };
  });
}
