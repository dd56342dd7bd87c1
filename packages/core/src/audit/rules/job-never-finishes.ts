import { patternsMatching } from '../analysis/analysis';
import { defineRule, lineOf, toldOnce, type Found } from '../analysis/define-rule';
import { githubAt } from '../analysis/event-context';
import { afterNeeds, blocksOnCancelled } from '../analysis/job-conditions';
import { wedge } from '../analysis/witnesses';
import { dropCancelled } from '../remedies/job-remedies';

export const jobNeverFinishes = defineRule({
  id: 'job-never-finishes',
  about: 'A job stays pending for ever.',
  severity: 'error',
  check: (analysis) => {
    const { profile } = analysis;
    const found = analysis.runs().flatMap(({ graph, trigger, scenario, posters }) =>
      graph.order.flatMap((job): Found[] => {
        const succeeded = afterNeeds(new Map(graph.needsOf(job).map(({ key }) => [key, 'success'])));
        if (
          !job.condition ||
          !blocksOnCancelled(job, { ...succeeded, github: githubAt(trigger, scenario, analysis) }, profile)
        )
          return [];
        const common = {
          message: `${profile.title} never starts \`${job.key}\`, because its \`if\` calls \`cancelled()\``,
          fix: 'take `cancelled()` out of the `if`: write `always()` in place of `!cancelled()`',
          propose: () => [dropCancelled(job)],
          ...job.condition.place,
          job: job.key,
        };
        // The crash also holds up every other job of the run that is still waiting for its needs.
        const finishedBefore = graph.before(job);
        const held = posters.filter(
          (poster) =>
            poster.job.needs.length > 0 &&
            !finishedBefore.has(poster.job) &&
            analysis.requirementsOf(poster).length > 0,
        );
        const [stuck] = held;
        if (!stuck)
          return [
            {
              ...common,
              severity: 'warning',
              explanation: 'The server crashes on that call, and the run stays pending.',
            },
          ];
        const explanation = `The server crashes on that call, and the required "${stuck.context}" stays pending for ever.`;
        const pattern = analysis.requirementsOf(stuck)[0]?.pattern;
        return [
          {
            ...common,
            severity: 'error',
            explanation,
            context: stuck.context,
            pattern,
            affects: patternsMatching(held, analysis),
            ...wedge(analysis, 'can never merge', { triggers: [trigger] }),
          },
        ];
      }),
    );
    const errorsFirst = found.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
    return toldOnce(errorsFirst, lineOf);
  },
});
