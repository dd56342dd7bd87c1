import { removeKey } from '../../model/edits/node-edits';
import { referencesIn } from '../../model/expressions/inspect';
import type { Job, Workflow } from '../../model/workflows/workflow';
import { isRequired, patternsBehind, type Analysis } from '../analysis/analysis';
import { defineRule, type Found } from '../analysis/define-rule';
import { guardedFiles } from '../analysis/guarded-jobs';
import { JobGraph } from '../analysis/job-graph';
import type { Run } from '../analysis/runs';
import { simulateRun, type Fates } from '../analysis/simulate-run';
import { hole } from '../analysis/witnesses';

export const calledJobsNeverRun = defineRule({
  id: 'called-jobs-never-run',
  about: 'A required job calls a workflow whose jobs are all skipped for a pull request.',
  severity: 'error',
  check: (analysis) =>
    guardedFiles(analysis).flatMap(({ jobs, runs }) =>
      jobs.flatMap((job): Found[] => {
        const started = runs.filter((run) => run.fates().get(job)?.result === 'success');
        const blames = started.map((run) => blameInCall(job, run, analysis));
        const [[run], [blamed]] = [started, blames];
        const isJudgedAlone = job.called?.jobs.some((each) => isRequired(each, analysis));
        if (!run || !blamed || !blames.every(Boolean) || isJudgedAlone) return [];
        const { title, expandsCalledWorkflows } = analysis.profile;
        const readsEvent =
          expandsCalledWorkflows && referencesIn(blamed.condition?.text ?? '').includes('github.event_name');
        return [
          {
            severity: 'error',
            message: `\`${job.key}\` always passes, because every job of the workflow that it calls is skipped for a pull request`,
            explanation: `The \`if\` of \`${blamed.key}\` is false there.${readsEvent ? ` On ${title}, \`github.event_name\` is \`workflow_call\` in a called job.` : ''}`,
            fix: `correct or remove the \`if\` of \`${blamed.key}\``,
            propose: () => [
              { title: `remove the \`if\` of \`${blamed.key}\``, safe: false, edits: [removeKey(blamed, 'if')] },
            ],
            ...(blamed.condition ?? blamed).place,
            related: [{ ...job.place, job: job.key, label: 'the calling job' }],
            job: job.key,
            affects: patternsBehind([job], run, analysis),
            ...hole(analysis, { jobs: [blamed] }, { scenario: run.scenario, triggers: [run.trigger] }),
          },
        ];
      }),
    ),
});

/** The called job whose `if` is to blame, if none of them runs. */
function blameInCall({ called }: Job, run: Run, analysis: Analysis): Job | undefined {
  if (!called?.jobs.some(({ condition }) => condition)) return undefined;
  const fates = [...fatesOfCall(called, run, analysis).values()];
  return fates.every(({ switchedOffBy }) => switchedOffBy) ? fates[0]?.switchedOffBy : undefined;
}

function fatesOfCall(called: Workflow, run: Run, analysis: Analysis): Fates {
  const expanded = analysis.runsStartedBy(run.trigger).find(({ graph }) => graph.workflow === called);
  return (
    expanded?.fates() ?? simulateRun({ ...run.settingAt(run.scenario), graph: new JobGraph(called), inputs: undefined })
  );
}
