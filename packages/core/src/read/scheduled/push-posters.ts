import { oncePerKey } from '../../base/once';
import type { Profile } from '../../model/profile/profile';
import { contextsOf, contextsOfTrigger, type PostedContext } from '../../model/workflows/contexts';
import type { Workflow, WorkflowSet } from '../../model/workflows/workflow';

/** The workflows, by id, that can post one `(push)` context. */
export interface Posters {
  readonly onPush: readonly string[];
  readonly onSchedule: readonly string[];
}

interface PushContexts {
  readonly exact: ReadonlySet<string>;
  /** Of jobs whose name only the server can finish. */
  readonly open: readonly NonNullable<PostedContext['certain']>[];
  readonly scheduled: boolean;
}

/** Ties contexts to workflows. In doubt a context counts as a push's, since a push's failure is never made green. */
export function posterFinder(profile: Profile): (set: WorkflowSet, context: string) => Posters {
  const pushContextsOf = oncePerKey((workflow: Workflow): PushContexts => {
    // Whatever a workflow without a push trigger has under `(push)` can only be a scheduled run's.
    const schedule = {
      event: 'schedule',
      place: workflow.place,
      filters: [],
      source: workflow.source,
      node: workflow.node,
    };
    const posted = hasPushTrigger(workflow)
      ? contextsOf(workflow, profile).filter(({ event }) => event === 'push')
      : contextsOfTrigger(workflow, schedule, profile);
    return {
      exact: new Set(posted.map(({ context }) => context)),
      open: posted.flatMap(({ certain }) => certain ?? []),
      scheduled: posted.some(({ trigger }) => trigger.event === 'schedule'),
    };
  });

  return (set, context) => {
    const posts = (workflow: Workflow): boolean => {
      const { exact, open } = pushContextsOf(workflow);
      return exact.has(context) || open.some(({ start, end }) => context.startsWith(start) && context.endsWith(end));
    };
    const running = set.workflows.filter(posts);
    const ignored = set.ignored.flatMap(({ workflow }) => workflow ?? []).filter(posts);
    return {
      onPush: [...running, ...ignored].filter(hasPushTrigger).map(({ id }) => id),
      onSchedule: running.filter((workflow) => pushContextsOf(workflow).scheduled).map(({ id }) => id),
    };
  };
}

function hasPushTrigger({ triggers }: Workflow): boolean {
  return triggers.some(({ event }) => event === 'push');
}
