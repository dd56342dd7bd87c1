import * as v from 'valibot';
import { rowsOf } from './api';
import { listFiltered } from './filtered-list';
import type { Gitea, Repo } from './gitea';
import { unlessRefusedTwice } from './second-look';

const repository = v.object({
  full_name: v.string(),
  html_url: v.optional(v.string()),
  default_branch: v.string(),
  private: v.optional(v.boolean(), false),
  empty: v.optional(v.boolean(), false),
  archived: v.optional(v.boolean(), false),
  mirror: v.optional(v.boolean(), false),
  /** Also true with an external tracker. */
  has_issues: v.optional(v.boolean(), true),
  external_tracker: v.nullish(v.object({})),
  has_pull_requests: v.optional(v.boolean(), true),
  /** What the token may do. */
  permissions: v.nullish(v.object({ admin: v.boolean() })),
  has_actions: v.optional(v.boolean(), true),
});

export type Repository = v.InferOutput<typeof repository>;

export function getRepository(repo: Repo): Promise<Repository> {
  return repo.api.get([], repository);
}

/** `undefined` for a token that may not read the repository's settings. */
export function findRepository(repo: Repo): Promise<Repository | undefined> {
  return unlessRefusedTwice([403, 404], () => getRepository(repo));
}

export function listOrganisationRepositories(gitea: Gitea, organisation: string): Promise<Repository[]> {
  return listFiltered(gitea.api, ['orgs', organisation, 'repos'], rowsOf(repository));
}
