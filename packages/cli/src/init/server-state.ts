import type { Finding } from '@molecule/gates-core/base';
import { getRepository } from '@molecule/gates-core/gitea';
import type { Protection } from '@molecule/gates-core/protection';
import type { Subject } from '@molecule/gates-core/subject';

export interface ServerState {
  readonly branch: string;
  readonly protection?: Protection;
  readonly findings: readonly Finding[];
}

const actionsOff: Finding = {
  rule: 'init-actions-off',
  severity: 'warning',
  message: 'Actions is switched off in this repository, so no workflow runs',
  fix: 'enable Actions in its settings before you require the patterns',
};

/** A new project may have a server but no repository on it yet, or one without a branch. */
export async function readServerState(subject: Subject): Promise<ServerState> {
  const { settings } = subject;
  if ((await subject.gitea()) && !settings.repo && !(await subject.origin())) {
    return { branch: settings.branch ?? settings.fallbackBranch ?? 'main', findings: [] };
  }
  const repo = await subject.repo();
  const state = repo && (await getRepository(repo));
  return {
    branch: await subject.branch(),
    protection: state?.empty ? undefined : await subject.protection(),
    findings: state?.has_actions === false ? [actionsOff] : [],
  };
}
