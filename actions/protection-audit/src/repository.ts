import { whatWasChecked, withRemedies } from '@molecule/gates-core/audit';
import type { Finding, Outcome, RequirementStatus } from '@molecule/gates-core/base';
import type { Subject } from '@molecule/gates-core/subject';
import { readBranch } from '@molecule/gates-core/workflows';
import { auditChange, auditFacts } from './change';
import { picture } from './picture';

/** The audit of one branch. For a change, only the errors that it introduces stay errors. */
export async function auditRepository(subject: Subject, { provesOnlyErrors = false } = {}): Promise<Outcome> {
  const facts = await readBranch(subject);
  const isChange = (await subject.revisions.target()) !== undefined;
  const {
    analysis,
    findings: told,
    requirements,
    doubts,
  } = isChange ? await auditChange(facts, subject) : auditFacts(facts);
  // A report has time for only so many proofs, and the errors need their remedies most.
  const milder = told
    .filter((finding) => !isError(finding))
    .map((finding) => (provesOnlyErrors ? { ...finding, propose: undefined } : finding));
  const findings = withRemedies([...told.filter(isError), ...milder], analysis);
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

function undecidedAmong(requirements: readonly RequirementStatus[]): string[] {
  return requirements
    .filter(({ status }) => status === 'undecided')
    .map(({ pattern, reason }) => `The required pattern "${pattern}" is undecided, and "pedantic" is set: ${reason}.`);
}
