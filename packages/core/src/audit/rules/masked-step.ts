import { shortened } from '../../base/wording';
import { evaluateTemplate } from '../../model/expressions/evaluate';
import type { Step } from '../../model/workflows/workflow';
import { blockingJobs, settingOfStep, type BlockingJob } from '../analysis/blocking-jobs';
import { defineRule, type Found } from '../analysis/define-rule';
import { isReadLater, isReportJudgedLater } from '../analysis/later-steps';
import { onlyKeepHouse } from '../analysis/result-scripts';
import { hole } from '../analysis/witnesses';
import { runsNoTests } from '../known/check-commands';
import { removeMask } from '../remedies/job-remedies';

export const maskedStep = defineRule({
  id: 'masked-step',
  about: 'A check that a required job depends on has `continue-on-error`, and nothing reads its outcome.',
  severity: 'warning',
  oneFindingFor: 'job',
  check: (analysis) =>
    blockingJobs(analysis).flatMap((blocking) =>
      blocking.job.steps.flatMap((step): Found[] => {
        const { job, how, run } = blocking;
        if (!step.continueOnError?.masks || !hidesCheck(step, blocking)) return [];
        const label = shortened(step.name ?? step.id ?? step.uses ?? step.run?.trim().split('\n')[0] ?? '', 60);
        return [
          {
            severity: 'warning',
            message: `the ${how} job \`${job.key}\` passes when its step "${label}" fails`,
            explanation: 'The step has `continue-on-error`, and nothing reads its outcome.',
            fix: 'remove `continue-on-error`, or give the step an `id` and check `steps.<id>.outcome`',
            propose: () => [removeMask(step)],
            ...step.continueOnError.place,
            job: job.key,
            subject: step.id ?? label,
            affects: blocking.patterns,
            context: analysis.requiredPostersOf(job)[0]?.context,
            ...hole(analysis, { jobs: [job], step: step.index }, { scenario: run.scenario, triggers: [run.trigger] }),
          },
        ];
      }),
    ),
});

function hidesCheck(step: Step, blocking: BlockingJob): boolean {
  const { job, workflow } = blocking;
  // `conclusion` does not count: it is `success` for a masked failure.
  if (isReadLater(step, job, 'outcome')) return false;
  if (onlyKeepHouse([step], job, workflow)) return false;
  const setting = settingOfStep(step, blocking);
  const mask = setting && evaluateTemplate(step.continueOnError?.text ?? '', setting.scope);
  if (!mask || (mask.kind === 'value' && !mask.value)) return false;
  const mayRunTests = !runsNoTests((step.run ?? step.uses ?? '').trim().split(/\s+/));
  return !(mayRunTests && isReportJudgedLater(step, job, (later) => !!settingOfStep(later, blocking)));
}
