import type { Tag } from '@molecule/gates-core/base';

/** A git repository's tags, an annotated one with the commit that it leads to. */
export async function readTags(
  git: (args: string[]) => Promise<Buffer | string>,
  filter: string[] = [],
): Promise<Tag[]> {
  const format = '--format=%(refname:strip=2) %(*objectname) %(objectname)';
  const listing = await git(['for-each-ref', format, ...filter, 'refs/tags']);
  return [...listing.toString().matchAll(/^(\S+) +(\w+)/gm)].map(([, name = '', commit = '']) => ({ name, commit }));
}
