import { statusGates, type StatusGateInfo } from '../../base/status-gates';
import type { Job, Workflow } from '../../model/workflows/workflow';

/** A status that one of our gates posts through the API, in a step of some job. */
export interface GateStatus {
  readonly gate: StatusGateInfo;
  readonly context: string;
}

export function gateStatusesOf({ steps }: Pick<Job, 'steps'>): GateStatus[] {
  return steps.flatMap((step) =>
    statusGates
      .filter(({ sign }) => (step.uses ?? step.run)?.includes(sign))
      .map((gate) => ({ gate, context: step.with['status-context'] ?? gate.defaultContext })),
  );
}

export function gateStatusesIn(workflows: readonly Workflow[]): GateStatus[] {
  return workflows
    .flatMap(({ jobs }) => jobs)
    .flatMap((job) => [job, ...(job.called?.jobs ?? [])])
    .flatMap(gateStatusesOf);
}
