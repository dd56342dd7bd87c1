import { defineRule, toldOnce, type Found } from '../analysis/define-rule';
import { holeOf } from '../analysis/witnesses';
import { nameApart } from '../remedies/rename-remedies';

export const contextShared = defineRule({
  id: 'context-shared',
  about: 'Two jobs post the same required context, and the last to finish wins.',
  severity: 'error',
  check: (analysis) => {
    const found = analysis.escapes().flatMap((escape): Found[] => {
      if (!escape.hidden || escape.unsure) return [];
      const { red, green, requirement } = escape.hidden;
      if (red.context !== green.context) return [];
      const isOneJob = red.job === green.job;
      const twins = !isOneJob
        ? 'two jobs'
        : red.trigger === green.trigger
          ? `several legs of \`${red.job.key}\``
          : `two runs of \`${red.job.key}\``;
      return [
        {
          severity: 'error',
          message: `${twins} post the required "${red.context}"`,
          explanation: 'They overwrite each other, and the last to finish wins.',
          fix: isOneJob
            ? "give each its own name: use every matrix value in the job's name, and one pull request event"
            : 'rename one of them, and require both contexts',
          propose: () => nameApart(red, green, requirement, analysis),
          ...red.place,
          related: isOneJob ? undefined : [{ ...green.place, label: 'the other job' }],
          job: red.job.key,
          context: red.context,
          pattern: requirement.pattern,
          ...holeOf(analysis, escape),
        },
      ];
    });
    return toldOnce(found, ({ context }) => context);
  },
});
