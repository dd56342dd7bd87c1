import { configPath } from '../../base/config-path';
import { groupBy } from '../../base/group-by';
import { patternOf, type PostedContext } from '../../model/workflows/contexts';
import type { Job } from '../../model/workflows/workflow';
import type { Analysis } from '../analysis/analysis';
import { contextsOnlyIn } from '../analysis/changed-contexts';
import { defineRule, type Found } from '../analysis/define-rule';
import { likelyRename } from '../analysis/likely-rename';
import { isUnmet } from '../analysis/requirements';

interface Options {
  readonly before: Analysis;
  /** The config's `required`, which may name what the branch requires only through a wildcard. */
  readonly listed?: readonly string[];
}

export const requiredCheckRemoved = defineRule<Options>({
  id: 'required-check-removed',
  about: 'A change removes a job that only a wildcard requires, so nothing will notice that it is gone.',
  severity: 'error',
  judges: 'change',
  check: (after, { before, listed = [] } = { before: after }) => {
    const added = contextsOnlyIn(after, before);
    const dormantFiles = new Set(after.dormant.map(({ place }) => place.file));
    const lost = contextsOnlyIn(before, after).filter((old) => !old.caller && !dormantFiles.has(old.workflow.file));
    return [...groupBy(lost, ({ job }) => job)].flatMap(([job, posters]): Found[] => {
      const old = posters.find((poster) => poster.event !== 'push' && before.requiredPostersOf(job).includes(poster));
      if (!old || job.directive?.kind === 'exempt' || livesOn(old, added, after)) return [];
      const patterns = before.requirementsOf(old).map(({ pattern }) => pattern);
      // A pattern that nothing meets any more blocks the change, and `required-context-removed` says so.
      if (after.requirements.some((each) => patterns.includes(each.pattern) && isUnmet(each))) return [];
      const kept = after.live.find(({ file }) => file === job.place.file)?.jobs.find(({ key }) => key === job.key);
      const isMarked = job.directive?.kind === 'required';
      const isListed = listed.includes(old.context) || listed.includes(patternOf(old));
      const mark = isMarked ? 'is marked "bp-required: yes"' : `is listed under "required" in ${configPath}`;
      return [
        {
          severity: isMarked || isListed ? 'error' : 'warning',
          message: `this change takes the check \`${job.key}\` away from pull requests${isMarked || isListed ? `, and it ${mark}` : ''}`,
          explanation: `"${patterns[0]}" asks only that the jobs which run pass, so nothing will notice that this one is gone.`,
          fix: isMarked
            ? 'keep the job. To drop it, first mark it "# bp-exempt: <reason>" and merge that'
            : `keep the job${isListed ? '. To drop it, first take it out of that list and merge that' : ', unless you want to remove it'}`,
          ...(kept ?? job).place,
          job: job.key,
          context: old.context,
          pattern: patterns[0],
        },
      ];
    });
  },
});

/** Whether the job still runs for pull requests, perhaps under another name or in another file. */
function livesOn(old: PostedContext, added: readonly PostedContext[], after: Analysis): boolean {
  const workOf = ({ steps, uses }: Job): string =>
    JSON.stringify([uses?.text, steps.map((step) => [step.run, step.uses])]);
  const isRequired = (poster: PostedContext): boolean => after.requiredPostersOf(poster.job).includes(poster);
  const successors = added.filter(isRequired);
  return (
    after.contexts.some(
      (now) => now.workflow.file === old.workflow.file && now.job.key === old.job.key && isRequired(now),
    ) ||
    successors.some(({ job }) => workOf(job) === workOf(old.job)) ||
    likelyRename(old.context, successors, after.contexts) !== undefined
  );
}
