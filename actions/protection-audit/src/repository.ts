import { analyse, type Analysis } from '@molecule/gates-core/analysis/analysis';
import { whatWasChecked } from '@molecule/gates-core/analysis/checked';
import type { Finding } from '@molecule/gates-core/report/finding';
import type { Outcome } from '@molecule/gates-core/report/report';
import { auditAnalysis, auditBranch } from '@molecule/gates-core/rules/audit';
import { readBranch } from '@molecule/gates-core/subject/read-branch';
import type { Subject } from '@molecule/gates-core/subject/subject';
import { picture } from './picture';
import { alreadyAmong } from './same-finding';

/** The audit of one branch. For a change, only the errors that it introduces stay errors. */
export async function auditRepository(subject: Subject): Promise<Outcome> {
  const analysis = analyse(await readBranch(subject));
  const found = auditAnalysis(analysis);
  const isChange = (await subject.revisions.target()) !== undefined;
  const findings = isChange && found.some(isError) ? await excuseOld(found, analysis, subject) : found;
  return { findings, ...whatWasChecked(analysis), markdown: picture(analysis, findings) };
}

export function isError({ severity }: Finding): boolean {
  return severity === 'error';
}

async function excuseOld(findings: readonly Finding[], head: Analysis, subject: Subject): Promise<Finding[]> {
  const { base } = await subject.revisions.change();
  const files = new Set(
    [...head.workflows.workflows, ...head.workflows.ignored, ...(head.hidden ?? [])].map(({ file }) => file),
  );
  const old = alreadyAmong(
    findings,
    auditBranch(await readBranch(subject, { snapshot: base })),
    (file) => !files.has(file),
  );
  return findings.map((finding) => {
    if (!isError(finding) || !old.has(finding)) return finding;
    return {
      ...finding,
      severity: 'warning',
      explanation: `${finding.explanation ?? ''} This was so before the change.`.trim(),
    };
  });
}
