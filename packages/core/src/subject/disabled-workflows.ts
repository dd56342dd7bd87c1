import type { Repo } from '../gitea/gitea';
import { isFromFork, type Pull } from '../gitea/pulls';
import { Refusal } from '../gitea/refusal';
import { getRepository } from '../gitea/repositories';
import { listDisabledWorkflows } from '../gitea/workflows';
import { resolveProfile } from '../profile';
import type { Finding } from '../report/finding';

interface Disabled {
  readonly ids: readonly string[];
  /** Why the server cannot tell. */
  readonly note?: Finding;
}

/** `pull` is the one that the running job is for. */
export async function readDisabledWorkflows(repo: Repo, pull: Pull | undefined): Promise<Disabled> {
  const { profile } = resolveProfile(await repo.gitea.version());
  const message = `whether a workflow is disabled was not checked: Gitea ${profile.version} does not tell this token`;
  const untold: Disabled = { ids: [], note: { rule: 'undecided', severity: 'note', message } };
  if (!profile.disabledWorkflowsReadable) return untold;
  try {
    return { ids: await listDisabledWorkflows(repo) };
  } catch (error) {
    if (!(error instanceof Refusal && [403, 404].includes(error.status))) throw error;
    // From 1.26 the token of a fork's job is refused this list, and no other token is to be had there.
    if (pull && isFromFork(pull)) return untold;
    if ((await getRepository(repo)).has_actions) throw error;
    const switchedOff = `Actions is switched off in ${repo.fullName}: its workflows were judged as if it were on`;
    const fix = 'enable Actions under Settings, Repository';
    return { ids: [], note: { rule: 'undecided', severity: 'warning', message: switchedOff, fix } };
  }
}
