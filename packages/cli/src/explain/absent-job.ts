import { nearest, quoted } from '@molecule/gates-core/base';
import { mightMatch, type Matcher, type PostedContext, type WorkflowSet } from '@molecule/gates-core/model';
import { escapePattern } from '@molecule/gates-core/protection';
import type { Cause } from './cause';
import { isReadFromTarget, postersIn, type PullState } from './pull-state';

/** Why this pull request has no job for a pattern, where the cause is that its workflows differ from the target's. */
export function whyAbsent(matcher: Matcher, state: PullState): Cause | undefined {
  const { facts, mergeBase, profile } = state;
  const posterIn = (set: WorkflowSet): PostedContext | undefined =>
    postersIn(set, profile).find((posted) => mightMatch(matcher, posted));
  const [onTarget, atHead, atMergeBase] = [facts.target, facts.head, mergeBase].map(posterIn);

  if (atHead && isReadFromTarget(atHead)) {
    return {
      outlook: 'never',
      why: `${profile.product} reads a pull_request_target workflow from ${facts.targetBranch}, which does not have this job yet`,
      fix: 'merge the workflow first, and require its context afterwards',
      ...about(atHead),
    };
  }
  if (!onTarget) return undefined;
  if (atMergeBase) return removedByChange(atMergeBase, state);
  return {
    outlook: 'never',
    why: `${facts.targetBranch} got the job ${quoted(onTarget.job.key)} after this branch was created from it`,
    explanation: `${profile.product} reads the workflows from the pull request's head, not from the result of a merge.`,
    fix: `update the branch: merge ${facts.targetBranch} into it, or rebase it`,
    ...about(onTarget),
  };
}

function removedByChange(old: PostedContext, { facts, mergeBase, posters, profile }: PullState): Cause {
  const { file } = old.workflow;
  const never = { outlook: 'never', ...about(old) } as const;
  const ignored = facts.head.ignored.find((candidate) => candidate.file === file);
  if (ignored) {
    const why = `this pull request makes ${profile.product} ignore ${file}: ${ignored.reason}`;
    return { ...never, why, fix: ignored.fix, ...ignored.place };
  }
  const { folder } = facts.head;
  if (
    folder !== undefined &&
    folder !== mergeBase.folder &&
    !facts.head.workflows.some(({ id }) => id === old.workflow.id)
  ) {
    const why = `with this pull request ${profile.product} reads ${folder}, and no longer ${mergeBase.folder}`;
    return { ...never, why, fix: `move ${file} to ${folder}` };
  }
  const before = new Set(postersIn(mergeBase, profile).map(({ context }) => context));
  const added = new Map(
    posters.filter(({ context }) => !before.has(context)).map((posted) => [posted.context, posted]),
  );
  const replacement = added.get(nearest(old.context, added.keys()) ?? '');
  if (!replacement) {
    const why = `this pull request removes the job ${quoted(old.job.key)}, or its trigger`;
    return { ...never, why, fix: "put it back, or first take the pattern out of the branch's protection" };
  }
  return {
    ...never,
    why: `this pull request removes that context, and posts ${quoted(replacement.context)}`,
    fix: `keep the old name, or have the branch require ${quoted(escapePattern(replacement.context))} in its place`,
    related: [{ ...old.place, label: 'the job before this pull request' }],
    ...replacement.place,
  };
}

function about({ context, job, place }: PostedContext): Partial<Cause> {
  return { context, job: job.key, ...place };
}
