import { replace } from '../../model/edits/node-edits';
import { blameFor } from '../../model/expressions/blame';
import { evaluate } from '../../model/expressions/evaluate';
import { splitCondition, type TemplatePart } from '../../model/expressions/template';
import type { Job, Step } from '../../model/workflows/workflow';
import { misreadOutput } from '../analysis/condition-mistakes';
import { defineRule, lineOf, toldOnce, type Found } from '../analysis/define-rule';
import { fatesOfStep } from '../analysis/job-checks';
import { conditionOf, type Mistake } from '../analysis/mistake';
import type { Run } from '../analysis/runs';
import { nameOfStep } from '../analysis/step-names';

export const ifAlwaysTrue = defineRule({
  id: 'if-always-true',
  about: 'The `if` of a job or a step is text, and so is always true.',
  severity: 'warning',
  onlyAdvises: true,
  check: (analysis) => {
    const found = analysis.runs().flatMap((run) =>
      run.graph.order.flatMap((job) =>
        [job, ...job.steps].flatMap((holder): Found[] => {
          if (!holder.condition) return [];
          const step = 'key' in holder ? undefined : holder;
          const mistake = textAroundExpression(holder) ?? bareOutput(holder, job, run);
          if (!mistake) return [];
          return [
            {
              severity: 'warning',
              message: `the \`if\` of ${step ? `the step "${nameOfStep(step)}" of ` : ''}\`${job.key}\` is always true`,
              explanation: mistake.explanation,
              fix: mistake.fix,
              propose: mistake.propose,
              ...holder.condition.place,
              job: job.key,
              subject: step && nameOfStep(step),
            },
          ];
        }),
      ),
    );
    return toldOnce(found, lineOf);
  },
});

function textAroundExpression(holder: Job | Step): Mistake | undefined {
  const parts = splitCondition(holder.condition?.text ?? '') ?? [];
  const texts = parts.filter((part) => typeof part === 'string');
  if (texts.length === 0) return undefined;
  const meant = `\${{ ${asOneExpression(parts)} }}`;
  const result = evaluate(meant, { status: { cancelled: false } });
  // `always()` in a block does what it was written for.
  if (result.kind === 'value' && result.value) return undefined;
  const isBlock = parts.length - texts.length === 1 && texts.every((text) => text.trim() === '');
  const fix = isBlock ? 'write the `if` with nothing after its `}}`' : 'put the whole condition inside one `${{ }}`';
  return {
    explanation: isBlock
      ? 'There is a line break or a space outside its `${{ }}`. That makes the value text, and any text is true.'
      : 'A part of it is outside `${{ }}`. That makes the value text, and any text is true.',
    fix,
    propose: () =>
      result.kind === 'invalid'
        ? []
        : [{ title: fix, safe: true, narrows: true, edits: [replace(conditionOf(holder), meant)] }],
  };
}

function asOneExpression(parts: readonly TemplatePart[]): string {
  const isQuoted = (index: number): boolean => {
    const [before, part, after] = [parts[index - 1], parts[index], parts[index + 1]];
    return (
      typeof part === 'object' &&
      typeof before === 'string' &&
      typeof after === 'string' &&
      before.endsWith("'") &&
      after.startsWith("'")
    );
  };
  const isAlone = parts.filter((part) => typeof part !== 'string' || part.trim() !== '').length === 1;
  const pieces = parts.map((part, index) => {
    if (typeof part === 'string') return part.slice(isQuoted(index - 1) ? 1 : 0, isQuoted(index + 1) ? -1 : undefined);
    const source = part.source.trim();
    return isAlone || !/[&|=<>]/.test(source) ? source : `(${source})`;
  });
  return pieces
    .join('')
    .split('\n')
    .map((line) => line.trim())
    .join(' ')
    .trim();
}

/** As in `if: needs.changes.outputs.code`, which also holds for `false`. */
function bareOutput(holder: Job | Step, job: Job, run: Run): Mistake | undefined {
  const [part] = splitCondition(holder.condition?.text ?? '') ?? [];
  if (typeof part !== 'object' || !part.source.includes('outputs')) return undefined;
  const fates = 'key' in holder ? [run.fates().get(job)] : fatesOfStep(holder, job, run);
  const scopes = fates.flatMap((fate) => fate?.scope ?? []);
  if (scopes.length === 0) return undefined;
  const value = conditionOf(holder);
  return blameFor(true, part.written, scopes, (test) => misreadOutput(test, scopes, { value }));
}
