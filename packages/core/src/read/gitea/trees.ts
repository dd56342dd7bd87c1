import * as v from 'valibot';
import { CouldNotCheck } from '../../base/errors';
import { rowsOf } from './api';
import type { Repo } from './gitea';
import { requestLimits } from './limits';

const entry = v.object({
  path: v.string(),
  mode: v.optional(v.string()),
  type: v.string(),
  sha: v.string(),
  size: v.optional(v.number(), 0),
});
const tree = v.object({ tree: rowsOf(entry), total_count: v.number() });

export type TreeEntry = v.InferOutput<typeof entry>;

export async function listTree(repo: Repo, id: string, recursive: boolean): Promise<TreeEntry[]> {
  const entries: TreeEntry[] = [];
  for (let page = 1; page <= requestLimits.pages; page++) {
    const answer = await repo.api.get(['git', 'trees', id], tree, { recursive: recursive || undefined, page });
    entries.push(...answer.tree);
    // Before 1.24.4 `truncated` stays true on the last page.
    if (entries.length >= answer.total_count || answer.tree.length === 0) return entries;
  }
  throw new CouldNotCheck(`The tree ${id} is longer than the limit of ${requestLimits.pages} pages.`);
}
