import { ourStepsIn } from '@molecule/gates-core/audit';
import { uniqueBy } from '@molecule/gates-core/base';
import { Subject } from '@molecule/gates-core/subject';
import { workflowsOf } from '@molecule/gates-core/workflows';

export interface GateInUse {
  readonly action: string;
  /** The tag, branch or commit that the workflow names. */
  readonly version: string;
}

/** Our actions in the workflows that the server runs, each version once. */
export async function gatesInUse(subject: Subject): Promise<GateInUse[]> {
  const [repo, files] = await Promise.all([subject.requireRepo(), subject.revisions.files()]);
  const { workflows } = await workflowsOf(subject).at(files, { profile: await subject.profileWithRunner() });
  const used = ourStepsIn(workflows, [`${repo.owner}/`, `${repo.gitea.url}/`]);
  return uniqueBy(
    used.map(({ action, ref }) => ({ action, version: ref })),
    inWords,
  ).sort((a, b) => inWords(a).localeCompare(inWords(b), 'en'));
}

export function inWords({ action, version }: GateInUse): string {
  return `${action}@${/^[0-9a-f]{40,}$/.test(version) ? version.slice(0, 10) : version}`;
}
