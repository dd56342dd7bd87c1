import * as v from 'valibot';
import { rowsOf, type Api } from './api';
import type { Repo } from './gitea';
import { unlessRefusedTwice } from './second-look';

const runner = v.pipe(
  v.object({
    id: v.number(),
    status: v.string(),
    disabled: v.optional(v.boolean(), false),
    /** It is started for one job, and then removed. */
    ephemeral: v.optional(v.boolean(), false),
    labels: rowsOf(v.object({ name: v.string() })),
  }),
  v.transform(({ status, labels, ...rest }) => ({
    ...rest,
    online: status !== 'offline',
    labels: labels.map(({ name }) => name),
  })),
);
const page = v.pipe(
  v.object({ runners: rowsOf(runner), total_count: v.number() }),
  v.transform(({ runners }) => runners),
);

export type Runner = v.InferOutput<typeof runner>;

/** Every runner of the server, without its owner. `undefined` unless the token is a site administrator's. */
export function listAllRunners({ gitea }: Repo): Promise<Runner[] | undefined> {
  return listBelow(gitea.api.below('admin'));
}

/** Those of the repository and of its organisation, as far as the token may list them. The server's own are left out. */
export async function listOwnRunners(repo: Repo): Promise<Runner[]> {
  const lists = await Promise.all([repo.api, repo.gitea.api.below('orgs', repo.owner)].map(listBelow));
  return lists.flatMap((list) => list ?? []);
}

function listBelow(api: Api): Promise<Runner[] | undefined> {
  return unlessRefusedTwice([403, 404], () => api.list(['actions', 'runners'], page));
}
