import { oncePerObject } from '../../base/once';
import { Deferred, Fields } from '../../model/expressions/scope';
import type { Workflow } from '../../model/workflows/workflow';

/** One output can read another, which is then found further down the stack. So a long chain is found in its order. */
const mostDeferredOutputs = 100;

const hasFewOutputs = oncePerObject(({ jobs }: Workflow): boolean => {
  const setters = jobs.reduce((sum, { steps }) => sum + 1 + steps.filter(({ id }) => id !== undefined).length, 0);
  return setters <= mostDeferredOutputs;
});

/** Outputs of a job or a step of this workflow. Their scripts are parsed only if an expression reads them. */
export function deferredOutputs(workflow: Workflow, find: () => Fields): Deferred<Fields> {
  const outputs = new Deferred(find);
  if (!hasFewOutputs(workflow)) outputs.read();
  return outputs;
}
