import { CouldNotCheck, versionTags, type Tag } from '@molecule/gates-core/base';
import { createTag, deleteTag, listTags, Refusal, type Repo } from '@molecule/gates-core/gitea';

/** Where the tag of the highest major version belongs, unless it is there. */
export function misplacedMajorTag(tags: readonly Tag[], stem: string): Tag | undefined {
  const [highest] = versionTags(tags, stem);
  const wanted = highest && { name: `${stem}${highest.version.major}`, commit: highest.commit };
  return tags.some(({ name, commit }) => name === wanted?.name && commit === wanted.commit) ? undefined : wanted;
}

const attempts = 3;

/**
 * The API moves a tag only by deleting and creating it, and in between it is gone. So a step that fails is tried again,
 * each time from a fresh list, which also shows a write whose answer was lost and a version that another run has made.
 */
export async function placeMajorTag(repo: Repo, stem: string): Promise<Tag | undefined> {
  let placed: Tag | undefined;
  let failure: CouldNotCheck | undefined;
  for (let attempt = 0; ; attempt++) {
    const tags = await listTags(repo);
    const wanted = misplacedMajorTag(tags, stem);
    if (!wanted) return placed;
    const exists = tags.some(({ name }) => name === wanted.name);
    if (attempt === attempts) throw new CouldNotCheck(explain(wanted, exists, failure));
    placed = wanted;
    try {
      if (exists) await deleteTag(repo, wanted.name);
      await createTag(repo, wanted);
    } catch (error) {
      if (!(error instanceof CouldNotCheck)) throw error;
      failure = error;
    }
  }
}

function explain({ name }: Tag, exists: boolean, failure: CouldNotCheck | undefined): string {
  if (failure instanceof Refusal && failure.status === 409) {
    return `${name} cannot be moved while a release is attached to it. Delete that release, then run again.`;
  }
  const state = exists ? 'was not moved' : 'is missing until a run succeeds';
  return `${name} ${state}. ${failure?.message ?? 'Something else keeps moving it.'}`;
}
