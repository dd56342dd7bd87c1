import { once, oncePerKey, uniqueBy } from '@molecule/gates-core/base';
import {
  getBranch,
  lastHeadOf,
  listCommits,
  listLastPulls,
  listRuledBranches,
  listStatusHistory,
  readMerge,
  unlessRefused,
  type Pull,
  type Repo,
} from '@molecule/gates-core/gitea';
import { mightMatch, type PostedContext } from '@molecule/gates-core/model';
import { compilePattern, decideMerge, type Protection } from '@molecule/gates-core/protection';
import { Subject } from '@molecule/gates-core/subject';
import { workflowsOf } from '@molecule/gates-core/workflows';
import { postersOf, type PastPull } from './past-pull';

/** Statuses are read for this many commits of a pull request, from its head back. */
export const commitsPerPull = 5;
/** With `--branch`, this many pull requests are listed for each one that is wanted. */
const listedPerWanted = 10;

/** Reads what happened to pull requests. What several of them share is read once. */
export class PastReader {
  private readonly statusesOf = oncePerKey((sha: string) => listStatusHistory(this.repo, sha));
  private readonly branches = once(() => listRuledBranches(this.repo));
  /** `undefined` for a branch that is gone. A 404 alone does not prove that, so the list of branches is asked. */
  private readonly targetOf = oncePerKey(
    async (name: string) =>
      (await unlessRefused([404], getBranch(this.repo, name))) ??
      (await this.branches()).find((branch) => branch.name === name),
  );

  constructor(
    private readonly subject: Subject,
    private readonly repo: Repo,
  ) {}

  /** Newest first. */
  async lastPulls(most: number): Promise<Pull[]> {
    const { branch } = this.subject.settings;
    // A misspelt branch must not look like one that has had no pull request.
    if (branch !== undefined) await this.subject.serverBranch();
    const pulls = await listLastPulls(this.repo, branch === undefined ? most : most * listedPerWanted);
    // A pull request that is opened between two pages makes another come twice.
    return uniqueBy(pulls, ({ number }) => number)
      .filter(({ base }) => branch === undefined || base.ref === branch)
      .slice(0, most);
  }

  async read(pull: Pull): Promise<PastPull> {
    const merge = pull.merged ? await readMerge(this.repo, pull) : undefined;
    const head = merge?.head ?? (pull.state === 'open' ? pull.head.sha : await lastHeadOf(this.repo, pull));
    const [own, statuses, posters, protection] = await Promise.all([
      listCommits(this.repo, head, { not: pull.merge_base || undefined, most: pull.merge_base ? commitsPerPull : 1 }),
      this.statusesOf(head),
      this.postersAt(head),
      this.protectionOf(pull),
    ]);
    const shas = [head, ...own.map(({ sha }) => sha)];
    const commits = new Map(await Promise.all(shas.map(async (sha) => [sha, await this.statusesOf(sha)] as const)));
    const past = { pull, head, headMessage: own[0]?.message ?? '', statuses, commits, posters, protection };
    return { ...past, mergedAt: merge?.mergedAt, laterPatterns: merge ? await this.laterPatterns(past) : [] };
  }

  private async protectionOf({ base }: Pull): Promise<Protection | undefined> {
    if (this.subject.settings.require.length > 0) return this.subject.protection();
    return (await this.targetOf(base.ref))?.protection;
  }

  private async postersAt(commit: string): Promise<PostedContext[]> {
    const set = await workflowsOf(this.subject).at(await this.subject.revisions.commits.open(commit));
    return postersOf(set, await this.subject.profile());
  }

  /** A check cannot have been required before its job existed. */
  private async laterPatterns(past: Omit<PastPull, 'laterPatterns'>): Promise<string[]> {
    const { pull, protection, statuses, posters } = past;
    if (!protection) return [];
    const profile = await this.subject.profile();
    const hasJob = (pattern: string, among: readonly PostedContext[]): boolean => {
      const matcher = compilePattern(pattern, profile);
      return 'matches' in matcher && among.some((posted) => mightMatch(matcher, posted));
    };
    const jobless = decideMerge(protection, statuses, profile)
      .patterns.filter(({ state, pattern }) => state === 'missing' && !hasJob(pattern, posters))
      .map(({ pattern }) => pattern);
    const tip = jobless.length > 0 ? (await this.targetOf(pull.base.ref))?.tip : undefined;
    if (tip === undefined) return [];
    const then = [pull.merge_base, pull.merge_commit_sha].flatMap((commit) => commit || []);
    const [today = [], ...before] = await Promise.all([tip, ...then].map((commit) => this.postersAt(commit)));
    return jobless.filter((pattern) => hasJob(pattern, today) && !hasJob(pattern, before.flat()));
  }
}
