import * as v from 'valibot';
import { rowsOf } from './api';
import type { Repo } from './gitea';
import type { JobAddress } from './run-statuses';

const step = v.object({ name: v.string(), conclusion: v.nullish(v.string(), '') });
const job = v.object({
  id: v.number(),
  run_id: v.number(),
  name: v.string(),
  html_url: v.optional(v.string(), ''),
  status: v.optional(v.string(), ''),
  labels: rowsOf(v.string()),
  steps: rowsOf(step),
});
const jobPage = v.pipe(
  v.object({ jobs: rowsOf(job), total_count: v.number() }),
  v.transform(({ jobs }) => jobs),
);
const runPage = v.pipe(
  v.object({ workflow_runs: rowsOf(v.object({ id: v.number(), run_number: v.number() })), total_count: v.number() }),
  v.transform(({ workflow_runs: runs }) => runs),
);

export type StepResult = v.InferOutput<typeof step>;
export type ActionsJob = v.InferOutput<typeof job>;

export function getJob(repo: Repo, id: number): Promise<ActionsJob> {
  return repo.api.get(['actions', 'jobs', id], job);
}

/** The id behind an address that holds a position, as on 1.25, which lists runs to the repository's owner only. */
export async function findJobId(repo: Repo, sha: string, address: JobAddress): Promise<number | undefined> {
  const runs = await repo.api.list(['actions', 'runs'], runPage, { query: { head_sha: sha } });
  const run = runs.find(({ run_number: number }) => number === address.run);
  const jobs = run ? await repo.api.list(['actions', 'runs', run.id, 'jobs'], jobPage) : [];
  return jobs.find(({ html_url: page }) => page.endsWith(`/runs/${address.run}/jobs/${address.job}`))?.id;
}
