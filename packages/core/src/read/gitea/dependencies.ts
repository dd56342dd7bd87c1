import * as v from 'valibot';
import { rowsOf } from './api';
import type { Repo } from './gitea';

const dependency = v.object({
  /** It is 0 for an issue that the token may not see, whose state is then not told either. */
  number: v.number(),
  state: v.string(),
  html_url: v.optional(v.string(), ''),
  repository: v.nullish(v.object({ full_name: v.string() })),
});

export type Dependency = v.InferOutput<typeof dependency>;

/** The issues and pull requests that block this one. Refused with 404 where the repository has dependencies off. */
export function listDependencies(repo: Repo, number: number): Promise<Dependency[]> {
  return repo.api.list(['issues', number, 'dependencies'], rowsOf(dependency));
}
