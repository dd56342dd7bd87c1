import { append, fieldOf, itemsIn, remove, replace, setKey, type NodeEdit } from '../../model/edits/node-edits';
import { headTypes } from '../../model/pulls/pull-events';
import { contextsOfTrigger, type PostedContext } from '../../model/workflows/contexts';
import { isBranchFilter, isPathFilter, letsThrough } from '../../model/workflows/filters';
import { firesOnAction } from '../../model/workflows/triggers';
import type { Filter, Trigger, Workflow } from '../../model/workflows/workflow';
import { textOf } from '../../model/yaml/nodes';
import type { Analysis } from '../analysis/analysis';
import type { Proposal } from '../analysis/proposal';
import type { Requirement } from '../analysis/requirements';
import { unfilter } from './path-filter-remedies';
import { patternsOf } from './pattern-remedies';
import { named, namedPatterns } from './titles';

type Proposals = (Proposal | undefined)[];

/** The ways to make the job of a context run for every pull request, whatever keeps it out now. */
export function letRun(poster: PostedContext, requirement: Requirement, analysis: Analysis): Proposals {
  const { trigger, workflow } = poster;
  if (trigger.event === 'push') return [moveToPulls(poster, requirement, analysis)];
  const repairs = [addTypes(trigger, analysis), takeInBranch(trigger, analysis)].filter((each) => each !== undefined);
  if (repairs.length === 0) return [stripDots(trigger), ...unfilter(trigger, workflow, analysis)];
  const title = repairs.map((repair) => repair.title).join(', and ');
  return [{ title, safe: false, edits: repairs.flatMap(({ edits = [] }) => edits) }];
}

export function addTypes(trigger: Trigger, { profile }: Analysis): Proposal | undefined {
  const missing = headTypes.filter((type) => !firesOnAction(trigger, type, profile));
  const title = `add ${named(...missing)} to the \`types\` of \`${trigger.event}\``;
  return missing.length > 0 ? { title, safe: false, edits: append(trigger, 'types', missing) } : undefined;
}

function takeInBranch(trigger: Trigger, { branch, profile }: Analysis): Proposal | undefined {
  const keepsOut = (filter: Filter): boolean => isBranchFilter(filter) && !letsThrough(filter, [branch], profile);
  const filters = trigger.filters.filter(keepsOut);
  const edits = filters.flatMap((filter) => {
    if (filter.key === 'branches') return append(trigger, filter.key, [branch]);
    const items = itemsIn(filter);
    const blamed = items.filter(({ node }) => keepsOut({ ...filter, values: [textOf(node) ?? ''] }));
    return blamed.length === items.length ? [remove(filter)] : blamed.map(remove);
  });
  const title = filters
    .map(({ key }) =>
      key === 'branches' ? `add \`${branch}\` to the \`${key}\`` : `take \`${branch}\` out of the \`${key}\``,
    )
    .join(' and ');
  return filters.length > 0 ? { title: `${title} of \`${trigger.event}\``, safe: false, edits } : undefined;
}

/** No changed file has a name that starts with `./` or `/`. */
function stripDots({ filters }: Trigger): Proposal {
  const edits = filters
    .filter(isPathFilter)
    .flatMap(itemsIn)
    .flatMap((item) => {
      const pattern = textOf(item.node) ?? '';
      const stripped = pattern.replace(/^(!?)\.?\//, '$1');
      return stripped === pattern ? [] : [replace(item, stripped)];
    });
  return { title: 'write the paths without `./` or `/` at their start', safe: false, edits };
}

/** Requires the pull request's context in place of one that another event posts, and adds the trigger if it is missing. */
export function moveToPulls(
  poster: PostedContext,
  { pattern, matcher }: Requirement,
  analysis: Analysis,
): Proposal | undefined {
  const { workflow, trigger, event } = poster;
  const existing = workflow.triggers.find((each) => each.event === 'pull_request');
  const onPulls = contextsOfTrigger(
    workflow,
    existing ?? { ...trigger, event: 'pull_request', filters: [] },
    analysis.profile,
  );
  const meant = onPulls.filter(({ context }) => matcher.matches(context.replace(/\(pull_request\)$/, `(${event})`)));
  const isMetAlready = meant.every(({ context }) => matcher.matches(context));
  // A wildcard stays one, so that it still covers the jobs that are added later.
  const wildcard = pattern.replace(`(${event})`, '(pull_request)');
  const add = isMetAlready
    ? []
    : matcher.literal === undefined && wildcard !== pattern
      ? [wildcard]
      : patternsOf(meant);
  const instead = `require ${namedPatterns(add)} instead`;
  const patterns = add.length > 0 ? { add, remove: [pattern] } : {};
  if (existing) return { title: instead, safe: true, ...patterns };
  const title = `run the workflow on \`pull_request\` too${add.length > 0 ? `, and ${instead}` : ''}`;
  return { title, safe: false, edits: addEvent(workflow, 'pull_request'), ...patterns };
}

export function addEvent(workflow: Workflow, event: string): (NodeEdit | undefined)[] {
  const on = fieldOf(workflow, 'on');
  if (on?.node.kind !== 'map') return append(workflow, 'on', [event]);
  return [setKey(on, event, on.node.flow ? {} : null)];
}
