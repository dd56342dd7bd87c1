import { triggersOf, type Analysis } from '../analysis/analysis';
import { firesAt, moments, type Moment } from '../analysis/ordinary-pull';
import type { Requirement } from '../analysis/requirements';
import { wedge } from '../analysis/witnesses';
import { uniqueBy } from '../group-by';
import type { Severity } from '../report/finding';
import type { PostedContext } from '../workflows/contexts';
import { examplePath } from '../workflows/example-paths';
import { isPathFilter } from '../workflows/filters';
import type { Filter, Trigger, Workflow } from '../workflows/workflow';
import { defineRule, type Found } from './rule';

interface Options {
  /** Also report the filters that wedge nothing today. */
  readonly nearMisses: boolean;
  /** Any path filter of a required workflow is an error. */
  readonly strict: boolean;
}

const fix = 'remove the filter and skip the steps inside the job';

export const requiredPathFilter = defineRule<Options>('required-path-filter', (analysis, options) => {
  const found = analysis.requirements.flatMap((requirement) => stuckBy(requirement, analysis, !!options?.strict));
  if (options?.nearMisses) found.push(...nearMisses(analysis, options.strict));
  return uniqueBy(found, ({ filter }) => filter).map(({ filter, ...rest }) => ({ ...rest, fix, ...filter.place }));
});

type OfFilter = Found & { readonly filter: Filter };

function pathFiltersOf(trigger: Trigger): Filter[] {
  return trigger.filters.filter((filter) => isPathFilter(filter) && filter.values.length > 0);
}

function stuckBy(
  { pattern, posters, external, doubtful }: Requirement,
  analysis: Analysis,
  strict: boolean,
): OfFilter[] {
  if (external || doubtful.length > 0) return [];
  const { profile, branch, filteredPostsSkipped } = analysis;
  const firingAt = (moment: Moment): PostedContext[] =>
    posters.filter(({ trigger }) => firesAt(trigger, moment, analysis));
  const neverFires = moments.every((moment) => firingAt(moment).length === 0);

  return moments.flatMap((moment) => {
    const candidates = uniqueBy(neverFires ? posters : firingAt(moment), ({ trigger }) => trigger);
    if (candidates.some(({ trigger }) => pathFiltersOf(trigger).length === 0)) return [];
    return candidates.flatMap(({ trigger, job, context, caller }) =>
      pathFiltersOf(trigger).flatMap((filter): OfFilter[] => {
        const keptOut = triggersOf(candidates).map((each) =>
          each === trigger ? { ...trigger, filters: [filter] } : each,
        );
        const file = examplePath({ keptOut }, profile);
        if (file === undefined) return [];
        const about = { filter, job: job.key, context, pattern };
        if (filteredPostsSkipped && !caller) {
          const message = `a pull request that changes only ${file} passes "${context}" without running it`;
          const explanation = `Gitea ${profile.version} posts skipped for a filtered workflow, which counts as a pass.`;
          return [{ ...about, severity: strict ? 'error' : 'note', message, explanation }];
        }
        const message = `a pull request that changes only ${file} can never merge`;
        const explanation = `${branch} requires "${pattern}", and Gitea ${profile.version} posts nothing for a filtered workflow.`;
        const witness = wedge(analysis, `waits for "${context}" for ever`, { changedFiles: [file], moment });
        return [{ ...about, severity: 'error', message, explanation, ...witness }];
      }),
    );
  });
}

function nearMisses(analysis: Analysis, strict: boolean): OfFilter[] {
  const mild: Severity = analysis.filteredPostsSkipped ? 'note' : 'warning';
  const required = analysis.requirements.flatMap(({ posters }) => posters);
  const requiredTriggers = new Set(triggersOf(required));
  const requiredWorkflows = new Map(required.map(({ workflow, job }) => [workflow, job]));

  return analysis.live.flatMap((workflow: Workflow) => {
    const job =
      requiredWorkflows.get(workflow) ?? workflow.jobs.find(({ directive }) => directive?.kind === 'required');
    if (!job) return [];
    const isRequired = requiredWorkflows.has(workflow);
    return workflow.triggers.flatMap((trigger) => {
      const isCovered = requiredTriggers.has(trigger);
      if (isCovered && !strict) return [];
      const explanation = !isRequired
        ? `${job.key} is marked "bp-required: yes": once it is required, the filter decides which pull requests get it.`
        : isCovered
          ? 'No pull request is stuck by it today, but "strict" allows a required workflow no path filter.'
          : `The contexts of ${trigger.event} are not required, so no pull request is stuck by it today.`;
      const severity = strict && isRequired ? 'error' : mild;
      return pathFiltersOf(trigger).map((filter): OfFilter => {
        const message = `the workflow of ${job.key} has a ${filter.key} filter on ${trigger.event}`;
        return { filter, severity, message, explanation, job: job.key };
      });
    });
  });
}
