import { groupBy } from '../../base/group-by';
import { insertStep, remove, type NodeEdit } from '../../model/edits/node-edits';
import { examplePath } from '../../model/workflows/example-paths';
import { isPathFilter } from '../../model/workflows/filters';
import { isPullTrigger } from '../../model/workflows/triggers';
import type { Filter, Job, Trigger, Workflow } from '../../model/workflows/workflow';
import type { Analysis } from '../analysis/analysis';
import type { Proposal } from '../analysis/proposal';
import { isSummary } from '../analysis/summary-jobs';
import { ships } from '../known/shipping-jobs';
import { both, expressionOf, setCondition } from './conditions';
import { usesOf } from './our-actions';
import { named } from './titles';

/** The ways to let a trigger start its workflow for every change. The first keeps what the filter saves. */
export function unfilter(trigger: Trigger, workflow: Workflow, analysis: Analysis): (Proposal | undefined)[] {
  const filters = trigger.filters.filter(isPathFilter);
  if (filters.length === 0) return [];
  const keys = named(...filters.map(({ key }) => key));
  return [
    skipStepsInstead(trigger, workflow, analysis),
    {
      title: `remove ${keys} from \`${trigger.event}\`, so that every change runs the workflow`,
      safe: false,
      edits: filters.map(remove),
    },
  ];
}

/** Moves the filter into the jobs: each always starts, asks `changed-paths`, and skips its steps if nothing matches. */
export function skipStepsInstead(trigger: Trigger, workflow: Workflow, analysis: Analysis): Proposal | undefined {
  const filters = trigger.filters.filter(isPathFilter);
  // The action judges every pull request event, so another trigger for them would get this filter too.
  const isAlone = isPullTrigger(trigger) && workflow.triggers.filter(isPullTrigger).length <= 1;
  const jobs = workflow.jobs.filter((job) => !isSummary(job) && !ships(job));
  if (!isAlone || filters.length === 0 || !filters.every(fitsAnInput) || !jobs.every(canSkipSteps)) return undefined;
  // With a filter that no file passes, the steps would never run.
  if (examplePath({ through: [trigger] }, analysis.profile) === undefined) return undefined;

  const inputs = [...groupBy(filters, ({ key }) => key)].flatMap(([key, [{ values }]]): [string, string][] =>
    values.length > 0 ? [[key, `${values.join('\n')}\n`]] : [],
  );
  const step = { uses: usesOf('changed-paths', analysis), with: Object.fromEntries(inputs) };
  const keys = named(...filters.map(({ key }) => key));
  return {
    title: `move ${keys} into a first step that uses \`${step.uses}\`, and skip the other steps when its output \`changed\` is false`,
    safe: false,
    edits: [...filters.map(remove), ...jobs.flatMap((job) => guardSteps(job, step))],
  };
}

function guardSteps(job: Job, step: { uses: string; with: Record<string, string> }): (NodeEdit | undefined)[] {
  let id = 'paths';
  while (job.steps.some((other) => other.id?.toLowerCase() === id)) id = `changed-${id}`;
  // An output that is missing must run the steps, so the test is for `false`.
  const guard = `steps.${id}.outputs.changed != 'false'`;
  const guarded = job.steps.map((each) => {
    if (!each.condition) return setCondition(each, guard);
    const own = expressionOf(each.condition.text);
    return own === undefined ? undefined : setCondition(each, both(guard, own));
  });
  return [insertStep(job, 0, { id, ...step }), ...guarded];
}

/** An input holds one pattern a line, without blanks around it, and the runner would fill in an expression. */
function fitsAnInput({ values }: Filter): boolean {
  return values.every((value) => value !== '' && value === value.trim() && !/\n|\$\{\{/.test(value));
}

/** A job that skips its steps would leave its outputs empty. An image that runs no action today may lack Node. */
function canSkipSteps({ uses, steps, outputs, container }: Job): boolean {
  const hasNode = !container || steps.some((step) => step.uses !== undefined);
  return !uses && hasNode && Object.keys(outputs).length === 0;
}
