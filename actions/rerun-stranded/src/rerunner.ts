import { isDeepStrictEqual } from 'node:util';
import { once, Problems, uniqueBy } from '@molecule/gates-core/base';
import {
  getBranch,
  getRun,
  isFromFork,
  listDisabledWorkflows,
  listLatestStatuses,
  listRunJobs,
  listUnfinishedJobs,
  Refusal,
  rerun,
  type Repo,
  type Run,
  type RunJob,
} from '@molecule/gates-core/gitea';
import { apiSnapshots } from '@molecule/gates-core/sources';
import { Subject } from '@molecule/gates-core/subject';
import { workflowsOf } from '@molecule/gates-core/workflows';
import { decide, hasStarted, isCancelled, left, type Decision, type EndedRun, type Policy } from './decide';
import { Postings } from './postings';
import type { Suspect } from './suspects';
import type { Settled } from './sweep';
import { isStillCurrent, type Target } from './targets';

interface Owed {
  readonly status: Suspect;
  readonly run: Run;
  /** The job's name. */
  readonly name: string;
}

/** Re-runs the runs that left statuses stranded. Ask one thing at a time. */
export class Rerunner {
  private readonly postings: Postings;
  private readonly disabled = once(() => listDisabledWorkflows(this.repo));
  /** The workflows for which this sweep has asked for a re-run, or would have. */
  private readonly asked = new Set<string>();
  private readonly unfinishedAtStart = once(() => listUnfinishedJobs(this.repo));

  constructor(
    private readonly subject: Subject,
    private readonly repo: Repo,
    private readonly policy: Policy,
    private readonly dryRun: boolean,
  ) {
    this.postings = new Postings(repo);
  }

  async settle(target: Target, suspects: readonly Suspect[], problems: Problems): Promise<Settled[]> {
    // Most pending statuses belong to a job that simply has not ended, and one list rules them all out.
    const unfinished = await this.unfinishedAtStart();
    const isUnderWay = ({ address }: Suspect): boolean => unfinished.some(({ run }) => run === address.run);
    const settled: Settled[] = [];
    const owed: Owed[] = [];
    for (const status of suspects.filter((suspect) => !isUnderWay(suspect))) {
      const owner = await this.postings.ownerOf(target.sha, status);
      if (owner) owed.push({ status, ...owner });
      else settled.push({ statuses: [status], run: status.address.run, decision: left('no-run') });
    }
    for (const { run } of uniqueBy(owed, (each) => each.run.id)) {
      const ofRun = owed.filter((each) => each.run.id === run.id);
      const decision = await problems.unlessUnchecked(this.settleRun(target, run, ofRun));
      const statuses = ofRun.map(({ status }) => status);
      if (decision) settled.push({ statuses, run: run.id, workflow: run.workflow, decision });
    }
    return settled;
  }

  /** `undefined` where the statuses turn out not to be stranded. */
  private async settleRun(target: Target, run: Run, owed: readonly Owed[]): Promise<Decision | undefined> {
    const jobs = await listRunJobs(this.repo, run.id);
    if (jobs.some(({ conclusion }) => conclusion === undefined)) return undefined;
    // The run may have ended, and posted its results, since the statuses were read.
    const latest = new Set((await listLatestStatuses(this.repo, target.sha)).map(({ id }) => id));
    const stillOwed = owed.filter(({ status }) => latest.has(status.id));
    if (stillOwed.length === 0) return undefined;

    const decision = decide(await this.describe(target, run, jobs, stillOwed), this.policy);
    if (decision.action === 'left') return decision;
    if ((await this.disabled()).includes(run.workflow)) return left('workflow-disabled');
    if (!run.hasEnded || (await this.isBusy(run.workflow))) return left('workflow-busy');

    const isUnchanged = async (): Promise<boolean> => isDeepStrictEqual(await listRunJobs(this.repo, run.id), jobs);
    if (!(await isStillCurrent(this.repo, target)) || !(await isUnchanged())) return left('changed');
    this.asked.add(run.workflow);
    try {
      if (!this.dryRun) await rerun(this.repo, run.id, decision.jobs);
      return decision;
    } catch (error) {
      // Of two requests at once the server refuses one, with a code that depends on the release and the moment.
      if (!(error instanceof Refusal)) throw error;
      // Gitea 1.26 resets the run a moment before its jobs.
      if ((await getRun(this.repo, run.id)).hasEnded && (await isUnchanged())) throw error;
      return left('changed');
    }
  }

  private async describe(target: Target, run: Run, jobs: RunJob[], owed: readonly Owed[]): Promise<EndedRun> {
    const contexts = owed.map(({ status }) => status.context);
    const started = jobs.some(hasStarted);
    const runsForkCode = target.pull !== undefined && isFromFork(target.pull) && run.event !== 'pull_request_target';
    return {
      run,
      jobs,
      stranded: owed.map(({ status, name }) => ({ status, job: jobs.find((job) => job.name === name) })),
      attempts: await this.postings.attemptsOf(target.sha, jobs, contexts),
      queuesJobs: started && jobs.some(isCancelled) && (await this.queuesJobs(target, run)),
      mayLackApproval: runsForkCode && !started && !run.hasStarted,
    };
  }

  private async queuesJobs({ branch }: Target, run: Run): Promise<boolean> {
    const commit = run.event === 'pull_request_target' ? (await getBranch(this.repo, branch)).tip : run.sha;
    const { workflows } = await workflowsOf(this.subject).at(apiSnapshots(this.repo)(commit));
    const jobs = workflows.find(({ id }) => id === run.workflow)?.jobs ?? [];
    return jobs.flatMap((job) => [job, ...(job.called?.jobs ?? [])]).some(({ concurrency }) => concurrency);
  }

  /** A re-run enters the workflow's concurrency group, where it would cancel the run that waits or runs. */
  private async isBusy(workflow: string): Promise<boolean> {
    if (this.asked.has(workflow)) return true;
    const ids = new Set((await listUnfinishedJobs(this.repo)).map(({ run }) => run));
    const runs = await Promise.all([...ids].map((id) => this.postings.run(id)));
    return runs.some((run) => run === undefined || run.workflow === workflow);
  }
}
