import { opened } from '../../model/pulls/scenario';
import { isPathFilter } from '../../model/workflows/filters';
import type { Analysis } from '../analysis/analysis';
import { defineRule } from '../analysis/define-rule';
import { gapsOf, type Gap } from '../analysis/gaps';
import { firesAt } from '../analysis/ordinary-pull';
import { hole } from '../analysis/witnesses';
import { letRun } from '../remedies/trigger-remedies';

export const requiredAlwaysSkipped = defineRule({
  id: 'required-always-skipped',
  about: 'A filter excludes every pull request, and the server posts the required job as skipped.',
  severity: 'error',
  check: (analysis) =>
    [...gapsOf(analysis, 'skipped'), ...keptOutByPaths(analysis)].map(({ requirement, poster, place, scenario }) => ({
      severity: 'error',
      message: `"${poster.context}" passes without ever running`,
      explanation: `This filter excludes the pull request, and ${analysis.profile.title} then posts "skipped" for the required "${requirement.pattern}".`,
      fix: `let the workflow run on pull requests into ${analysis.branch}, and require that context`,
      propose: () => letRun(poster, requirement, analysis),
      ...place,
      job: poster.job.key,
      context: poster.context,
      pattern: requirement.pattern,
      ...hole(analysis, { jobs: [poster.job] }, { scenario }),
    })),
});

/** Path filters that no file can pass, such as `./src/**`. */
function keptOutByPaths(analysis: Analysis): Omit<Gap, 'cause'>[] {
  if (!analysis.filteredPostsSkipped) return [];
  return analysis.requirements.flatMap((requirement) => {
    if (requirement.external || analysis.runningPostersOf(requirement).length > 0) return [];
    const poster = requirement.posters.find(({ trigger }) => firesAt(trigger, opened, analysis));
    const filter = poster?.trigger.filters.find(isPathFilter);
    return poster && filter ? [{ requirement, poster, place: filter.place, scenario: opened }] : [];
  });
}
