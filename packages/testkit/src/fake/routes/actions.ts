import { Readable } from 'node:stream';
import type { Json } from '../../recordings';
import { noSuchRoute, notFound, refuse, type RepoCall, type Route } from '../call';
import { timestamp } from '../clock';
import type { Answer } from '../exchange';
import type { FakeJob, JobResult } from '../job';
import { pageOf } from '../paging';
import { repoRoute } from '../permissions';
import { like } from '../release';
import { apiUrl, webUrl } from '../views/accounts';

// Tasks are counted apart from jobs, so a task's id names no job.
const FIRST_TASK_ID = 5000;

export function progress(result: JobResult): Json {
  if (result === 'waiting') return { status: 'queued', conclusion: '' };
  return result === 'running' ? { status: 'in_progress', conclusion: '' } : { status: 'completed', conclusion: result };
}

export function jobView(job: FakeJob, example: Json): Json {
  const { repo, id, name, run } = job;
  const times = { started_at: timestamp(job.created), completed_at: timestamp(job.status.created) };
  const steps = Object.entries(job.options.steps ?? {}).map(([step, result], number) => ({
    ...{ name: step, number },
    ...progress(result),
    ...times,
  }));
  return like(example, {
    ...{ id, name, run_id: run.id, head_sha: job.sha, head_branch: repo.defaultBranch },
    ...progress(job.result),
    ...times,
    url: apiUrl(repo, `/actions/jobs/${id}`),
    html_url: repo.gitea.url + job.path,
    run_url: apiUrl(repo, `/actions/runs/${run.id}`),
    steps: example.steps && steps.length > 0 ? steps : null,
    created_at: times.started_at,
  });
}

function listTasks(call: RepoCall): Answer {
  const { repo, gitea } = call;
  const [example] = gitea.release.runs.scheduledAndDispatched.tasksAnswer?.workflow_runs as Json[];
  const started = repo.jobs.filter((job) => job.started).reverse();
  const { rows, headers } = pageOf(call, started);
  const workflow_runs = rows.map((job) =>
    like(example, {
      ...{ id: FIRST_TASK_ID + job.id, name: job.name, event: job.event, status: job.result },
      head_branch: repo.defaultBranch,
      head_sha: job.sha,
      run_number: job.run.number,
      workflow_id: job.workflow,
      url: gitea.url + job.runPath,
      created_at: timestamp(job.created),
      run_started_at: timestamp(job.created),
      updated_at: timestamp(job.status.created),
    }),
  );
  const isCounted = 'X-Total-Count' in gitea.release.sample('no tasks').headers;
  return { headers: isCounted ? headers : {}, body: { workflow_runs, total_count: started.length } };
}

function listWorkflows(call: RepoCall): Answer {
  const { repo, gitea, actor } = call;
  if (!actor) refuse(call, 'workflows without a token');
  if (repo.options.actions === false) refuse(call, 'workflows without Actions');
  const [example] = gitea.release.example('workflows').workflows as Json[];
  const paths = [...repo.git.files(repo.resolve(repo.defaultBranch)).keys()];
  const folder = paths.some((path) => path.startsWith('.gitea/workflows/'))
    ? '.gitea/workflows/'
    : '.github/workflows/';
  const workflows = paths
    .filter((path) => path.startsWith(folder) && /\.ya?ml$/.test(path))
    .map((path) => {
      const id = path.slice(folder.length);
      return like(example, {
        ...{ id, name: id, path },
        state: repo.disabledWorkflows.has(id) ? 'disabled_manually' : 'active',
        url: apiUrl(repo, `/actions/workflows/${id}`),
        html_url: webUrl(repo, `/src/branch/${repo.defaultBranch}/${path}`),
        badge_url: webUrl(repo, `/actions/workflows/${id}/badge.svg?branch=${repo.defaultBranch}`),
      });
    });
  return { body: { workflows, total_count: workflows.length } };
}

function jobOf(call: RepoCall, sample: string): FakeJob {
  const id = call.param('id');
  const job = call.gitea.repos.flatMap(({ jobs }) => jobs).find((other) => String(other.id) === id);
  if (!job) return refuse(call, sample, '99', id);
  return job.repo === call.repo ? job : notFound(call);
}

function logOf({ log, started }: FakeJob): Answer | undefined {
  if (log === undefined || !started) return undefined;
  return { body: typeof log === 'string' ? log : Readable.from(log(), { objectMode: false }) };
}

/** A route that only the releases have on which the job's token was seen to reach `since`. */
function laterRoute(path: string, since: string, handle: (call: RepoCall) => Answer): Route {
  const route = repoRoute(`GET /${path}`, 'actions', handle);
  return { ...route, handler: (call) => (call.gitea.release.has(since) ? route.handler(call) : noSuchRoute) };
}

export const actionRoutes: Route[] = [
  laterRoute('actions/tasks', 'actions/tasks', listTasks),
  laterRoute('actions/workflows', 'actions/workflows', listWorkflows),

  laterRoute('actions/jobs/{id}', 'actions/jobs', (call) => ({
    body: jobView(jobOf(call, 'missing job'), call.gitea.release.runs.jobObjects['step-masked'] ?? {}),
  })),

  laterRoute(
    'actions/jobs/{id}/logs',
    'actions/workflows',
    (call) => logOf(jobOf(call, 'log of a missing job')) ?? notFound(call),
  ),
];

/** `{target_url}/logs`, which ignores tokens and so shows public repositories only. */
export const webLogRoute: Route = {
  method: 'GET',
  pattern: '/{owner}/{repo}/actions/runs/{run}/jobs/{job}/logs',
  handler({ gitea, param, url }) {
    const repo = gitea.findRepo(`${param('owner')}/${param('repo')}`);
    const job = repo?.private ? undefined : repo?.jobs.find(({ path }) => url.pathname.endsWith(`${path}/logs`));
    return (job && logOf(job)) ?? { status: 404, body: 'Not found.\n' };
  },
};
