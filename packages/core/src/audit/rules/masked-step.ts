import { uniqueBy } from '../../base/group-by';
import { shortened } from '../../base/wording';
import { referencesIn } from '../../model/expressions/inspect';
import type { Job, Step } from '../../model/workflows/workflow';
import { patternsMatching } from '../analysis/analysis';
import { defineRule, type Found } from '../analysis/define-rule';
import { referencesOfStep } from '../analysis/summary-jobs';
import { hole } from '../analysis/witnesses';
import { removeMask } from '../remedies/job-remedies';

export const maskedStep = defineRule({
  id: 'masked-step',
  about: 'A step of a required job has `continue-on-error`, and nothing reads its outcome.',
  severity: 'warning',
  check: (analysis) => {
    const required = analysis.requirements.flatMap((requirement) => analysis.runningPostersOf(requirement));
    return uniqueBy(required, ({ job }) => job).flatMap(({ job, context, trigger }) =>
      job.steps.flatMap((step): Found[] => {
        if (!step.continueOnError?.masks || isOutcomeRead(step, job)) return [];
        const label = shortened(step.name ?? step.id ?? step.uses ?? step.run?.trim().split('\n')[0] ?? '', 60);
        return [
          {
            severity: 'warning',
            message: `the required job ${job.key} passes when its step "${label}" fails`,
            explanation: 'The step has continue-on-error, and nothing reads its outcome.',
            fix: 'remove continue-on-error, or give the step an id and act on steps.<id>.outcome',
            propose: () => [removeMask(step)],
            ...step.continueOnError.place,
            job: job.key,
            subject: step.id ?? label,
            affects: patternsMatching(analysis.requiredPostersOf(job), analysis),
            context,
            ...hole(analysis, { jobs: [job], step: step.index }, { triggers: [trigger] }),
          },
        ];
      }),
    );
  },
});

/** `conclusion` does not count: it is `success` for a masked failure. */
function isOutcomeRead({ id, index }: Step, job: Job): boolean {
  if (id === undefined) return false;
  const later = job.steps.slice(index + 1).flatMap((step) => referencesOfStep(step, job));
  const own = `steps.${id.toLowerCase()}`;
  return [...later, ...Object.values(job.outputs).flatMap(referencesIn)].some((path) =>
    ['steps', own, `${own}.outcome`].includes(path),
  );
}
