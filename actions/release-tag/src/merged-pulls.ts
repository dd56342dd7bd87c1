import { groupBy, uniqueBy } from '@molecule/gates-core/base';
import {
  getRepository,
  pullShape,
  Refusal,
  rowsOf,
  unlessRefused,
  type Commit,
  type Repo,
} from '@molecule/gates-core/gitea';
import * as v from 'valibot';

const time = v.pipe(v.nullish(v.string(), ''), v.transform(Date.parse));
const datedPull = v.object({ ...pullShape.entries, created_at: time, updated_at: time });

export type MergedPull = v.InferOutput<typeof datedPull>;

/**
 * The pull requests that each commit merged, the one into `branch` first. A rebase can leave several with one merge
 * commit, and Gitea names only one of them for it. A 404 is also what a failing proxy says. So the list is read too.
 */
export async function pullsByCommit(
  repo: Repo,
  branch: string,
  commits: readonly Commit[],
): Promise<Map<string, MergedPull[]>> {
  const answers = await Promise.all(
    commits.map(async ({ sha }) => {
      const pull = await unlessRefused([404], repo.api.get(['commits', sha, 'pull'], datedPull));
      return pull ? [{ ...pull, merge_commit_sha: sha }] : [];
    }),
  );
  const named = answers.flat();
  const listed = await listClosedPulls(repo, Math.min(...named.map(({ created_at: opened }) => opened)));
  const merged = uniqueBy([...named, ...listed.filter((pull) => pull.merged)], ({ number }) => String(number));
  const byCommit = groupBy(merged, ({ merge_commit_sha: sha }) => sha ?? '');
  return new Map(commits.flatMap(({ sha }) => (byCommit.has(sha) ? [[sha, upTo(branch, byCommit.get(sha))]] : [])));
}

/** A pull request that took the commit on from `branch` to another says nothing about this release. */
function upTo(branch: string, pulls: readonly MergedPull[] = []): MergedPull[] {
  const own = pulls.filter(({ base }) => base.ref === branch);
  const arrival = Math.max(...own.map(({ merged_at: merged }) => Date.parse(merged ?? '')));
  const cameLater = ({ merged_at: merged }: MergedPull): boolean =>
    own.length > 0 && Date.parse(merged ?? '') > arrival;
  return [...own, ...pulls.filter((pull) => !own.includes(pull) && !cameLater(pull))];
}

/** At least one page, and all that were updated since then. None where pull requests are switched off. */
async function listClosedPulls(repo: Repo, since: number): Promise<MergedPull[]> {
  try {
    return await repo.api.list(['pulls'], rowsOf(datedPull), {
      query: { state: 'closed', sort: 'recentupdate' },
      until: ({ updated_at: updated }) => !(updated >= since),
    });
  } catch (error) {
    const isHidden = error instanceof Refusal && [403, 404].includes(error.status);
    if (isHidden && !(await getRepository(repo)).has_pull_requests) return [];
    throw error;
  }
}
