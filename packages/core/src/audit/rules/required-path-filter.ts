import { uniqueBy } from '../../base/group-by';
import type { Severity } from '../../base/rule';
import { opened, usualScenarios, type Scenario } from '../../model/pulls/scenario';
import { skippedStandInMeets, type PostedContext } from '../../model/workflows/contexts';
import { examplePath } from '../../model/workflows/example-paths';
import { isPathFilter } from '../../model/workflows/filters';
import type { Filter, Trigger } from '../../model/workflows/workflow';
import { triggersOf, type Analysis } from '../analysis/analysis';
import { defineRule, toldOnce, type Found } from '../analysis/define-rule';
import { firesAt } from '../analysis/ordinary-pull';
import { isUnmet, possiblePosters, type Requirement } from '../analysis/requirements';
import { wedge } from '../analysis/witnesses';
import { unfilter } from '../remedies/path-filter-remedies';
import { requireWhatRuns, stopRequiring } from '../remedies/pattern-remedies';

interface Options {
  /** Also report the filters that wedge nothing today. */
  readonly nearMisses: boolean;
  /** Any path filter of a required workflow is an error. */
  readonly strict: boolean;
}

const fix =
  'remove the filter, and let each job skip its steps when the action `changed-paths` finds no match; or require only what runs for every change';

export const requiredPathFilter = defineRule<Options>({
  id: 'required-path-filter',
  about: 'A path filter stops a required job from running for some pull requests.',
  severity: 'error',
  check: (analysis, options) => {
    const { nearMisses: wantsAll = false, strict = false } = options ?? {};
    const keptOut = [
      ...analysis.requirements.flatMap((requirement) => keptOutOf(requirement, analysis)),
      ...(wantsAll ? keptOutByBrokenFilters(analysis) : []),
    ];
    const found = [
      ...keptOut.map((each) => describe(each, analysis, strict)),
      ...(wantsAll ? nearMisses(analysis, strict) : []),
      ...(strict ? filtersOfNamedWorkflows(analysis) : []),
    ];
    const errorsFirst = new Set([...found.filter(({ severity }) => severity === 'error'), ...found]);
    return toldOnce([...errorsFirst], ({ filter }) => filter).map(({ filter, ...rest }) => ({
      ...rest,
      // Where the server posts a filtered job as skipped, the filter works as it was meant to.
      fix: rest.severity === 'note' ? undefined : fix,
      ...filter.place,
    }));
  },
});

type OfFilter = Found & { readonly filter: Filter };

/** A change to `file` alone starts no job for the pattern, and `filter` is one reason. */
interface KeptOut {
  readonly filter: Filter;
  readonly pattern: string;
  readonly poster: PostedContext;
  readonly file: string;
  readonly scenario: Scenario;
}

function pathFiltersOf(trigger: Trigger): Filter[] {
  return trigger.filters.filter((filter) => isPathFilter(filter) && filter.values.length > 0);
}

function keptOutOf(requirement: Requirement, analysis: Analysis): KeptOut[] {
  const { pattern, external } = requirement;
  if (external) return [];
  const posters = possiblePosters(requirement);
  const firingAt = (scenario: Scenario): PostedContext[] =>
    posters.filter(({ trigger }) => firesAt(trigger, scenario, analysis));
  const neverFires = usualScenarios.every((scenario) => firingAt(scenario).length === 0);

  return usualScenarios.flatMap((scenario) => {
    const candidates = uniqueBy(neverFires ? posters : firingAt(scenario), ({ trigger }) => trigger);
    if (candidates.some(({ trigger }) => pathFiltersOf(trigger).length === 0)) return [];
    const triggers = triggersOf(candidates);
    const keptOutByAll = examplePath({ keptOut: triggers }, analysis.profile);
    if (keptOutByAll === undefined) return [];
    return candidates.flatMap((poster) =>
      pathFiltersOf(poster.trigger).flatMap((filter, _, { length }) => {
        const narrowed = (each: Trigger): Trigger => (each === poster.trigger ? { ...each, filters: [filter] } : each);
        const file = length === 1 ? keptOutByAll : examplePath({ keptOut: triggers.map(narrowed) }, analysis.profile);
        return file === undefined ? [] : [{ filter, pattern, poster, file, scenario }];
      }),
    );
  });
}

/** A filter with a pattern that does not compile keeps every file out. The audit has `trigger-never-fires` for it. */
function keptOutByBrokenFilters({ requirements, workflows: { workflows } }: Analysis): KeptOut[] {
  const filters = workflows.flatMap(({ triggers }) => triggers).flatMap(pathFiltersOf);
  return requirements.filter(isUnmet).flatMap(({ pattern, matcher, dormant }) =>
    dormant.flatMap(({ place, contexts }) => {
      const filter = filters.find((candidate) => candidate.place === place);
      const poster = contexts?.find(({ context }) => matcher.matches(context));
      return filter && poster ? [{ filter, pattern, poster, file: 'README.md', scenario: opened }] : [];
    }),
  );
}

function describe({ filter, pattern, poster, file, scenario }: KeptOut, analysis: Analysis, strict: boolean): OfFilter {
  const { profile, branch, filteredPostsSkipped } = analysis;
  const { job, context, caller } = poster;
  const about = { filter, job: job.key, context, pattern };
  const propose: Found['propose'] = () => [
    ...unfilter(poster.trigger, poster.workflow, analysis),
    requireWhatRuns(pattern),
    stopRequiring(pattern),
  ];
  const matcher = analysis.requirements.find((each) => each.pattern === pattern)?.matcher;
  const getsSkipped = filteredPostsSkipped && matcher && skippedStandInMeets(matcher, poster, profile);
  if (getsSkipped && profile.forksGetNoSkipped && poster.trigger.event === 'pull_request') {
    return {
      ...about,
      severity: strict ? 'error' : 'warning',
      propose,
      message: `a pull request from a fork that changes only ${file} can never merge`,
      explanation: `${branch} requires "${pattern}". ${profile.title} posts "skipped" for a filtered workflow, but not for a pull request from a fork.`,
      ...wedge(analysis, `waits for "${context}" for ever`, {
        changedFiles: [file],
        scenario: { ...scenario, fromFork: true },
      }),
    };
  }
  if (getsSkipped) {
    const message = `a pull request that changes only ${file} passes "${context}" without running it`;
    const explanation = `${profile.title} posts "skipped" for a filtered workflow, which counts as a pass.`;
    return { ...about, severity: strict ? 'error' : 'note', message, explanation };
  }
  const unposted = filteredPostsSkipped
    ? caller
      ? 'the jobs that a filtered workflow calls'
      : 'it under that name if its workflow is filtered, since the name is then not evaluated'
    : `a filtered workflow${profile.filteredWorkflowsPostSkipped ? ' while the rule lists no pattern' : ''}`;
  return {
    ...about,
    severity: 'error',
    propose,
    message: `a pull request that changes only ${file} can never merge`,
    explanation: `${branch} requires "${pattern}", and ${profile.title} posts nothing for ${unposted}.`,
    ...wedge(analysis, `waits for "${context}" for ever`, { changedFiles: [file], scenario }),
  };
}

function nearMisses(analysis: Analysis, strict: boolean): OfFilter[] {
  const mild: Severity = analysis.filteredPostsSkipped ? 'note' : 'warning';
  const required = analysis.requirements.flatMap(({ posters }) => posters);
  const requiredTriggers = new Set(triggersOf(required));
  const requiredWorkflows = new Map(required.map(({ workflow, job }) => [workflow, job]));

  return analysis.live.flatMap((workflow) => {
    const job =
      requiredWorkflows.get(workflow) ?? workflow.jobs.find(({ directive }) => directive?.kind === 'required');
    if (!job) return [];
    const isRequired = requiredWorkflows.has(workflow);
    return workflow.triggers.flatMap((trigger) => {
      const isCovered = requiredTriggers.has(trigger);
      if (isCovered && !strict) return [];
      const explanation = !isRequired
        ? `\`${job.key}\` is marked "bp-required: yes": once it is required, the filter decides which pull requests get it.`
        : isCovered
          ? 'It blocks no pull request today, but "strict" forbids path filters in a required workflow.'
          : `The contexts of ${trigger.event} are not required, so it blocks no pull request today.`;
      const severity = strict && isRequired ? 'error' : mild;
      return pathFiltersOf(trigger).map((filter): OfFilter => {
        const message = `the workflow of \`${job.key}\` has a \`${filter.key}\` filter on ${trigger.event}`;
        return { filter, severity, message, explanation, job: job.key };
      });
    });
  });
}

/** A pattern may name a workflow and still match none of its contexts, as after a job was renamed. */
function filtersOfNamedWorkflows({ requirements, workflows }: Analysis): OfFilter[] {
  return workflows.workflows.flatMap(({ name, triggers }) => {
    const naming = requirements.find(({ pattern, external }) => !external && pattern.startsWith(`${name} / `));
    if (!naming) return [];
    const { pattern } = naming;
    return triggers.flatMap((trigger) =>
      pathFiltersOf(trigger).map((filter): OfFilter => ({
        filter,
        pattern,
        severity: 'error',
        message: `the workflow "${name}" has a \`${filter.key}\` filter on ${trigger.event}`,
        explanation: `The required pattern "${pattern}" names this workflow, and "strict" forbids path filters in a required workflow.`,
      })),
    );
  });
}
