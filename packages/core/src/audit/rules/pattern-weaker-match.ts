import { groupBy, uniqueBy } from '../../base/group-by';
import { oncePerKey } from '../../base/once';
import { escapePattern } from '../../model/protection/patterns';
import { opened, pushedAgain, type Scenario } from '../../model/pulls/scenario';
import type { PostedContext } from '../../model/workflows/contexts';
import { examplePath } from '../../model/workflows/example-paths';
import { isPathFilter } from '../../model/workflows/filters';
import type { Job } from '../../model/workflows/workflow';
import { triggersOf, type Analysis } from '../analysis/analysis';
import { defineRule, type Found } from '../analysis/define-rule';
import { metBeforePosted } from '../analysis/late-posters';
import { firesAt, verdictAt } from '../analysis/ordinary-pull';
import { isCatchAll, type Requirement } from '../analysis/requirements';
import { hole } from '../analysis/witnesses';
import { letRun } from '../remedies/trigger-remedies';

const mostStandIns = 8;

export const patternWeakerMatch = defineRule({
  id: 'pattern-weaker-match',
  about: 'Another job can meet a pattern while the job that matters does not run.',
  severity: 'error',
  check: (analysis) =>
    analysis.requirements.flatMap((requirement) => {
      const standInsAt = oncePerKey((scenario: Scenario) => {
        const posters = firing(scenario, analysis.runningPostersOf(requirement), analysis);
        // A job without a path filter stands in for the most pull requests.
        const likeliest = uniqueBy([...posters.filter(isUnfiltered), ...posters], ({ job }) => job);
        return { likeliest, byContext: groupBy(posters, ({ context }) => context) };
      });
      const standIns = [...groupBy(requirement.posters, ({ job }) => job)].flatMap(([job, own]) =>
        standIn(job, own, requirement, analysis, standInsAt),
      );
      return [...standIns, ...metBeforePosted(requirement, analysis)];
    }),
});

interface StandIns {
  readonly likeliest: readonly PostedContext[];
  readonly byContext: ReadonlyMap<string, readonly PostedContext[]>;
}

function firing(scenario: Scenario, posters: readonly PostedContext[], analysis: Analysis): PostedContext[] {
  return posters.filter(({ trigger }) => firesAt(trigger, scenario, analysis));
}

function isUnfiltered({ trigger }: PostedContext): boolean {
  return !trigger.filters.some(isPathFilter);
}

/** A pull request for which `job` does not run, while another job meets the pattern. */
function standIn(
  job: Job,
  own: [PostedContext, ...PostedContext[]],
  requirement: Requirement,
  analysis: Analysis,
  standInsAt: (scenario: Scenario) => StandIns,
): Found[] {
  const [first] = own;
  const isNamed = !isCatchAll(requirement, first);
  const missesPushes = firing(opened, own, analysis).length > 0 && firing(pushedAgain, own, analysis).length === 0;
  // `*` asks only that whatever runs passes. A labeler or a greeting is right to run once.
  const isChore =
    job.directive?.kind === 'exempt' || own.every(({ trigger }) => trigger.event === 'pull_request_target');
  if (!isNamed && (!missesPushes || isChore)) return [];
  const hasOwnPattern = own.some((poster) =>
    analysis.requirementsOf(poster).some(({ posters }) => posters.every((each) => each.job === job)),
  );
  const isForPulls = ({ trigger }: PostedContext): boolean =>
    firesAt(trigger, opened, analysis) ||
    (trigger.event !== 'push' && verdictAt(trigger, opened, [], analysis).outcome === 'filtered');
  if (hasOwnPattern || !own.some(isForPulls)) return [];

  const scenario = missesPushes ? pushedAgain : opened;
  const running = firing(scenario, own, analysis);
  if (running.some(isUnfiltered)) return [];
  const { likeliest, byContext } = standInsAt(scenario);
  // A twin of one name behind the opposite filter is the usual way to require a filtered job.
  if (running.length > 0 && byContext.get(first.context)?.some((twin) => twin.job !== job)) return [];
  const others = likeliest.filter((poster) => poster.job !== job);
  for (const other of others.slice(0, mostStandIns)) {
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
        message: `\`${other.job.key}\` alone meets "${requirement.pattern}" ${when}, and \`${job.key}\` does not run`,
        explanation: 'A pattern checks only the matching contexts that were posted.',
        fix: `let \`${job.key}\` run for every pull request, and require "${escapePattern(first.context)}"`,
        propose: () => letRun(own.find(({ event }) => event !== 'push') ?? first, requirement, analysis),
        ...first.trigger.place,
        related: [{ ...other.place, label: 'the job that meets the pattern in its place' }],
        job: job.key,
        context: first.context,
        pattern: requirement.pattern,
        ...hole(analysis, { jobs: [job] }, { scenario, changedFiles: [file] }),
      },
    ];
  }
  if (others.length <= mostStandIns) return [];
  const { place } = first.trigger;
  return [
    {
      severity: 'note',
      message: `${others.length} other jobs could meet "${requirement.pattern}" in place of \`${job.key}\`, and only ${mostStandIns} were tried`,
      fix: `require "${escapePattern(first.context)}" by a pattern of its own`,
      ...place,
      job: job.key,
      pattern: requirement.pattern,
      doubt: { kind: 'search-cap', place, patterns: [requirement.pattern] },
    },
  ];
}
