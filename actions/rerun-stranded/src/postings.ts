import { oncePerKey } from '@molecule/gates-core/base';
import {
  getJob,
  getRun,
  listStatusHistory,
  unlessRefusedTwice,
  type JobAddress,
  type Repo,
  type Run,
  type RunJob,
} from '@molecule/gates-core/gitea';
import { ownAddressOf, type Suspect } from './suspects';

/** Reads which run owes a status its result, and how often that run has tried. */
export class Postings {
  readonly run = oncePerKey((id: number) => unlessRefusedTwice([404], () => getRun(this.repo, id)));
  private readonly job = oncePerKey((id: number) => unlessRefusedTwice([404], () => getJob(this.repo, id)));
  private readonly history = oncePerKey((sha: string) => listStatusHistory(this.repo, sha));

  constructor(private readonly repo: Repo) {}

  /**
   * The newest run of this commit that has the status's job, and the job's name. The link alone does not tell: Gitea
   * 1.26 can post a job of one run under another run of its concurrency group, and an older run can post last.
   */
  async ownerOf(sha: string, suspect: Suspect): Promise<{ run: Run; name: string } | undefined> {
    const linked = await this.resolve(sha, suspect.address);
    const earlier = (await this.of(sha, suspect.context))
      .map(({ address }) => address)
      .filter(({ run }) => !linked || run > linked.run.id)
      .sort((a, b) => b.run - a.run);
    for (const address of earlier) {
      const owner = await this.resolve(sha, address);
      if (owner && (!linked || owner.run.workflow === linked.run.workflow)) return owner;
    }
    return linked;
  }

  /** On 1.26 a job that never starts is not counted by the server, so its results are counted in the statuses. */
  async attemptsOf(sha: string, jobs: readonly RunJob[], contexts: readonly string[]): Promise<number> {
    const ids = new Set(jobs.map(({ id }) => id));
    const counts = jobs.map(({ attempt }) => attempt);
    for (const context of contexts) {
      const isPending = (await this.of(sha, context))
        .filter(({ address }) => ids.has(address.job))
        .map(({ state }) => state === 'pending');
      counts.push(isPending.filter((pending, index) => pending && !isPending[index - 1]).length);
    }
    return Math.max(1, ...counts);
  }

  private async of(sha: string, context: string): Promise<{ state: string; address: JobAddress }[]> {
    return (await this.history(sha)).flatMap((status) => {
      const address = status.context === context ? ownAddressOf(status, this.repo) : undefined;
      return address ? [{ state: status.state, address }] : [];
    });
  }

  private async resolve(sha: string, address: JobAddress): Promise<{ run: Run; name: string } | undefined> {
    const job = await this.job(address.job);
    if (job?.run_id !== address.run) return undefined;
    const run = await this.run(address.run);
    return run?.sha === sha ? { run, name: job.name } : undefined;
  }
}
