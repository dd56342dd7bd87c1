import * as v from 'valibot';
import { rowsOf } from './api';
import { listFiltered } from './filtered-list';
import type { Gitea, Repo } from './gitea';

const repository = v.object({
  full_name: v.string(),
  default_branch: v.string(),
  private: v.optional(v.boolean(), false),
  empty: v.optional(v.boolean(), false),
  archived: v.optional(v.boolean(), false),
  mirror: v.optional(v.boolean(), false),
  has_pull_requests: v.optional(v.boolean(), true),
  /** What the token may do. */
  permissions: v.nullish(v.object({ admin: v.boolean() })),
  has_actions: v.optional(v.boolean(), true),
});

export type Repository = v.InferOutput<typeof repository>;

export function getRepository(repo: Repo): Promise<Repository> {
  return repo.api.get([], repository);
}

export function listOrganisationRepositories(gitea: Gitea, organisation: string): Promise<Repository[]> {
  return listFiltered(gitea.api, ['orgs', organisation, 'repos'], rowsOf(repository));
}
