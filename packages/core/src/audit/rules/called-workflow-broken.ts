import type { Job } from '../../model/workflows/workflow';
import { patternsMatching, type Analysis } from '../analysis/analysis';
import { defineRule, lineOf, toldOnce, type Found } from '../analysis/define-rule';
import { guardedFiles, redAfterFailureOf } from '../analysis/guarded-jobs';
import type { Run } from '../analysis/runs';
import { assumedJobAmong, wedge } from '../analysis/witnesses';
import { correctCall } from '../remedies/dormant-remedies';

export const calledWorkflowBroken = defineRule({
  id: 'called-workflow-broken',
  about: 'A required job calls a workflow that cannot be found or started, so the job always fails.',
  severity: 'error',
  check: (analysis) => {
    const found = guardedFiles(analysis).flatMap(({ jobs, runs }) =>
      runs.flatMap((run) =>
        jobs.flatMap((job) => brokenCallsOf(job).flatMap((caller) => describe(job, caller, run, analysis))),
      ),
    );
    return toldOnce(found, lineOf);
  },
});

/** The job itself, or the jobs behind its call that no `if` can skip. */
function brokenCallsOf(job: Job): Job[] {
  return job.brokenCall ? [job] : (job.called?.jobs.filter(({ condition }) => !condition).flatMap(brokenCallsOf) ?? []);
}

function describe(job: Job, caller: Job, run: Run, analysis: Analysis): Found[] {
  const red = redAfterFailureOf(job, run, analysis);
  const [first] = red;
  if (!first || !caller.uses) return [];
  const { text, place } = caller.uses;
  return [
    {
      severity: 'error',
      message: `\`${caller.key}\` calls ${text}, but ${caller.brokenCall}`,
      explanation: `The job fails when it starts, and so does the required "${first.context}".`,
      fix: 'correct the call, or add the called workflow',
      propose: () => [correctCall(caller)],
      ...place,
      assumed: assumedJobAmong([job], run),
      job: caller.key,
      context: first.context,
      affects: patternsMatching(red, analysis),
      ...wedge(analysis, 'can never merge', { scenario: run.scenario, triggers: [run.trigger] }),
    },
  ];
}
