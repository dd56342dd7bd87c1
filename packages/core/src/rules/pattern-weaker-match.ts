import { triggersOf, type Analysis } from '../analysis/analysis';
import { firesAt, opened, pushedAgain } from '../analysis/ordinary-pull';
import { isCatchAll, type Requirement } from '../analysis/requirements';
import { hole } from '../analysis/witnesses';
import { groupBy } from '../group-by';
import { escapePattern } from '../protection/patterns';
import type { PostedContext } from '../workflows/contexts';
import { examplePath } from '../workflows/example-paths';
import type { Job } from '../workflows/workflow';
import { defineRule, type Found } from './rule';

export const patternWeakerMatch = defineRule('pattern-weaker-match', (analysis) =>
  analysis.requirements.flatMap((requirement) =>
    [...groupBy(requirement.posters, ({ job }) => job)].flatMap(([job, own]) =>
      standIn(job, own, requirement, analysis),
    ),
  ),
);

/** A pull request for which `job` does not run, while another job meets the pattern. */
function standIn(
  job: Job,
  own: [PostedContext, ...PostedContext[]],
  requirement: Requirement,
  analysis: Analysis,
): Found[] {
  const [first] = own;
  const isNamed = !isCatchAll(requirement, first);
  const firing = (moment: typeof opened, posters: readonly PostedContext[]): PostedContext[] =>
    posters.filter(({ trigger }) => firesAt(trigger, moment, analysis));
  const missesPushes = firing(opened, own).length > 0 && firing(pushedAgain, own).length === 0;
  // `*` asks only that whatever runs passes, and a job with a pattern of its own is not stood in for.
  if (!isNamed && !missesPushes) return [];
  if (
    own.some((poster) =>
      analysis.requirementsOf(poster).some(({ posters }) => posters.every((each) => each.job === job)),
    )
  )
    return [];

  const moment = missesPushes ? pushedAgain : opened;
  const running = firing(moment, own);
  const others = firing(moment, analysis.runningPostersOf(requirement)).filter((poster) => poster.job !== job);
  for (const other of others) {
    // A twin of one name behind the opposite filter is the usual way to require a filtered job.
    if (running.length > 0 && other.context === first.context) return [];
    const file = examplePath({ keptOut: triggersOf(running), through: [other.trigger] }, analysis.profile);
    if (file === undefined) continue;
    const when = missesPushes
      ? 'after a second push'
      : running.length > 0
        ? `when only ${file} changes`
        : `for pull requests into ${analysis.branch}`;
    return [
      {
        severity: isNamed && missesPushes ? 'error' : 'warning',
        message: `${other.job.key} alone meets "${requirement.pattern}" ${when}, and ${job.key} does not run`,
        explanation: 'A pattern is met by whichever of its contexts exist.',
        fix: `let ${job.key} run for every pull request, and require "${escapePattern(first.context)}"`,
        ...first.trigger.place,
        related: [{ ...other.place, label: 'the job that stands in' }],
        job: job.key,
        context: first.context,
        pattern: requirement.pattern,
        ...hole(analysis, { jobs: [job] }, { moment, changedFiles: [file] }),
      },
    ];
  }
  return [];
}
