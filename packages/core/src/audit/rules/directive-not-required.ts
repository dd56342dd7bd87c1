import { escapePattern } from '../../model/protection/patterns';
import { summaryOver } from '../analysis/behind-summary';
import { defineRule, type Found } from '../analysis/define-rule';
import { directiveJobs, type Among } from '../analysis/directive-jobs';
import { requireToo } from '../remedies/pattern-remedies';
import { namedPatterns } from '../remedies/titles';

export const directiveNotRequired = defineRule<Among>({
  id: 'directive-not-required',
  about: 'A job is marked `bp-required: yes`, but the branch does not require it.',
  severity: 'error',
  check: (analysis, among) => {
    const { protection, branch, requirements } = analysis;
    const isCovered = (context: string): boolean => requirements.some(({ matcher }) => matcher.matches(context));
    const doubtful = new Set(requirements.flatMap((requirement) => requirement.doubtful));
    return directiveJobs(analysis, among).flatMap(({ job, posters }): Found[] => {
      if (job.directive?.kind !== 'required') return [];
      const about = {
        ...job.directive.place,
        related: [{ ...job.place, job: job.key, label: 'the job' }],
        job: job.key,
      };
      const uncovered = posters.filter(({ context }) => !isCovered(context));
      const [first] = uncovered;
      if (!first) return [];
      const cover = summaryOver(first.caller ?? job, analysis);
      if (cover?.isSure) return [];
      if (cover) {
        const explanation = `Whether the required job \`${cover.summary.key}\` fails with it is known only at run time.`;
        return [
          { ...about, severity: 'note', message: `whether \`${job.key}\` is required was not checked`, explanation },
        ];
      }
      if (!protection || uncovered.every((poster) => doubtful.has(poster))) {
        const explanation = protection
          ? `This is undecided: ${first.undecided}.`
          : `The run is offline, so it cannot see what ${branch} requires.`;
        return [
          {
            ...about,
            severity: 'note',
            message: `whether \`${job.key}\` is required was not checked`,
            explanation,
            doubt: {
              kind: protection ? 'run-time-name' : 'unread-protection',
              place: job.directive.place,
              patterns: [],
            },
          },
        ];
      }
      const patterns = [...new Set(uncovered.map(({ context }) => escapePattern(context)))];
      const rule = protection.protected ? `the rule for ${branch}` : `a new protection rule for ${branch}`;
      const switchOn = protection.checksEnabled ? '' : ' and enable its status checks';
      return [
        {
          ...about,
          severity: 'error',
          message: `\`${job.key}\` is marked "bp-required: yes", but ${branch} does not require "${first.context}"`,
          quote: patterns,
          propose: () => [{ ...requireToo(uncovered), title: `add ${namedPatterns(patterns)} to ${rule}${switchOn}` }],
          fix: `add ${patterns.length > 1 ? 'these patterns' : 'this pattern'} to ${rule}${switchOn}, or write "# bp-required: pending #<issue>" until then`,
          context: first.context,
        },
      ];
    });
  },
});
