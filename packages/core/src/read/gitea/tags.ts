import * as v from 'valibot';
import type { Tag } from '../../base/versions';
import { rowsOf } from './api';
import type { Repo } from './gitea';

const tag = v.pipe(
  v.object({ name: v.string(), commit: v.object({ sha: v.string() }) }),
  v.transform(({ name, commit }): Tag => ({ name, commit: commit.sha })),
);

export function listTags(repo: Repo): Promise<Tag[]> {
  return repo.api.list(['tags'], rowsOf(tag));
}

export function createTag(repo: Repo, { name, commit }: Tag): Promise<Tag> {
  return repo.api.write('POST', ['tags'], { tag_name: name, target: commit }, tag);
}

/** Refused with 409 while a release is attached to the tag. */
export async function deleteTag(repo: Repo, name: string): Promise<void> {
  await repo.api.write('DELETE', ['tags', ...name.split('/')], undefined, v.null());
}
