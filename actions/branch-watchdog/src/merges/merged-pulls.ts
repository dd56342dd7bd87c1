import { getRepository, listMergedPulls, Refusal, type Pull, type Repo } from '@molecule/gates-core/gitea';

/** The recent merges into the branch, the last one first. There are none where pull requests are switched off. */
export async function readMergedPulls(repo: Repo, branch: string, most: number): Promise<Pull[]> {
  try {
    const pulls = await listMergedPulls(repo, branch, most);
    // A pull request that is updated between two pages makes another come twice.
    return [...new Map(pulls.map((pull) => [pull.number, pull])).values()];
  } catch (error) {
    if (error instanceof Refusal && error.status === 404 && !(await getRepository(repo)).has_pull_requests) return [];
    throw error;
  }
}
