import { JobGraph } from '@molecule/gates-core/audit';
import { listed, quoted, type Finding, type RuleId } from '@molecule/gates-core/base';
import { resultOf, type Status } from '@molecule/gates-core/gitea';
import { isPostedAs, type PostedContext } from '@molecule/gates-core/model';
import { causeFrom, type Cause } from './cause';
import type { PullState } from './pull-state';

const neverFinishing: readonly string[] = ['job-never-finishes', 'needs-never-met'] satisfies RuleId[];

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
  const words = status.description ? `it says ${quoted(status.description)}` : 'it gives no reason';
  if (!posted) return { outlook: 'external', why: words };
  const about = { job: posted.job.key, ...posted.place };
  const hang = hangOf(posted, state);
  if (hang) return causeFrom(hang);
  const unfinished = statusesOfNeeds(posted, state).filter((need) => resultOf(need) === 'pending');
  if (unfinished.length > 0) {
    return {
      outlook: 'expected',
      why: `it waits for ${listed(unfinished.map(({ context }) => quoted(context)))}`,
      ...about,
    };
  }
  if (!mayAwaitApproval(status, posted, state)) return { outlook: 'expected', why: words, ...about };
  const isCertain = !state.profile.honoursConcurrency || !(posted.workflow.concurrency ?? posted.job.concurrency);
  return {
    outlook: 'expected',
    why: `the run from this fork waits for approval${isCertain ? '' : ', or for its concurrency group'}`,
    fix: "have someone with write access approve it on the run's page",
    ...about,
  };
}

/** The wedge that keeps this job, or one that it waits for, from ever starting. */
function hangOf({ job, workflow, context }: PostedContext, { audit }: PullState): Finding | undefined {
  const hangs = audit.filter(
    ({ rule, kind, file }) => kind === 'wedge' && file === workflow.file && neverFinishing.includes(rule),
  );
  const awaited = hangs.length > 0 ? [job, ...new JobGraph(workflow).before(job)] : [];
  return hangs.find((hang) => hang.context === context || awaited.some(({ key }) => key === hang.job));
}

function mayAwaitApproval({ description }: Status, { job, trigger }: PostedContext, { facts }: PullState): boolean {
  const isBlocked = description === 'Blocked by required conditions' && job.needs.length === 0;
  return isBlocked && !facts.push && trigger.event !== 'pull_request_target';
}
