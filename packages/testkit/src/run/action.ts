import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { tempDir } from '../cleanup';
import { startFakeGitea } from '../fake/gitea';
import { FakePull } from '../fake/pull';
import type { FakeRepo } from '../fake/repo';
import { tempFolder } from '../temp-repo';
import { workspacePath } from '../workspace';
import { jobEvent, type EventOptions, type JobEvent } from './job-event';
import { runManifest } from './manifest';
import { parseReport, type Env, type Finished, type JsonReport } from './node-process';

export interface ActionOptions extends EventOptions {
  /** By default the pull request's, else a small one on a fake of its own. */
  repo?: FakeRepo;
  inputs?: Record<string, string>;
  /** The workflow's name and the job's key, by default `Gates` and `gate`. */
  workflow?: string;
  job?: string;
  /** By default empty, as in a job without a checkout step. */
  workspace?: string;
  env?: Env;
}

export interface ActionResult extends Finished {
  outputs: Record<string, string>;
  summary: string;
  /** The output `report`. */
  report?: JsonReport;
}

const COMMAND_FILES = ['OUTPUT', 'STEP_SUMMARY', 'ENV', 'PATH', 'STATE'];

/** A runner's variables, for a job whose event and command files are in `dir`. */
export function jobEnv(
  repo: FakeRepo,
  event: JobEvent,
  { workflow = 'Gates', job = 'gate' }: ActionOptions,
  dir: string,
): Env {
  const { url, release } = repo.gitea;
  const recorded = release.runs.env[event.name === 'pull_request' ? 'pull_request' : 'issue_comment'];
  const files = COMMAND_FILES.flatMap((file) => ['GITHUB', 'GITEA'].map((by) => [`${by}_${file}`, join(dir, file)]));
  return {
    ...recorded,
    ...(Object.fromEntries(files) as Env),
    GITHUB_SERVER_URL: url,
    GITHUB_API_URL: `${url}/api/v1`,
    GITHUB_REPOSITORY: repo.fullName,
    GITHUB_REPOSITORY_OWNER: repo.owner,
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: join(dir, 'event.json'),
    GITHUB_SHA: event.sha,
    GITHUB_REF: event.ref,
    GITHUB_REF_NAME: event.ref.replace(/^refs\/heads\/|^refs\/pull\/(\d+)\/head$/, '$1'),
    GITHUB_HEAD_REF: event.pull?.head ?? '',
    GITHUB_BASE_REF: event.pull?.base ?? '',
    GITHUB_ACTOR: event.actor,
    GITHUB_WORKFLOW: workflow,
    GITHUB_JOB: job,
    RUNNER_TEMP: dir,
  };
}

/** Starts the built action in `actions/<name>`, or at an absolute path, as a runner does, with the job's token. */
export async function runAction(name: string, options: ActionOptions = {}): Promise<ActionResult> {
  const { pull, inputs = {}, workspace = tempDir() } = options;
  const repo =
    options.repo ?? pull?.repo ?? (await startFakeGitea()).createRepo('acme/app', { files: { 'README.md': '' } });
  const event = jobEvent(repo, options);
  const emptyFiles = Object.fromEntries(COMMAND_FILES.map((file) => [file, '']));
  const dir = tempFolder({ ...emptyFiles, 'event.json': JSON.stringify(event.payload) });
  const env = { ...jobEnv(repo, event, options, dir), GITHUB_WORKSPACE: workspace, ...options.env };
  const token = repo.jobToken({ fork: pull instanceof FakePull && pull.fork });

  const finished = await runManifest(resolve(workspacePath('actions'), name), { workspace, inputs, env, token });
  const summary = readFileSync(join(dir, 'STEP_SUMMARY'), 'utf8');
  return { ...finished, summary, report: parseReport(finished.outputs.report) };
}
