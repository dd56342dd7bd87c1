import { actionsUser } from '@molecule/gates-core/gitea';
import {
  firesOnAction,
  isPathFilter,
  isPullTrigger,
  judgeTrigger,
  type PostedContext,
} from '@molecule/gates-core/model';
import type { Profile } from '@molecule/gates-core/profile';
import type { Cause } from './cause';
import { isReadFromTarget, type PullState } from './pull-state';

type Why = Omit<Cause, 'outlook'> | undefined;

/** A change of the target is only an `edited` event, so a workflow that the earlier target kept out has not run since. */
export function afterNewTarget(posted: PostedContext, { timeline, facts, profile }: PullState): Why {
  const { trigger } = posted;
  if (!isPullTrigger(trigger) || firesOnAction(trigger, 'edited', profile)) return undefined;
  const wasKeptOut = (targetBranch: string): boolean =>
    isReadFromTarget(posted) ||
    trigger.filters.some(isPathFilter) ||
    judgeTrigger(trigger, { ...facts, kind: 'pull', action: 'opened', targetBranch }, profile).outcome === 'filtered';
  const change = timeline.findLast(
    ({ type, old_ref: old }) => type === 'change_target_branch' && old !== facts.targetBranch && wasKeptOut(old),
  );
  return (
    change && {
      why: `the target was changed from ${change.old_ref} to ${facts.targetBranch}, which starts no run`,
      explanation: `The workflow did not run for ${change.old_ref}. A new target starts only workflows that have \`edited\` under \`types\`.`,
      fix: wayOut(posted, 'push a commit', profile),
      ...trigger.place,
    }
  );
}

export function runsForThisPull({ trigger }: PostedContext, { facts, profile }: PullState): boolean {
  return judgeTrigger(trigger, { ...facts, kind: 'pull', action: 'opened' }, profile).outcome === 'runs';
}

/** Nothing that a job's token does starts a run. */
export function byJobToken(posted: PostedContext, { timeline, pull, profile }: PullState): Why {
  const pushes = timeline.filter(({ type }) => type === 'pull_push');
  // The first entry is written when the pull request is opened, in the name of whoever opens it.
  const isPushed = pushes.length > 1;
  const actor = isPushed ? pushes.at(-1)?.user : pull.user?.login;
  if (actor !== actionsUser || (!isPushed && posted.trigger.event === 'push')) return undefined;
  return {
    why: `${isPushed ? 'the head was pushed' : 'the pull request was opened'} with a job's token, which starts no run`,
    explanation: `To prevent this, give the job that ${isPushed ? 'pushes' : 'opens pull requests'} the token of a user.`,
    fix: wayOut(posted, 'push a commit yourself', profile),
    ...posted.place,
  };
}

function wayOut({ trigger }: PostedContext, push: string, profile: Profile): string {
  const reopen = firesOnAction(trigger, 'reopened', profile) ? 'close the pull request and open it again, or ' : '';
  return `${reopen}${push}; an empty commit is enough`;
}
