import { uniqueBy } from '../../base/group-by';
import type { Job } from '../../model/workflows/workflow';
import { defineRule, type Found } from '../analysis/define-rule';
import { onlyPrints } from '../analysis/result-scripts';
import { knownActionOf } from '../known/action-table';

export const requiredJobOnlyPrints = defineRule({
  id: 'required-job-only-prints',
  about: 'A required job only prints, so it cannot fail.',
  severity: 'warning',
  check: (analysis) => {
    // A job that only prints is intended where it replaces a real one, or where a wildcard matches it among others.
    const idle = analysis.requirements
      .map((requirement) => analysis.runningPostersOf(requirement))
      .flatMap((posters) => (posters.every(({ job }) => cannotFail(job)) ? posters : []));
    return uniqueBy(idle, ({ job }) => job).map(({ job, context }): Found => ({
      severity: 'warning',
      message: `required job \`${job.key}\` only prints, so it cannot fail`,
      explanation: 'Its green status says nothing about the pull request.',
      fix: 'give it the check that its name promises, or stop requiring it',
      ...job.place,
      job: job.key,
      context,
    }));
  },
});

/** A job with `needs` stands for those, and the rules about summary jobs judge it. One with `outputs` serves others. */
function cannotFail({ needs, steps, outputs }: Job): boolean {
  const others = steps.filter((step) => knownActionOf(step)?.check !== 'no');
  return needs.length === 0 && Object.keys(outputs).length === 0 && others.length > 0 && others.every(onlyPrints);
}
