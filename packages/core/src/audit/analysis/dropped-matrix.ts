import { hasExpression } from '../../model/expressions/template';
import type { Job } from '../../model/workflows/workflow';
import { entriesOf, isNull, textOf, type Entry } from '../../model/yaml/nodes';

/** The entry that makes the server read a job as if it had no matrix: the matrix itself, or an axis that is no list. */
export function droppedMatrixOf(job: Job): Entry | undefined {
  if (job.legs.length > 0 || job.computedMatrix || job.deferred) return undefined;
  const matrix = entriesOf(entriesOf(job.node).get('strategy')?.value).get('matrix');
  if (!matrix || hasExpression(textOf(matrix.value) ?? '')) return matrix;
  return [...entriesOf(matrix.value).values()].find(({ value }) => textOf(value) !== undefined && !isNull(value));
}
