import { getBranch } from '@molecule/gates-core/gitea';
import { Subject } from '@molecule/gates-core/subject';

export interface AuditedBranch {
  readonly audited: Subject;
  /** The files are the protected branch's own, and not a proposal for it. */
  readonly isBranchItself: boolean;
}

/** A job can run on one branch and be about another, whose issue must never be written from the wrong files. */
export async function auditedBranch(subject: Subject, keepsIssue: boolean): Promise<AuditedBranch> {
  const { settings } = subject;
  const { job } = settings;
  const proposal = { audited: subject, isBranchItself: false };
  if (await subject.revisions.target()) return proposal;
  const runsOn = job?.ref.replace(/^refs\/heads\//, '');
  const repo = await subject.repo();
  if (!job || !runsOn || !repo || settings.head !== undefined || runsOn === (await subject.branch()))
    return { audited: subject, isBranchItself: true };

  const instead = (branch: string, head?: string): AuditedBranch => ({
    audited: new Subject({ ...settings, branch, head }, repo.gitea),
    isBranchItself: true,
  });
  if (settings.branch !== undefined && (keepsIssue || job.event !== 'push'))
    return instead(settings.branch, (await subject.serverBranch()).tip);
  const isProtected = keepsIssue && !runsOn.startsWith('refs/') && (await getBranch(repo, runsOn)).protection.protected;
  return isProtected ? instead(runsOn) : proposal;
}
