import type { Json } from '../../recordings';
import { refuse, type RepoCall, type Route } from '../call';
import { timestamp } from '../clock';
import type { Answer } from '../exchange';
import type { FakeJob, JobResult } from '../job';
import { pageOf } from '../paging';
import { mayWrite, repoRoute } from '../permissions';
import { like, type Release } from '../release';
import { jobView, progress } from './actions';

type Jobs = [FakeJob, ...FakeJob[]];

const NEVER = timestamp(0);
const isUnfinished = ({ result }: FakeJob): boolean => result === 'waiting' || result === 'running';

/** From 1.27 a run has attempts, each with jobs of its own. */
const hasAttempts = (release: Release): boolean => release.example('run cancelled in the queue').run_attempt === 1;

function jobsOfRun(call: RepoCall): Jobs {
  const id = call.param('run');
  const [first, ...rest] = call.repo.jobs.filter((job) => String(job.run.id) === id && !job.isReplaced);
  return first ? [first, ...rest] : refuse(call, 'missing run', '99', id);
}

function attemptOf(job: FakeJob): number {
  const attempts = [...job.earlierAttempts, job];
  return (hasAttempts(job.repo.gitea.release) ? attempts : attempts.filter(({ started }) => started)).length;
}

function listJobs(call: RepoCall, jobs: FakeJob[]): Answer {
  const [example] = call.gitea.release.example('jobs that passed').jobs as [Json];
  const { rows, headers } = pageOf(call, jobs);
  const views = rows.map((job) => ({
    ...jobView(job, example),
    run_attempt: attemptOf(job),
    ...(!job.started && { started_at: NEVER }),
    ...(isUnfinished(job) && { completed_at: NEVER }),
  }));
  return { headers, body: { jobs: views, total_count: jobs.length } };
}

function runView(jobs: Jobs): Json {
  const [first] = jobs;
  const { release, url } = first.repo.gitea;
  const order: JobResult[] = ['running', 'waiting', 'cancelled', 'failure', 'success'];
  return like(release.example('run cancelled in the queue'), {
    ...{ id: first.run.id, run_number: first.run.number, event: first.event, head_sha: first.sha },
    ...progress(order.find((result) => jobs.some((job) => job.result === result)) ?? 'skipped'),
    path: `${first.workflow}@refs/heads/${first.repo.defaultBranch}`,
    html_url: url + first.runPath,
    run_attempt: hasAttempts(release) ? attemptOf(first) : 0,
    started_at: jobs.some(({ started }) => started) ? timestamp(first.created) : NEVER,
    completed_at: jobs.some(isUnfinished) ? NEVER : timestamp(Math.max(...jobs.map(({ status }) => status.created))),
  });
}

/** The fake knows no `needs`, so it starts only the chosen jobs again. */
function rerun(call: RepoCall, isChosen: (job: FakeJob) => boolean): void {
  if (!mayWrite(call)) refuse(call, 're-run by a reader');
  const jobs = jobsOfRun(call);
  const makesNewJobs = hasAttempts(call.gitea.release);
  const chosen = jobs.some(isChosen) || !makesNewJobs ? jobs.filter(isChosen) : jobs;
  if (chosen.length === 0) return;
  if (jobs.some(isUnfinished)) refuse(call, 're-run of an unfinished run');
  const [{ workflow }] = jobs;
  if (call.repo.disabledWorkflows.has(workflow)) refuse(call, 're-run of a disabled workflow', 'ci.yml', workflow);

  for (const job of makesNewJobs ? jobs : chosen) {
    if (makesNewJobs) {
      const result = chosen.includes(job) ? 'waiting' : job.result;
      const next = call.repo.runJob(job.sha, { ...job.options, sameRunAs: job, result });
      next.earlierAttempts.push(...job.earlierAttempts, job);
      job.isReplaced = true;
    } else {
      job.earlierAttempts.push({ started: job.started });
      job.finish('waiting');
    }
  }
}

/** These were recorded from 1.26, where a run's page has the run's id. */
function runRoute(request: string, handle: (call: RepoCall) => Answer): Route {
  const route = repoRoute(request, 'actions', handle);
  return { ...route, handler: (call) => (call.gitea.release.linksJobsById ? route.handler(call) : undefined) };
}

export const runRoutes: Route[] = [
  runRoute('GET /actions/runs/{run}', (call) => ({ body: runView(jobsOfRun(call)) })),
  runRoute('GET /actions/runs/{run}/jobs', (call) => listJobs(call, jobsOfRun(call))),

  runRoute('GET /actions/jobs', (call) => {
    const wanted = call.query.getAll('status');
    const isWanted = ({ result }: FakeJob): boolean => wanted.includes(String(progress(result).status));
    return listJobs(call, wanted.length === 0 ? call.repo.jobs : call.repo.jobs.filter(isWanted));
  }),

  runRoute('POST /actions/runs/{run}/rerun', (call) => {
    rerun(call, () => true);
    return { status: 201, body: runView(jobsOfRun(call)) };
  }),

  runRoute('POST /actions/runs/{run}/rerun-failed-jobs', (call) => {
    rerun(call, ({ result }) => result === 'failure' || result === 'cancelled');
    return { status: 201 };
  }),
];
