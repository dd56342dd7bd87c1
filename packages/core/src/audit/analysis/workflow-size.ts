import { oncePerObject } from '../../base/once';
import type { Workflow } from '../../model/workflows/workflow';

/** The jobs, steps and matrix legs of a workflow. They say how long it takes to play. */
export const partsOf = oncePerObject(({ jobs }: Workflow): number =>
  jobs.reduce((sum, { steps, legs }) => sum + 1 + steps.length + legs.length, 0),
);
