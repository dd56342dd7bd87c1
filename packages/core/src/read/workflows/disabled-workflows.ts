import type { Finding } from '../../base/finding';
import { resolveProfile } from '../../model/profile/profile';
import type { Repo } from '../gitea/gitea';
import { isFromFork, type Pull } from '../gitea/pulls';
import { Refusal } from '../gitea/refusal';
import { getRepository } from '../gitea/repositories';
import { listDisabledWorkflows } from '../gitea/workflows';

export interface DisabledWorkflows {
  readonly ids: readonly string[];
  /** Why the server cannot tell. */
  readonly caveats: readonly Finding[];
}

/** `pull` is the one that the running job is for. */
export async function readDisabledWorkflows(repo: Repo, pull: Pull | undefined): Promise<DisabledWorkflows> {
  const { profile } = resolveProfile(await repo.gitea.version());
  const asker = repo.gitea.hasToken ? 'this token' : 'a visitor without a token';
  const message = `whether a workflow is disabled was not checked: ${profile.title} does not tell ${asker}`;
  const unknown: DisabledWorkflows = {
    ids: [],
    caveats: [{ rule: 'undecided', severity: 'note', message, subject: 'disabled-workflows' }],
  };
  if (!profile.disabledWorkflowsReadable || !repo.gitea.hasToken) return unknown;
  try {
    return { ids: await listDisabledWorkflows(repo), caveats: [] };
  } catch (error) {
    if (!(error instanceof Refusal && [403, 404].includes(error.status))) throw error;
    // From 1.26 the token of a fork's job is refused this list, and no other token is available there.
    if (pull && isFromFork(pull)) return unknown;
    if ((await getRepository(repo)).has_actions) throw error;
    const switchedOff = `Actions is switched off in ${repo.fullName}: its workflows were judged as if it were on`;
    const fix = 'enable Actions under Settings, Repository';
    return {
      ids: [],
      caveats: [{ rule: 'undecided', severity: 'warning', message: switchedOff, fix, subject: repo.fullName }],
    };
  }
}
