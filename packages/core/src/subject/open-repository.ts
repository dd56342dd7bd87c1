import { getCommit } from '../gitea/commits';
import type { Gitea } from '../gitea/gitea';
import { unlessRefused } from '../gitea/refusal';
import { getRepository } from '../gitea/repositories';
import { getTokenOwner } from '../gitea/users';
import { apiSnapshots } from '../sources/api-snapshot';
import type { Snapshot } from '../sources/snapshot';

/**
 * Another repository of the server, for a workflow that is called from there. A 404 for the repository proves it
 * missing only to a site administrator: anyone else gets the same answer for one that they may not see.
 */
export async function openRepository(
  gitea: Gitea,
  name: string,
  ref: string,
): Promise<Snapshot | 'missing' | 'unknown'> {
  const repo = gitea.repo(name);
  const commit = await unlessRefused([403, 404, 409], getCommit(repo, ref));
  if (commit) return apiSnapshots(repo)(commit.sha);
  const visible = await unlessRefused([403, 404], getRepository(repo));
  return visible || (await getTokenOwner(gitea))?.is_admin ? 'missing' : 'unknown';
}
