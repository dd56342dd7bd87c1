import * as v from 'valibot';
import { CouldNotCheck } from '../../base/errors';
import { rowsOf } from './api';
import { getCommit } from './commits';
import type { Repo } from './gitea';
import { unlessRefusedTwice } from './second-look';

const person = v.nullish(v.object({ login: v.string() }));
const side = v.object({ ref: v.string(), sha: v.string(), repo_id: v.optional(v.number()) });

/** The same in the API and in an event's payload. `base.sha` is the target's tip, not the merge base. */
export const pullShape = v.object({
  number: v.number(),
  title: v.string(),
  body: v.nullish(v.string(), ''),
  state: v.string(),
  html_url: v.optional(v.string(), ''),
  user: person,
  labels: rowsOf(v.object({ name: v.string() })),
  base: side,
  head: side,
  merge_base: v.nullish(v.string(), ''),
  draft: v.optional(v.boolean(), false),
  /** False for a conflict, for a draft, and while the server looks for conflicts. It ignores protection. */
  mergeable: v.optional(v.boolean(), true),
  merged: v.optional(v.boolean(), false),
  merged_at: v.nullish(v.string()),
  merged_by: person,
  merge_commit_sha: v.nullish(v.string()),
});

export type Pull = v.InferOutput<typeof pullShape>;

/** One that was pushed to `refs/for/…` has no branch, and Actions treats it as a fork's. */
export function isFromFork({ head, base, state, number }: Pull): boolean {
  return head.repo_id !== base.repo_id || (state === 'open' && head.ref === `refs/pull/${number}/head`);
}

export function getPull(repo: Repo, number: number): Promise<Pull> {
  return repo.api.get(['pulls', number], pullShape);
}

export function listOpenPulls(repo: Repo): Promise<Pull[]> {
  return repo.api.list(['pulls'], rowsOf(pullShape), { query: { state: 'open' } });
}

/** Those merged into `branch`, last merged first, among the `most` closed pull requests that were last updated. */
export async function listMergedPulls(repo: Repo, branch: string, most: number): Promise<Pull[]> {
  const query = { state: 'closed', sort: 'recentupdate' };
  const closed = await repo.api.list(['pulls'], rowsOf(pullShape), { query, most });
  return closed
    .filter((pull) => pull.merged && pull.base.ref === branch)
    .sort((a, b) => Date.parse(b.merged_at ?? '') - Date.parse(a.merged_at ?? ''));
}

/** When a merged pull request was merged, and its head at that time. */
export async function readMerge(repo: Repo, pull: Pull): Promise<{ mergedAt: string; head: string }> {
  const mergedAt = pull.merged_at ?? '';
  if (Number.isNaN(Date.parse(mergedAt))) {
    throw new CouldNotCheck(`The server does not say when #${pull.number} was merged. Look at its checks yourself.`);
  }
  return { mergedAt, head: await lastHeadOf(repo, pull) };
}

/** Up to 1.23 `head.sha` follows the branch after a merge too. The pull request's own ref stays, unless it is pruned. */
export async function lastHeadOf(repo: Repo, pull: Pull): Promise<string> {
  const kept = await unlessRefusedTwice([404], () => getCommit(repo, `refs/pull/${pull.number}/head`));
  return kept?.sha ?? pull.head.sha;
}

/** Open and closed ones, newest first. */
export function listLastPulls(repo: Repo, most: number): Promise<Pull[]> {
  return repo.api.list(['pulls'], rowsOf(pullShape), { query: { state: 'all' }, most });
}

const changedFile = v.object({ filename: v.string(), previous_filename: v.nullish(v.string(), '') });

/** The paths that differ from the merge base, with both names of a renamed file. `undefined` for more than `most` files. */
export async function listPullPaths(repo: Repo, number: number, most: number): Promise<string[] | undefined> {
  const files = await repo.api.list(['pulls', number, 'files'], rowsOf(changedFile), { most: most + 1 });
  if (files.length > most) return undefined;
  return files.flatMap(({ filename, previous_filename: before }) => (before ? [before, filename] : [filename]));
}
