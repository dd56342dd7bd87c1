import { once } from '../../base/once';
import { interpolate } from '../../model/expressions/evaluate';
import type { Known } from '../../model/expressions/scope';
import { opened } from '../../model/pulls/scenario';
import type { PostedContext } from '../../model/workflows/contexts';
import { creationScope } from '../../model/workflows/server-expressions';
import type { Concurrency, Job, Trigger, Workflow } from '../../model/workflows/workflow';
import type { Analysis } from './analysis';
import { githubAt } from './event-context';
import type { Run } from './runs';

/** A run, or one job of it, that enters a concurrency group. */
export interface Member {
  readonly concurrency: Concurrency;
  /** With each expression that only run-time data decides left as it is written. */
  readonly group: string;
  readonly decided: boolean;
  readonly run: Run;
  /** The contexts that turn red if it is cancelled. */
  readonly posters: readonly PostedContext[];
  readonly wholeRun: boolean;
}

/** The members that one of two ordinary pull requests, numbered 1 and 2, sends into the groups that are wanted. */
export function membersOf(
  analysis: Analysis,
  pull: 1 | 2,
  isWanted: (concurrency: Concurrency, run: Run) => boolean,
): Member[] {
  return analysis.runs().flatMap((run, index) => {
    const [first] = run.posters;
    if (!first || run.caller) return [];
    const github = once(() => groupContextOf(run.trigger, first.workflow, pull, `${pull}0${index}`, analysis));
    const member = (
      concurrency: Concurrency | undefined,
      posters: readonly PostedContext[],
      job?: PostedContext,
    ): Member[] => {
      if (!concurrency || !isWanted(concurrency, run)) return [];
      const cancels = !job && ['', 'true'].includes(concurrency.cancelInProgress);
      if (analysis.profile.groupsCancelOrQueue && !cancels) return [];
      const scope = creationScope(job?.leg, { github: github(), inputs: null, ...(job && { needs: undefined }) });
      const { text, open } = interpolate(concurrency.group, scope);
      return text === '' ? [] : [{ concurrency, group: text, decided: !open, run, posters, wholeRun: !job }];
    };
    return [
      ...member(first.workflow.concurrency, run.posters),
      ...run.posters
        .filter(({ job }) => entersGroup(job, run, analysis))
        .flatMap((job) => member(job.job.concurrency, [job], job)),
    ];
  });
}

/** What every name of this group starts with. */
export function fixedStartOfGroup({ group }: Concurrency): string {
  const open = group.indexOf('${{');
  return open < 0 ? group : group.slice(0, open);
}

/** A job that a runner has to skip enters its group first. From 1.27 the server skips one with needs before that. */
function entersGroup(job: Job, run: Run, { profile }: Analysis): boolean {
  if (!job.concurrency) return false;
  return !(profile.serverEvaluatesBlockedJobIf && job.needs.length > 0 && run.fates().get(job)?.result === 'skipped');
}

/** The `github` context as far as a group may depend on it, with all that tells two pull requests apart. */
export function groupContextOf(
  trigger: Trigger,
  workflow: Workflow,
  number: number,
  runId: string,
  analysis: Analysis,
): Readonly<Record<string, Known | undefined>> {
  const { branch } = analysis;
  const [headBranch, sha] = [`feature/${number}`, String(number).repeat(40)];
  const common = {
    ...githubAt(trigger, { ...opened, headBranch }, analysis),
    // On the server this is the file, not the name.
    workflow: workflow.id,
    repository: 'owner/repo',
    repository_owner: 'owner',
    actor: 'author',
    run_id: runId,
    run_number: runId,
    sha,
  };
  const absent = { issue: null, inputs: null, merge_group: null };
  if (trigger.event === 'push')
    return { ...common, event: { ...absent, after: sha, number: null, pull_request: null } };
  const pull = { id: number, number, head: { ref: headBranch, sha }, base: { ref: branch } };
  const own =
    trigger.event !== 'pull_request_target'
      ? { ref: `refs/pull/${number}/head`, ref_name: `${number}` }
      : { sha: '0'.repeat(40) };
  return {
    ...common,
    ...own,
    head_ref: headBranch,
    event: { ...absent, action: 'opened', number, pull_request: pull },
  };
}
