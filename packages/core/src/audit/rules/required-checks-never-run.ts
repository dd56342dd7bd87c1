import { removeKey } from '../../model/edits/node-edits';
import { isPushedAgain } from '../../model/pulls/scenario';
import type { Step } from '../../model/workflows/workflow';
import { isRequired, patternsBehind } from '../analysis/analysis';
import { defineRule } from '../analysis/define-rule';
import { filesThatReach } from '../analysis/file-scenarios';
import { idleJobs, isTestStep } from '../analysis/idle-jobs';
import type { Proposal } from '../analysis/proposal';
import { nameOfStep } from '../analysis/step-names';
import { hole } from '../analysis/witnesses';

export const requiredChecksNeverRun = defineRule({
  id: 'required-checks-never-run',
  about: 'A required job runs, but the `if` of each of its checks is false for pull requests.',
  severity: 'error',
  check: (analysis) =>
    idleJobs(analysis).map(({ job, run, scenario, step, mistake }) => {
      const who = isRequired(job, analysis)
        ? `the required job \`${job.key}\``
        : `\`${job.key}\`, which a required job waits for,`;
      const when = isPushedAgain(scenario) ? 'when a pull request is pushed to' : 'for a pull request';
      const changedFiles = filesThatReach(job, run, analysis);
      return {
        severity: 'error',
        message: `${who} passes without running its checks ${when}`,
        explanation: [
          `The \`if\` of the step "${nameOfStep(step)}" is false there, so the step is skipped.`,
          mistake?.explanation ?? [],
        ]
          .flat()
          .join(' '),
        fix: mistake?.fix ?? 'correct or remove the `if` of the step',
        propose: mistake ? mistake.propose : () => (isTestStep(step, job, run) ? [runAlways(step)] : []),
        ...(step.condition ?? step).place,
        related: [{ ...job.place, job: job.key, label: 'the job' }, ...(mistake?.related ? [mistake.related] : [])],
        job: job.key,
        context: analysis.requiredPostersOf(job)[0]?.context,
        affects: patternsBehind([job], run, analysis),
        ...hole(analysis, { jobs: [job], step: step.index }, { scenario, changedFiles, triggers: [run.trigger] }),
      };
    }),
});

function runAlways(step: Step): Proposal {
  return { title: `remove the \`if\` of the step "${nameOfStep(step)}"`, safe: false, edits: [removeKey(step, 'if')] };
}
