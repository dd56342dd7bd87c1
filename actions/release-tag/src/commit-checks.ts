import { CouldNotCheck, listed, type Finding } from '@molecule/gates-core/base';
import type { Clock } from '@molecule/gates-core/gate';
import { jobAddressOf, listLatestStatuses, resultOf, type Repo, type Status } from '@molecule/gates-core/gitea';
import { resolveProfile } from '@molecule/gates-core/profile';
import type { RunningJob } from '@molecule/gates-core/subject';

interface Checks {
  readonly failed: readonly Status[];
  readonly pending: readonly Status[];
  readonly count: number;
}

export interface Watch {
  readonly repo: Repo;
  readonly commit: string;
  readonly job?: RunningJob;
}

const longestPauseSeconds = 10;

/** The commit's checks, without this job and the unfinished jobs of its run: those may be waiting for this one. */
async function readChecks({ repo, commit, job }: Watch): Promise<Checks> {
  const statuses = await listLatestStatuses(repo, commit);
  const ownRun = job && (await runInLinks(repo, job));
  const isPending = (status: Status): boolean => status.state !== 'warning' && resultOf(status) === 'pending';
  const isOwn = (status: Status): boolean => {
    if (!job) return false;
    if (status.context.startsWith(`${job.workflow} / ${job.key} (`)) return true;
    const isOfRun = jobAddressOf(status, repo)?.run === ownRun || status.context.startsWith(`${job.workflow} / `);
    return isOfRun && isPending(status);
  };
  const checks = statuses.filter((status) => !isOwn(status) && resultOf(status) !== 'skipped');
  const failed = checks.filter((status) => !isPending(status) && resultOf(status) !== 'success');
  return { failed, pending: checks.filter(isPending), count: checks.length };
}

async function runInLinks(repo: Repo, job: RunningJob): Promise<number> {
  return resolveProfile(await repo.gitea.version()).profile.targetUrlEndsInJobId ? job.runId : job.runNumber;
}

function failure({ context, targetUrl }: Status, { repo, commit }: Watch, isRequired: boolean): Finding {
  return {
    rule: 'release-check-failed',
    severity: isRequired ? 'error' : 'warning',
    message: `the check \`${context}\` did not pass on ${commit.slice(0, 10)}`,
    fix: isRequired
      ? 'fix the check or run it again, then run the release again'
      : 'set `require-green`, so that only a commit whose checks passed gets a tag',
    context,
    subject: context,
    url: targetUrl && URL.canParse(targetUrl, repo.gitea.url) ? new URL(targetUrl, repo.gitea.url).href : undefined,
  };
}

const unchecked = (message: string, more: Pick<Finding, 'explanation' | 'fix'>): Finding => ({
  rule: 'release-unchecked',
  severity: 'warning',
  message,
  ...more,
});

/** One look at the checks. Whatever it shows, the release goes on. */
export async function warnOfChecks(watch: Watch): Promise<Finding[]> {
  try {
    return (await readChecks(watch)).failed.map((status) => failure(status, watch, false));
  } catch (error) {
    if (!(error instanceof CouldNotCheck)) throw error;
    return [unchecked("the commit's checks could not be read", { explanation: error.message })];
  }
}

/** Waits until every check has passed, or one has failed. A failed one is an error. */
export async function awaitGreen(watch: Watch, seconds: number, clock: Clock): Promise<Finding[]> {
  const end = clock.now().getTime() + seconds * 1000;
  for (let pause = 1; ; pause = Math.min(pause * 2, longestPauseSeconds)) {
    const { failed, pending, count } = await readChecks(watch);
    if (count === 0) {
      const fix = 'run your tests on pushes to this branch too';
      return [unchecked('no check ran on the commit, so `require-green` had nothing to wait for', { fix })];
    }
    if (failed.length > 0 || pending.length === 0) return failed.map((status) => failure(status, watch, true));
    const left = end - clock.now().getTime();
    if (left <= 0) throw new CouldNotCheck(stillPending(pending, seconds));
    await clock.sleep(Math.min(pause * 1000, left));
  }
}

function stillPending(pending: readonly Status[], seconds: number): string {
  return (
    `No tag was made, because ${listed(pending.map(({ context }) => `\`${context}\``))} had not finished after ${seconds} s. ` +
    'Run the release again later, or raise `wait`. ' +
    'If this job occupies your only runner, move it into the workflow of the checks, with `needs`.'
  );
}
