import {
  fieldOf,
  itemsIn,
  remove,
  renameKey,
  replace,
  replaceInText,
  type NodeEdit,
} from '../../model/edits/node-edits';
import type { Profile } from '../../model/profile/profile';
import { knownTypes } from '../../model/pulls/pull-events';
import { isPathFilter } from '../../model/workflows/filters';
import type { Written } from '../../model/workflows/source-text';
import type { Job, Trigger, Workflow } from '../../model/workflows/workflow';
import { goFlag } from '../../model/yaml/go-values';
import { isNull, textOf } from '../../model/yaml/nodes';
import type { Analysis } from '../analysis/analysis';
import type { Dormant } from '../analysis/dormant';
import type { Proposal } from '../analysis/proposal';
import { faultOf } from '../analysis/trigger-faults';
import { readableWorkflows } from './apply-remedy';
import { skipStepsInstead } from './path-filter-remedies';
import { isSensitive } from './sensitive-jobs';
import { named } from './titles';
import { addTypes } from './trigger-remedies';

/** One mistake in a file, with the edit that corrects it. */
interface Repair {
  readonly title: string;
  readonly edit: NodeEdit | undefined;
}

/** No edit can move a hidden file or enable a disabled one. */
export function wake({ cause, place }: Dormant, analysis: Analysis): (Proposal | undefined)[] {
  const workflow = readableWorkflows(analysis).find(({ file }) => file === place.file);
  if (!workflow) return [];
  if (cause === 'ignored') return [makeReadable(workflow, analysis)];
  const trigger = workflow.triggers.find((each) => faultOf(each, analysis.profile)?.place === place);
  return cause === 'trigger' && trigger ? correctTrigger(trigger, workflow, analysis) : [];
}

/** All mistakes in a file are corrected at once, since any one of them keeps it ignored. */
function makeReadable(workflow: Workflow, analysis: Analysis): Proposal {
  const { profile } = analysis;
  const repairs = [
    ...workflow.triggers.flatMap((trigger) => filterShapes(trigger, profile)),
    ...[workflow, ...workflow.jobs].flatMap((owner) => concurrencyShape(owner, profile)),
    ...workflow.jobs.flatMap((job) => [...callAddress(job), ...quotedFlags(job), ...leadingBlanks(job)]),
  ];
  // The file starts to run, and that needs a decision if it holds a deploy.
  const safe = !workflow.jobs.some((job) => isSensitive(job, workflow, analysis));
  return proposalOf(repairs, safe);
}

/** For a job that the server garbles when it stores it. */
export function startScriptsAtOnce(job: Job): Proposal {
  return proposalOf(leadingBlanks(job), true);
}

/** For a call that names its own repository in a way that the server does not know. */
export function correctCall(job: Job): Proposal {
  return proposalOf(callAddress(job), true);
}

function proposalOf(repairs: readonly Repair[], safe: boolean): Proposal {
  const title = [...new Set(repairs.map((repair) => repair.title))].join(', and ');
  return { title, safe, edits: repairs.map(({ edit }) => edit) };
}

function filterShapes({ filters }: Trigger, profile: Profile): Repair[] {
  return filters.flatMap((filter): Repair[] => {
    const { key, node, values } = filter;
    if (isNull(node))
      return profile.nullFilterIgnoresFile ? [{ title: `remove the empty \`${key}\``, edit: remove(filter) }] : [];
    const needsList = node.kind === 'scalar' && profile.scalarFilterIgnoresFile;
    return needsList ? [{ title: `write \`${key}\` as a list`, edit: replace(filter, values) }] : [];
  });
}

function concurrencyShape(owner: Written, profile: Profile): Repair[] {
  const concurrency = fieldOf(owner, 'concurrency');
  const group = textOf(concurrency?.node);
  if (group === undefined || !profile.scalarConcurrencyIgnoresFile) return [];
  return [{ title: 'put the name of the `concurrency` group under `group`', edit: replace(concurrency, { group }) }];
}

function callAddress(job: Job): Repair[] {
  const [start] = /^(\$\/|\/|)(?=\.git(ea|hub)\/[^@]*$)/.exec(job.uses?.text ?? '') ?? [];
  if (start === undefined) return [];
  const title = start ? `write \`./\` for \`${start}\`` : 'start the path of the called workflow with `./`';
  return [{ title, edit: replaceInText(fieldOf(job, 'uses'), { start: 0, end: start.length }, './') }];
}

function quotedFlags({ steps }: Job): Repair[] {
  return steps.flatMap((step) => {
    const flag = fieldOf(step, 'continue-on-error');
    const [, word] = /^(?:\$\{\{\s*)?(true|false)(?:\s*\}\})?$/i.exec(textOf(flag?.node) ?? '') ?? [];
    if (!flag || word === undefined || goFlag(flag.node) !== undefined) return [];
    const value = word.toLowerCase() === 'true';
    return [
      { title: `write \`continue-on-error: ${value}\` with no quotes and no expression`, edit: replace(flag, value) },
    ];
  });
}

function leadingBlanks({ steps }: Job): Repair[] {
  return steps.flatMap((step) => {
    const end = step.run?.includes('\n') ? step.run.search(/\S/) : 0;
    if (end <= 0) return [];
    const edit = replace(fieldOf(step, 'run'), step.run?.slice(end) ?? '');
    return [{ title: 'start the script on the first line of `run`', edit }];
  });
}

function correctTrigger(trigger: Trigger, workflow: Workflow, analysis: Analysis): (Proposal | undefined)[] {
  const meant = faultOf(trigger, analysis.profile)?.meant ?? trigger;
  if (meant.event !== trigger.event) {
    const on = fieldOf(workflow, 'on');
    const edit = on?.node.kind === 'map' ? renameKey(on, trigger.event, meant.event) : replace(trigger, meant.event);
    return [proposalOf([{ title: `write \`${meant.event}\` for \`${trigger.event}\``, edit }], false)];
  }
  if (trigger.neverFires !== undefined) {
    const values = itemsIn(trigger).flatMap(({ node }) => textOf(node) ?? []);
    const key = values.every((value) => knownTypes.includes(value)) ? 'types' : 'branches';
    return [proposalOf([{ title: `put the list under \`${key}\``, edit: replace(trigger, { [key]: values }) }], false)];
  }

  const mistakes = trigger.filters
    .filter((filter) => !meant.filters.includes(filter))
    .map((filter) => ({ filter, corrected: meant.filters.find(({ node }) => node === filter.node) }));
  if (mistakes.length === 0) return [addTypes(trigger, analysis)];
  const corrections = mistakes.map(({ filter, corrected }): Repair => {
    if (!corrected) return { title: `remove \`${filter.key}\``, edit: remove(filter) };
    if (corrected.key !== filter.key) {
      return {
        title: `write \`${corrected.key}\` for \`${filter.key}\``,
        edit: renameKey(trigger, filter.key, corrected.key),
      };
    }
    // What a pattern that does not compile was meant to match is not known.
    const edit = filter.key === 'types' ? replace(filter, corrected.values) : undefined;
    return { title: `write ${named(...corrected.values)} under \`${filter.key}\``, edit };
  });
  const isPathTypo = mistakes.every(
    ({ filter, corrected }) => corrected && corrected.key !== filter.key && isPathFilter(corrected),
  );
  const moved = isPathTypo ? skipStepsInstead(meant, workflow, analysis) : undefined;
  const removals = mistakes.map(({ filter }) => ({ title: `remove \`${filter.key}\``, edit: remove(filter) }));
  return [
    proposalOf(corrections, false),
    moved && { ...moved, fallback: true },
    { ...proposalOf(removals, false), fallback: true },
  ];
}
