import { isDeepStrictEqual } from 'node:util';
import {
  analyse,
  applyWaivers,
  audit,
  excuseOld,
  isUnmet,
  renamesBetween,
  summaryNeedRemoved,
  type Analysis,
  type Audit,
  type BranchFacts,
} from '@molecule/gates-core/audit';
import { once, withLevels, type Finding } from '@molecule/gates-core/base';
import type { Subject } from '@molecule/gates-core/subject';
import { readBranch } from '@molecule/gates-core/workflows';

type Audited = Audit & { readonly analysis: Analysis };

export function auditFacts(facts: BranchFacts, analysis = analyse(facts)): Audited {
  return { ...audit(analysis), analysis };
}

/** The audit of a change's head. The merge base is read only where it can change what is said. */
export async function auditChange(facts: BranchFacts, subject: Subject): Promise<Audited> {
  const { rules } = (await subject.config()).value;
  const head = analyse(facts);
  const readBase = once(async (): Promise<Analysis> => {
    const old = await readBranch(subject, { snapshot: (await subject.revisions.change()).base });
    return isDeepStrictEqual(old, facts) ? head : analyse(old);
  });

  const renames = head.requirements.some(isUnmet) ? renamesBetween(await readBase(), head) : undefined;
  const audited = renames?.size ? auditFacts({ ...facts, renames }) : auditFacts(facts, head);
  const left = hasExcusedJob(head) ? leftTheSummary(await readBase(), audited) : [];
  const findings = withLevels([...audited.findings, ...left], rules);
  if (!findings.some(({ severity }) => severity === 'error')) return { ...audited, findings };
  const before = await readBase();
  const earlier = before === head ? findings : withLevels(audit(before).findings, rules);
  return { ...audited, findings: excuseOld(findings, earlier, facts) };
}

/** Only a directive lets a job stay outside a summary job without a finding. */
function hasExcusedJob({ live }: Analysis): boolean {
  return live.some(
    ({ jobs }) =>
      jobs.some(({ needs }) => needs.length > 0) &&
      jobs.some(({ directive }) => directive?.kind === 'exempt' || directive?.kind === 'pending'),
  );
}

function leftTheSummary(before: Analysis, { analysis, findings }: Audited): Finding[] {
  const isTold = ({ file, job }: Finding): boolean =>
    findings.some(
      (told) =>
        told.severity === 'error' && told.file === file && [told, ...(told.related ?? [])].some((at) => at.job === job),
    );
  const left = summaryNeedRemoved.check(analysis, { before }).filter((found) => found.kind && !isTold(found));
  return applyWaivers(left, analysis.workflows, []).filter(({ rule }) => rule !== 'unused-waiver');
}
