import { hasExpression } from '../expressions/template';
import { enforceLimit } from '../limits';
import type { Located, Workflow } from './workflow';

/** Adds up what the workflows of one commit hold, and stops at the first that passes a limit. */
export class Totals {
  private readonly sums = { allBytes: 0, allParts: 0, allValues: 0, allScripts: 0, allExpressions: 0 };

  /** For a file that is not read yet. */
  addFile(path: string, bytes: number): void {
    enforceLimit('bytes', bytes, path);
    this.add('allBytes', bytes, path);
    this.add('allParts', 1, path);
  }

  addWorkflow({ file, source, jobs }: Workflow): void {
    this.add('allValues', source.values, file);
    this.add('allExpressions', lengthOfExpressions(source.text), file);
    for (const { legs, steps, condition } of jobs) {
      this.add('allParts', 1 + legs.length + steps.length, file);
      this.add('allExpressions', lengthIfBare(condition), file);
      for (const step of steps) {
        this.add('allScripts', step.run?.length ?? 0, file);
        this.add('allExpressions', lengthIfBare(step.condition), file);
      }
    }
  }

  private add(limit: keyof Totals['sums'], amount: number, file: string): void {
    if (amount > 0) enforceLimit(limit, (this.sums[limit] += amount), file);
  }
}

function lengthOfExpressions(text: string): number {
  let length = 0;
  for (let start = text.indexOf('${{'); start >= 0;) {
    const end = text.indexOf('}}', start);
    if (end < 0) break;
    length += end - start;
    start = text.indexOf('${{', end);
  }
  return length;
}

/** An `if` is an expression even without `${{ }}`. */
function lengthIfBare(condition: Located | undefined): number {
  return !condition || hasExpression(condition.text) ? 0 : condition.text.length;
}
