import { escapePattern } from '../protection/patterns';
import { directiveJobs, type Among } from './directive-jobs';
import { defineRule, type Found } from './rule';

export const directiveNotRequired = defineRule<Among>('directive-not-required', (analysis, among) => {
  const { protection, branch, requirements } = analysis;
  const isCovered = (context: string): boolean => requirements.some(({ matcher }) => matcher.matches(context));
  return directiveJobs(analysis, among).flatMap(({ job, posters }): Found[] => {
    if (job.directive?.kind !== 'required') return [];
    const about = { ...job.directive.place, job: job.key };
    const doubtful = new Set(requirements.flatMap((requirement) => requirement.doubtful));
    const uncovered = posters.filter(({ context }) => !isCovered(context));
    const [first] = uncovered;
    if (!first) return [];
    if (!protection || uncovered.every((poster) => doubtful.has(poster))) {
      const explanation = protection
        ? `This is undecided: ${first.undecided}.`
        : `Offline, nothing tells what ${branch} requires.`;
      return [{ ...about, severity: 'note', message: `whether ${job.key} is required was not checked`, explanation }];
    }
    return [
      {
        ...about,
        severity: 'error',
        message: `${job.key} is marked "bp-required: yes", but ${branch} does not require "${first.context}"`,
        quote: [...new Set(uncovered.map(({ context }) => escapePattern(context)))],
        fix: `add ${uncovered.length > 1 ? 'these patterns' : 'this pattern'} to the rule for ${branch}, or write "# bp-required: pending #<issue>" until then`,
        related: [{ ...job.place, label: 'the job' }],
        context: first.context,
      },
    ];
  });
});
