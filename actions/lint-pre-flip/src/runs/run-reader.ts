import { oncePerKey } from '@molecule/gates-core/base';
import {
  Gitea,
  jobAddressOf,
  JobLogs,
  jobPageUrl,
  listLatestStatuses,
  listStatusHistory,
  resultOf,
  type Repo,
  type Status,
} from '@molecule/gates-core/gitea';
import type { PostedContext } from '@molecule/gates-core/model';
import type { Subject } from '@molecule/gates-core/subject';
import type { Flip } from '../flips/flip';
import { LogScanner } from '../log/log-scanner';
import { overwrittenBy, type Source } from './history';
import { postersOf } from './job-contexts';
import { judgeRun, type Judgement, type Observed } from './judge-run';
import { siteAt, type PostingSite } from './sites';

/** One run of one leg of a job, and what it says about a flip. */
export interface Run extends Source, Judgement {
  readonly context: string;
  readonly posters: readonly PostedContext[];
  readonly url?: string;
}

/** Finds and judges the runs of flipped jobs. However many flips ask, each log is read once. */
export class RunReader {
  private readonly logs: JobLogs;
  private readonly observations = new Map<string, Promise<Observed>>();
  private readonly pastStatuses = oncePerKey((sha: string) => listLatestStatuses(this.repo, sha));

  constructor(
    private readonly subject: Subject,
    private readonly repo: Repo,
    private readonly markers: readonly string[],
    forFork: boolean,
  ) {
    const { token, silenceSeconds, firstRetrySeconds } = subject.settings;
    const asVisitor = new Gitea({ serverUrl: repo.gitea.url, silenceSeconds, firstRetrySeconds }).repo(repo.fullName);
    this.logs = new JobLogs({ repo, asVisitor, hasToken: Boolean(token), forFork });
  }

  async pastRuns(flip: Flip, sources: readonly Source[]): Promise<Run[]> {
    const ofSource = async (source: Source): Promise<Run[]> => {
      const statuses = await this.pastStatuses(source.sha);
      const site = statuses.length > 0 && (await siteAt(this.subject, this.repo, flip, source.sha));
      return site ? this.runsAmong(statuses, site, source) : [];
    };
    return (await Promise.all(sources.map(ofSource))).flat();
  }

  async runsAmong(statuses: readonly Status[], site: PostingSite, source: Source): Promise<Run[]> {
    const ofStatus = async (latest: Status): Promise<Run[]> => {
      const posters = postersOf(latest.context, site.contexts);
      if (posters.length === 0) return [];
      const isShared = new Set(posters.map(({ leg }) => leg)).size > 1;
      const history = isShared ? await listStatusHistory(this.repo, source.sha) : [];
      return Promise.all(
        [latest, ...overwrittenBy(latest, history, this.repo)].map(async (status) => {
          const address = jobAddressOf(status, this.repo);
          const url = address && jobPageUrl(this.repo, address);
          return { ...source, context: status.context, posters, url, ...(await this.judge(status, site, source)) };
        }),
      );
    };
    return (await Promise.all(statuses.map(ofStatus))).flat();
  }

  private async judge(status: Status, site: PostingSite, { sha }: Source): Promise<Judgement> {
    const result = resultOf(status);
    if (result === 'pending') return { outcome: 'pending' };
    if (result === 'skipped' || result === 'cancelled') return { outcome: 'idle' };
    const key = JSON.stringify([sha, status.context, status.id, site.workflow.file, site.job.key, !site.check]);
    const observation = this.observations.get(key) ?? this.observe(sha, status, site, result === 'success');
    this.observations.set(key, observation);
    const judgement = judgeRun(site, await observation);
    const isSilent = judgement.outcome === 'clean' && site.check?.mayFailSilently && this.markers.length === 0;
    return isSilent ? { outcome: 'silent' } : judgement;
  }

  private async observe(sha: string, status: Status, { job, check }: PostingSite, isGreen: boolean): Promise<Observed> {
    const { steps, log } = await this.logs.read(
      sha,
      status,
      () => new LogScanner(job.steps, isGreen, this.markers, !!check),
    );
    return { isGreen, steps, log: typeof log === 'string' ? log : log.signs() };
  }
}
