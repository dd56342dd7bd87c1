import { once } from '../../base/once';
import { resolveProfile } from '../../model/profile/profile';
import type { Api, Route } from './api';
import type { Repo } from './gitea';
import { findJobId, getJob, type StepResult } from './jobs';
import { forEachLogLine } from './log-lines';
import { Refusal, unlessRefused } from './refusal';
import { getRepository } from './repositories';
import { jobAddressOf, type JobAddress } from './run-statuses';
import { unlessRefusedTwice } from './second-look';
import { listStatusHistory, type Status } from './statuses';

/** Why there is no log to read: it has expired, the release shows it to no such token, or the status names no job. */
export type NoLog = 'gone' | 'hidden' | 'closed-to-forks' | 'unlinked';

export interface LineReader {
  read(line: string): void;
}

export interface JobRecord<Reader> {
  /** Empty where the release does not give each step's own result. */
  readonly steps: readonly StepResult[];
  readonly log: Reader | NoLog;
}

export interface LogAccess {
  readonly repo: Repo;
  /** The same repository, asked without a token. */
  readonly asVisitor: Repo;
  readonly hasToken: boolean;
  /** The token is that of a run for a fork's pull request. */
  readonly forFork: boolean;
}

const redirects = [301, 302, 303, 307, 308];

/** The logs and steps of one repository's jobs, by whichever route the release leaves open. */
export class JobLogs {
  // The routes depend on the server's own release, whichever one is being judged for.
  private readonly profile = once(async () => resolveProfile(await this.access.repo.gitea.version()).profile);

  private readonly isHidden = once(async (): Promise<boolean> => {
    const { repo, asVisitor } = this.access;
    if ((await getRepository(repo)).private) return true;
    return !(await unlessRefusedTwice([401, 403, 404], () => getRepository(asVisitor)));
  });

  constructor(private readonly access: LogAccess) {}

  /** Streams the log of the job that posted a status into a reader. Each try starts a new one. */
  async read<Reader extends LineReader>(sha: string, status: Status, start: () => Reader): Promise<JobRecord<Reader>> {
    const { repo, hasToken, forFork } = this.access;
    const address = jobAddressOf(status, repo);
    if (!address) return { steps: [], log: 'unlinked' };
    const profile = await this.profile();
    if (profile.targetUrlEndsInJobId && hasToken) {
      const byId = (): Promise<JobRecord<Reader>> => this.readById(address, status, start);
      const record = await (forFork ? unlessRefusedTwice([403], byId) : byId());
      if (record) return record;
      const log = await this.readAsVisitor(address, start);
      return { steps: [], log: log === 'hidden' ? 'closed-to-forks' : log };
    }
    const attempt = profile.logsNeedAttempt ? await this.attemptOf(sha, status) : undefined;
    const log = await this.readAsVisitor(address, start, attempt);
    if (log !== 'hidden' || !profile.hasRunsApi || !hasToken) return { steps: [], log };
    const id = await unlessRefusedTwice([403, 404], () => findJobId(repo, sha, address));
    return { steps: [], log: id === undefined ? log : await this.readFromApi(id, start) };
  }

  private async readById<Reader extends LineReader>(
    address: JobAddress,
    { context }: Status,
    start: () => Reader,
  ): Promise<JobRecord<Reader>> {
    const job = await unlessRefusedTwice([404], () => getJob(this.access.repo, address.job));
    // A status from before an upgrade to 1.26 still ends in a position, which as an id names some other job.
    if (job && job.run_id !== address.run && !context.includes(`/ ${job.name} (`)) return { steps: [], log: 'gone' };
    const steps = job && (await this.profile()).apiShowsRealSteps ? job.steps : [];
    return { steps, log: await this.readFromApi(address.job, start) };
  }

  private async readFromApi<Reader extends LineReader>(id: number, start: () => Reader): Promise<Reader | NoLog> {
    const route = ['actions', 'jobs', id, 'logs'];
    return (await unlessRefusedTwice([404], () => stream(this.access.repo.api, route, start))) ?? 'gone';
  }

  /** The status's link names no attempt, but each attempt has posted once that it started. */
  private async attemptOf(sha: string, { id, targetUrl }: Status): Promise<number> {
    const starts = (await listStatusHistory(this.access.repo, sha)).filter(
      (row) => row.id <= id && row.targetUrl === targetUrl && row.description === 'Has started running',
    );
    return Math.max(1, starts.length);
  }

  /** The web route ignores tokens. Where visitors may not look it answers 404, or sends them to the login page. */
  private async readAsVisitor<Reader extends LineReader>(
    { run, job }: JobAddress,
    start: () => Reader,
    attempt?: number,
  ): Promise<Reader | NoLog> {
    const { gitea, owner, name } = this.access.repo;
    const route = [owner, name, 'actions', 'runs', run, 'jobs', job, ...(attempt ? ['attempt', attempt] : []), 'logs'];
    try {
      return await stream(gitea.web, route, start);
    } catch (error) {
      if (!(error instanceof Refusal && [404, ...redirects].includes(error.status))) throw error;
      if (await this.isHidden()) return 'hidden';
      return (await unlessRefused([404], stream(gitea.web, route, start))) ?? 'gone';
    }
  }
}

function stream<Reader extends LineReader>(api: Api, route: Route, start: () => Reader): Promise<Reader | 'gone'> {
  const consume = async (body: AsyncIterable<Uint8Array>): Promise<Reader | 'gone'> => {
    const reader = start();
    return (await forEachLogLine(body, (line) => reader.read(line))) ? reader : 'gone';
  };
  return api.read(route, consume, { isLog: true });
}
