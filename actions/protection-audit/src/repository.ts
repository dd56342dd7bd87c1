import { alreadyAmong, analyse, audit, whatWasChecked, withRemedies, type Analysis } from '@molecule/gates-core/audit';
import type { Finding, Outcome, RequirementStatus } from '@molecule/gates-core/base';
import type { Subject } from '@molecule/gates-core/subject';
import { readBranch } from '@molecule/gates-core/workflows';
import { picture } from './picture';

/** The audit of one branch. For a change, only the errors that it introduces stay errors. */
export async function auditRepository(subject: Subject): Promise<Outcome> {
  const analysis = analyse(await readBranch(subject));
  const { findings: found, requirements, doubts } = audit(analysis);
  const isChange = (await subject.revisions.target()) !== undefined;
  const told = isChange && found.some(isError) ? await excuseOld(found, analysis, subject) : found;
  const findings = withRemedies(told, analysis);
  const unverified = (await subject.pedantic()) ? undecidedAmong(requirements) : [];
  return {
    findings,
    requirements,
    foldsNotes: true,
    unverified,
    details: { doubts },
    caveats: analysis.caveats,
    ...whatWasChecked(analysis),
    markdown: picture(analysis, findings),
  };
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
    audit(analyse(await readBranch(subject, { snapshot: base }))).findings,
    (file) => !files.has(file),
  );
  return findings.map((finding) => {
    if (!isError(finding) || !old.has(finding)) return finding;
    return {
      ...finding,
      severity: 'warning',
      preexisting: true,
      explanation:
        `${finding.explanation ?? ''} The target branch already has this problem, so it does not block the change.`.trim(),
    };
  });
}

function undecidedAmong(requirements: readonly RequirementStatus[]): string[] {
  return requirements
    .filter(({ status }) => status === 'undecided')
    .map(({ pattern, reason }) => `The required pattern "${pattern}" is undecided, and "pedantic" is set: ${reason}.`);
}
