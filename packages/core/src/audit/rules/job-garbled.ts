import type { Job } from '../../model/workflows/workflow';
import { patternsBehind, type Analysis } from '../analysis/analysis';
import { defineRule, lineOf, toldOnce, type Found } from '../analysis/define-rule';
import type { Run } from '../analysis/runs';
import { wedge } from '../analysis/witnesses';
import { startScriptsAtOnce } from '../remedies/dormant-remedies';

export const jobGarbled = defineRule({
  id: 'job-garbled',
  about: 'The server stores a job in a form that no runner can read, so the job stays pending.',
  severity: 'error',
  check: (analysis) => {
    const found = analysis.runs().flatMap((run) => run.graph.order.flatMap((job) => describe(job, run, analysis)));
    return toldOnce([...found.filter(({ kind }) => kind), ...found.filter(({ kind }) => !kind)], lineOf);
  },
});

function describe(job: Job, run: Run, analysis: Analysis): Found[] {
  if (!job.garbled) return [];
  const { reason, fix, place } = job.garbled;
  const affects = patternsBehind([job], run, analysis);
  const common = {
    message: `\`${job.key}\` never starts: ${reason}`,
    explanation: `${analysis.profile.title} posts the job under the file's name, and it stays pending.`,
    fix,
    propose: () => [startScriptsAtOnce(job)],
    ...place,
    job: job.key,
  };
  if (affects.length === 0) return [{ ...common, severity: 'warning' }];
  return [
    { ...common, severity: 'error', affects, ...wedge(analysis, 'can never merge', { triggers: [run.trigger] }) },
  ];
}
