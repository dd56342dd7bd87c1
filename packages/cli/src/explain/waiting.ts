import { JobGraph } from '@molecule/gates-core/audit';
import { listed, quoted, type Finding, type RuleId } from '@molecule/gates-core/base';
import { resultOf, type Status } from '@molecule/gates-core/gitea';
import { isPostedAs, type PostedContext } from '@molecule/gates-core/model';
import { causeFrom, type Cause } from './cause';
import type { JobProgress } from './job-progress';
import type { PullState } from './pull-state';
import { waitForRunner } from './runner-wait';

const neverFinishing: readonly string[] = [
  'job-never-finishes',
  'needs-never-met',
  'runner-missing',
] satisfies RuleId[];

export function posterOf({ context }: Status, { posters }: PullState): PostedContext | undefined {
  return posters.find((posted) => posted.context === context) ?? posters.find((posted) => isPostedAs(posted, context));
}

/** The statuses of the jobs that a job needs. */
export function statusesOfNeeds({ job, trigger }: PostedContext, { posters, statuses }: PullState): Status[] {
  const needed = posters.filter(
    (other) => other.trigger === trigger && job.needs.some(({ key }) => key === other.job.key),
  );
  return statuses.filter(({ context }) => needed.some((other) => isPostedAs(other, context)));
}

/** What a pending status waits for. */
export function whyPending(status: Status, state: PullState): Cause {
  const posted = posterOf(status, state);
  const about = posted && { job: posted.job.key, ...posted.place };
  const words = status.description ? `it says ${quoted(status.description)}` : 'it gives no reason';
  const ended = whyEnded(status, posted, state);
  if (ended) return { ...ended, ...about };
  if (!posted) return { outlook: 'external', why: words };
  const isRunning = stageOf(status, state) === 'running';
  const hang = !isRunning && hangOf(posted, state);
  if (hang) return causeFrom(hang);

  const unfinished = statusesOfNeeds(posted, state).filter((need) => resultOf(need) === 'pending');
  if (unfinished.length === 0)
    return whyNotTaken(status, posted, state) ?? { outlook: 'expected', why: words, ...about };
  const waits = `it waits for ${listed(unfinished.map(({ context }) => quoted(context)))}`;
  const heldUp = heldUpBefore(posted, state);
  return heldUp ? { ...heldUp, why: `${waits}, and ${heldUp.why}` } : { outlook: 'expected', why: waits, ...about };
}

/** What blocks a job that this one needs, directly or not, where waiting does not help. */
function heldUpBefore({ job, workflow, trigger }: PostedContext, state: PullState): Cause | undefined {
  const before = new JobGraph(workflow).before(job);
  const causes = state.statuses.flatMap((status) => {
    const need = resultOf(status) === 'pending' ? posterOf(status, state) : undefined;
    if (need?.trigger !== trigger || !before.has(need.job)) return [];
    const cause = whyNotTaken(status, need, state);
    return cause?.fix ? [{ ...cause, why: `for the job ${quoted(need.job.key)} ${cause.why}` }] : [];
  });
  return causes.find(({ outlook }) => outlook === 'never') ?? causes[0];
}

/** The server's own answer, if it gives one. Up to 1.26.0 a description is not renewed while the state stays `pending`. */
function stageOf({ id, description }: Status, { progress }: PullState): JobProgress['stage'] | undefined {
  const described = { 'Blocked by required conditions': 'blocked', 'Waiting to run': 'queued' } as const;
  if (/^(Has started running|In progress)$/.test(description)) return progress.get(id)?.stage ?? 'running';
  return progress.get(id)?.stage ?? Object.entries(described).find(([words]) => words === description)?.[1];
}

function whyEnded(status: Status, posted: PostedContext | undefined, state: PullState): Cause | undefined {
  const stage = stageOf(status, state);
  if (stage === 'overwritten') {
    return {
      outlook: 'never',
      why: `its run has ended, and ${status.creator ? quoted(status.creator) : "a job's token"} posted \`pending\` under its name afterwards`,
      fix: 'push a commit; an empty commit is enough',
    };
  }
  // A job starts only after those that it needs have ended, which tells on releases that have no route for jobs.
  const later = posted && new JobGraph(posted.workflow).after(posted.job);
  const isOvertaken = state.statuses.some((other) => {
    const next = other.id > status.id && resultOf(other) === 'success' ? posterOf(other, state) : undefined;
    return next && next.trigger === posted?.trigger && later?.has(next.job) && isOfSameRun(status, other);
  });
  if (stage !== 'ended' && !isOvertaken) return undefined;
  const why = 'its run has ended without posting a result';
  return { outlook: 'never', why, fix: 'run the job again, or push a commit; an empty commit is enough' };
}

function isOfSameRun(...statuses: [Status, Status]): boolean {
  const [one, other] = statuses.map(({ targetUrl }) => /^(.*)\/jobs\/\d+$/.exec(targetUrl)?.[1]);
  return one !== undefined && one === other;
}

/** Why no runner has taken a job that waits for no other job. */
function whyNotTaken(status: Status, posted: PostedContext, state: PullState): Cause | undefined {
  const { job, trigger, workflow } = posted;
  const stage = stageOf(status, state);
  if (stage === 'queued') return waitForRunner(posted, status, state);
  const isFromOutside = !state.facts.push && trigger.event !== 'pull_request_target';
  if (stage !== 'blocked' || job.needs.length > 0 || !isFromOutside) return undefined;
  const isCertain = !state.profile.honoursConcurrency || !(workflow.concurrency ?? job.concurrency);
  return {
    outlook: 'expected',
    why: `the run from this fork waits for approval${isCertain ? '' : ', or for its concurrency group'}`,
    explanation: "A first-time contributor's run does not start by itself.",
    fix: "have someone with write access approve it on the run's page",
    job: job.key,
    ...posted.place,
  };
}

/** The wedge that keeps this job, or one that it waits for, from ever starting. */
function hangOf({ job, workflow, context }: PostedContext, { audit }: PullState): Finding | undefined {
  const hangs = audit.filter(
    ({ rule, kind, file }) => kind === 'wedge' && file === workflow.file && neverFinishing.includes(rule),
  );
  const awaited = hangs.length > 0 ? [job, ...new JobGraph(workflow).before(job)] : [];
  // The legs of one job can ask for different runners.
  const isOfOtherLeg = (hang: Finding): boolean =>
    hang.rule === 'runner-missing' && hang.job === job.key && job.legs.length > 0;
  return hangs.find(
    (hang) => !isOfOtherLeg(hang) && (hang.context === context || awaited.some(({ key }) => key === hang.job)),
  );
}
