import * as v from 'valibot';
import type { Tag } from '../../base/versions';
import { rowsOf } from './api';
import type { Repo } from './gitea';
import { unlessRefusedTwice } from './second-look';

export interface ServerTag extends Tag {
  /** What its ref points at: the commit, or the object of an annotated tag. */
  readonly id: string;
}

const tag = v.pipe(
  v.object({ name: v.string(), id: v.optional(v.string()), commit: v.object({ sha: v.string() }) }),
  v.transform(({ name, id, commit }): ServerTag => ({ name, commit: commit.sha, id: id || commit.sha })),
);

export function listTags(repo: Repo): Promise<ServerTag[]> {
  return repo.api.list(['tags'], rowsOf(tag));
}

const release = v.object({ tag_name: v.string(), name: v.string(), draft: v.boolean() });

/** Gitea shows drafts to those who may write releases. There are none where releases are switched off. */
export async function listDraftReleases(repo: Repo): Promise<{ tag: string; title: string }[]> {
  const list = (): Promise<v.InferOutput<typeof release>[]> =>
    repo.api.list(['releases'], rowsOf(release), { query: { draft: true } });
  const releases = (await unlessRefusedTwice([403, 404], list)) ?? [];
  return releases.filter(({ draft }) => draft).map(({ tag_name, name }) => ({ tag: tag_name, title: name }));
}

/** Where git has the tag and Gitea's database does not, this answers with that tag as it is. */
export function createTag(repo: Repo, { name, commit }: Tag): Promise<Tag> {
  return repo.api.write('POST', ['tags'], { tag_name: name, target: commit }, tag);
}

/** Refused with 409 while a release is attached to the tag. */
export async function deleteTag(repo: Repo, name: string): Promise<void> {
  await repo.api.write('DELETE', ['tags', ...name.split('/')], undefined, v.null());
}
