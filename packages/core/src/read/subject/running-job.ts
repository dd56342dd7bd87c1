import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import { CouldNotCheck, messageOf } from '../../base/errors';
import { pullShape, type Pull } from '../gitea/pulls';

export type Environment = Readonly<Record<string, string | undefined>>;

/** What the runner tells an action about the job that it is a step of. */
export interface RunningJob {
  readonly event: string;
  /** The event's whole payload. Read it through a shape. */
  readonly payload: unknown;
  /** As it stood at the event. A comment's payload has only the number. */
  readonly pull?: Pull;
  readonly pullNumber?: number;
  readonly defaultBranch?: string;
  /** The workflow's name. */
  readonly workflow: string;
  /** The job's key. */
  readonly key: string;
  readonly runId: number;
  readonly runNumber: number;
  readonly sha?: string;
  readonly ref: string;
  readonly serverUrl?: string;
  readonly repo?: string;
  readonly workspace?: string;
}

const eventShape = v.object({
  pull_request: v.fallback(v.optional(pullShape), undefined),
  issue: v.nullish(v.object({ number: v.number(), pull_request: v.optional(v.unknown()) })),
  repository: v.nullish(v.object({ default_branch: v.optional(v.string()) })),
});
const numberedPull = v.object({ pull_request: v.object({ number: v.number() }) });

export function readRunningJob(env: Environment): RunningJob {
  const payload = readPayload(env.GITHUB_EVENT_PATH);
  const { pull_request: pull, issue, repository } = v.parse(v.fallback(eventShape, {}), payload);
  const commentedPull = issue?.pull_request ? issue.number : undefined;
  return {
    event: env.GITHUB_EVENT_NAME ?? '',
    payload,
    pull,
    pullNumber: v.is(numberedPull, payload) ? payload.pull_request.number : commentedPull,
    defaultBranch: repository?.default_branch || undefined,
    workflow: env.GITHUB_WORKFLOW ?? '',
    key: env.GITHUB_JOB ?? '',
    runId: Number(env.GITHUB_RUN_ID),
    runNumber: Number(env.GITHUB_RUN_NUMBER),
    sha: env.GITHUB_SHA || undefined,
    ref: env.GITHUB_REF ?? '',
    serverUrl: env.GITHUB_SERVER_URL || env.GITHUB_API_URL || undefined,
    repo: env.GITHUB_REPOSITORY || undefined,
    workspace: env.GITHUB_WORKSPACE || undefined,
  };
}

function readPayload(path: string | undefined): unknown {
  try {
    return path ? JSON.parse(readFileSync(path, 'utf8') || '{}') : {};
  } catch (error) {
    throw new CouldNotCheck(`The event's payload (GITHUB_EVENT_PATH) cannot be read: ${messageOf(error)}.`);
  }
}
