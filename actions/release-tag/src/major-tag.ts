import { CouldNotCheck, type Tag } from '@molecule/gates-core/base';
import { listTags, type Repo } from '@molecule/gates-core/gitea';
import { versionsAmong, type Stems } from './tag-stem';
import type { TagWriter } from './write-tag';

/**
 * Where the tags of a major version belong, unless they are there: at its highest version. By default it is the highest
 * major version. Users may have pinned `v2` or `2`, so each form that exists is kept.
 */
export function misplacedMajorTags(tags: readonly Tag[], stems: Stems, major?: number): Tag[] {
  const highest = versionsAmong(tags, stems).find(({ version }) => major === undefined || version.major === major);
  if (!highest) return [];
  const names = stems.map((stem) => `${stem}${highest.version.major}`);
  const present = tags.filter(({ name }) => names.includes(name));
  const wanted = present.length > 0 ? present : [{ name: `${highest.stem}${highest.version.major}`, commit: '' }];
  return wanted.filter(({ commit }) => commit !== highest.commit).map(({ name }) => ({ name, commit: highest.commit }));
}

const attempts = 4;

/** Each try starts from a fresh list, which shows a write whose answer was lost and a version that another run made. */
export async function placeMajorTags(repo: Repo, writer: TagWriter, stems: Stems, major?: number): Promise<Tag[]> {
  const placed = new Map<string, Tag>();
  let failure: CouldNotCheck | undefined;
  for (let attempt = 0; ; attempt++) {
    const tags = await listTags(repo);
    const [wanted] = misplacedMajorTags(tags, stems, major);
    const stands = (tag: Tag): boolean => tags.some(({ name, commit }) => name === tag.name && commit === tag.commit);
    if (!wanted) return [...placed.values()].filter(stands);
    const present = tags.find(({ name }) => name === wanted.name);
    if (attempt === attempts) {
      const state = present ? 'was not moved' : 'is missing until a run succeeds';
      throw new CouldNotCheck(`\`${wanted.name}\` ${state}. ${failure?.message ?? 'Something else keeps moving it.'}`);
    }
    await writer.requireNoDraft(wanted.name);
    placed.set(wanted.name, wanted);
    try {
      await writer.write(wanted, present, { clearsName: true });
    } catch (error) {
      if (!(error instanceof CouldNotCheck)) throw error;
      failure = error;
    }
  }
}
