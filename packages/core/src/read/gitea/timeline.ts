import * as v from 'valibot';
import { rowsOf } from './api';
import { commentShape } from './comments';
import type { Repo } from './gitea';

const entry = v.object({
  ...commentShape.entries,
  type: v.string(),
  review_id: v.optional(v.number()),
  /** The targets before and after a `change_target_branch` entry. */
  old_ref: v.nullish(v.string(), ''),
  new_ref: v.nullish(v.string(), ''),
  /** The title before a `change_title` entry. */
  old_title: v.nullish(v.string(), ''),
  label: v.nullish(v.object({ name: v.string() })),
});

export type TimelineEntry = v.InferOutput<typeof entry>;

const emptyPagesToEnd = { atFirst: 3, whileIncomplete: 40 };

/**
 * Oldest first. Comments on lines of code, drafts included, and references from hidden repositories are taken out after
 * paging, so any number of pages can be empty and nothing marks the end. `isComplete` looks for what must be there.
 */
export async function listTimeline(
  repo: Repo,
  number: number,
  isComplete: (timeline: readonly TimelineEntry[]) => boolean,
): Promise<TimelineEntry[]> {
  const read = async (patience: number): Promise<TimelineEntry[]> => {
    // An entry that the server fails to load is sent as null.
    const page = rowsOf(v.nullable(entry));
    const rows = await repo.api.list(['issues', number, 'timeline'], page, { emptyPagesToEnd: patience });
    return rows.filter((row) => row !== null);
  };
  const timeline = await read(emptyPagesToEnd.atFirst);
  return isComplete(timeline) ? timeline : read(emptyPagesToEnd.whileIncomplete);
}

/** Who put the label on last; `undefined` if the timeline does not show it as on. */
export function labelledBy(timeline: readonly TimelineEntry[], name: string): string | undefined {
  const last = timeline.findLast(({ type, label }) => type === 'label' && label?.name === name);
  return last?.body === '1' ? last.user : undefined;
}

const push = v.pipe(v.string(), v.parseJson(), v.object({ commit_ids: rowsOf(v.string()) }));

/** The commits that a `pull_push` entry names: the new ones, or the old and the new head of a forced push. */
export function pushedCommits({ body }: TimelineEntry): string[] {
  return v.parse(v.fallback(push, { commit_ids: [] }), body).commit_ids;
}
