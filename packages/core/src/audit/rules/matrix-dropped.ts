import { replace } from '../../model/edits/node-edits';
import { referencesIn } from '../../model/expressions/inspect';
import { hasExpression } from '../../model/expressions/template';
import { placeAt } from '../../model/workflows/source-text';
import type { Job } from '../../model/workflows/workflow';
import { textOf } from '../../model/yaml/nodes';
import { patternsBehind } from '../analysis/analysis';
import { defineRule, lineOf, toldOnce, type Found } from '../analysis/define-rule';
import { droppedMatrixOf } from '../analysis/dropped-matrix';
import { filesThatReach } from '../analysis/file-scenarios';
import { referencesOfStep } from '../analysis/summary-jobs';
import { wedge } from '../analysis/witnesses';

export const matrixDropped = defineRule({
  id: 'matrix-dropped',
  about: 'The server cannot expand a matrix, so the job runs once with every matrix value empty.',
  severity: 'error',
  check: (analysis) => {
    const found = analysis.runs().flatMap((run) =>
      run.graph.order.flatMap((job): Found[] => {
        const entry = droppedMatrixOf(job);
        if (!entry || run.fates().get(job)?.result === 'skipped' || !readsMatrix(job)) return [];
        const text = textOf(entry.value) ?? '';
        const isComputed = hasExpression(text);
        const fix = isComputed
          ? 'write the values out as a list, or loop over them in one job'
          : `write \`${entry.key}\` as a list`;
        const common = {
          message: `\`${job.key}\` runs only once, and all of its matrix values are empty`,
          explanation: `${analysis.profile.title} drops the whole matrix, because \`${entry.key}\` is ${isComputed ? 'an expression' : 'not a list'}. The job then fails, or tests the wrong thing.`,
          fix,
          propose: () =>
            isComputed
              ? []
              : [{ title: fix, safe: true, edits: [replace({ source: job.source, node: entry.value }, [text])] }],
          ...placeAt(job.source, entry.line),
          job: job.key,
        };
        const affects = patternsBehind([job], run, analysis);
        if (affects.length === 0) return [{ ...common, severity: 'warning' }];
        const pull = {
          scenario: run.scenario,
          changedFiles: filesThatReach(job, run, analysis),
          triggers: [run.trigger],
        };
        const outcome = `can never merge if \`${job.key}\` needs its matrix values`;
        return [{ ...common, severity: 'error', affects, ...wedge(analysis, outcome, pull) }];
      }),
    );
    return toldOnce([...found.filter(({ kind }) => kind), ...found.filter(({ kind }) => !kind)], lineOf);
  },
});

function readsMatrix(job: Job): boolean {
  const settings = [
    ...(job.runsOn?.labels ?? []),
    ...Object.values(job.with).filter((value) => typeof value === 'string'),
    job.container?.text ?? '',
    job.defaults.workingDirectory ?? '',
    ...job.steps.map(({ workingDirectory = '' }) => workingDirectory),
  ];
  return [
    ...settings.filter(hasExpression).flatMap(referencesIn),
    ...job.steps.flatMap((step) => referencesOfStep(step, job)),
  ].some((path) => /^matrix\b/.test(path));
}
