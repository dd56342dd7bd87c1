import { ourStepsIn, type OurStep } from '@molecule/gates-core/audit';
import type { Workflow, WorkflowSet } from '@molecule/gates-core/model';

/** A workflow that Gitea ignores today may be fixed tomorrow. */
export function allWorkflows({ workflows, ignored }: WorkflowSet): Workflow[] {
  return [...workflows, ...ignored.flatMap(({ workflow }) => workflow ?? [])];
}

/** The steps that use our actions, also from the organisation `org` on any server. */
export function stepsFrom(org: string, workflows: readonly Workflow[]): OurStep[] {
  const homes = workflows
    .flatMap(({ jobs }) => jobs.flatMap(({ steps }) => steps))
    .flatMap(({ uses = '' }) => {
      const [home, owner] = /^(?:https?:\/\/[^/]+\/)?([^/]+)\//.exec(uses) ?? [];
      return home && owner?.toLowerCase() === org.toLowerCase() ? [home] : [];
    });
  return ourStepsIn(workflows, homes);
}
