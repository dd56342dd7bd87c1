import { getCommit } from '../gitea/commits';
import type { Gitea } from '../gitea/gitea';
import { unlessRefused } from '../gitea/refusal';
import { getRepository } from '../gitea/repositories';
import { unlessRefusedTwice } from '../gitea/second-look';
import { getTokenOwner } from '../gitea/users';
import { apiSnapshots } from '../sources/api-snapshot';
import type { Snapshot } from '../sources/snapshot';

type Opened = Snapshot | 'missing' | 'unknown';

/**
 * Another repository of the server, for a workflow that is called from there.
 * A 404 for the repository proves it missing only to a site administrator: others also get it for one that is hidden.
 */
export async function openRepository(gitea: Gitea, name: string, ref: string): Promise<Opened> {
  if (name.split('/').some((part) => part === '.' || part === '..')) return 'missing';
  const repo = gitea.repo(name);
  const commit = await unlessRefused(
    [403],
    unlessRefusedTwice([404, 409], () => getCommit(repo, ref)).then((found) => found ?? ('absent' as const)),
  );
  if (commit === undefined) return 'unknown';
  if (commit !== 'absent') return apiSnapshots(repo)(commit.sha);
  const visible = await unlessRefused([403, 404], getRepository(repo));
  return visible || (await getTokenOwner(gitea))?.is_admin ? 'missing' : 'unknown';
}
