import type { Finding } from '@molecule/gates-core/base';
import { Subject } from '@molecule/gates-core/subject';

export interface ServerState {
  /** The subject to read the branch from. */
  readonly subject: Subject;
  /** The server has no branch yet, so the first commit needs no pull request. */
  readonly isNew: boolean;
  readonly findings: readonly Finding[];
}

const actionsOff: Finding = {
  rule: 'init-actions-off',
  severity: 'warning',
  message: 'Actions is switched off in this repository, so no workflow runs',
  fix: 'enable Actions in its settings before you require the patterns',
};

/** A new project may have a server but no repository on it yet, or one without a branch. It is read as if offline. */
export async function readServerState(subject: Subject): Promise<ServerState> {
  const { settings } = subject;
  if (!(await subject.gitea())) return { subject, isNew: false, findings: [] };
  const repository = settings.repo || (await subject.origin()) ? await subject.repository() : undefined;
  const findings = repository?.has_actions === false ? [actionsOff] : [];
  if (repository && !repository.empty) return { subject, isNew: false, findings };

  const branch = settings.branch ?? settings.fallbackBranch ?? repository?.default_branch ?? 'main';
  const giteaVersion = (await subject.profile()).version;
  return { subject: new Subject({ ...settings, offline: true, branch, giteaVersion }), isNew: true, findings };
}
