import { listed } from '../../base/wording';
import {
  append,
  fieldOf,
  itemsIn,
  remove,
  removeKey,
  replace,
  setKey,
  type NodeEdit,
} from '../../model/edits/node-edits';
import { evaluateCondition } from '../../model/expressions/evaluate';
import { defaultTypes } from '../../model/pulls/pull-events';
import type { Scenario } from '../../model/pulls/scenario';
import type { Trigger } from '../../model/workflows/workflow';
import { textOf } from '../../model/yaml/nodes';
import type { Proposal } from '../analysis/proposal';
import type { ScenarioFault } from '../analysis/scenario-faults';

/** Takes out of an `if` the parts that are false in the fault's scenario and true usually. */
export function dropGuard(fault: ScenarioFault): Proposal | undefined {
  return dropClauses(fault, (valueIn) => valueIn(fault.scenario) === false && valueIn(fault.run.scenario) !== false);
}

/** An `if` that is false in a scenario. */
export type FalseGuard = Pick<ScenarioFault, 'guard' | 'blamed' | 'run' | 'scenario'>;

/** Takes out of an `if` the parts that are false in the scenario. */
export function dropFalseClauses(where: FalseGuard): Proposal | undefined {
  return dropClauses(where, (valueIn) => valueIn(where.scenario) === false);
}

function dropClauses(
  { guard, blamed, run }: FalseGuard,
  isBlamed: (valueIn: (scenario: Scenario) => unknown) => boolean,
): Proposal | undefined {
  const written = guard.condition?.text.trim() ?? '';
  const inner = /^\$\{\{((?:(?!\}\}).)*)\}\}$/s.exec(written)?.[1];
  const valueIn = (clause: string, each: Scenario): unknown =>
    evaluateCondition(clause, { github: run.github(each), status: { success: true } });
  const clauses = clausesOf(inner ?? written);
  const kept = clauses.filter((clause) => !isBlamed((scenario) => valueIn(clause, scenario)));
  if (!written || kept.length === clauses.length) return undefined;
  const owner = guard === blamed ? `\`${blamed.key}\`` : `the step of \`${blamed.key}\``;
  if (kept.length === 0)
    return { title: `remove the \`if\` of ${owner}`, safe: false, edits: [removeKey(guard, 'if')] };
  const rest = kept.join(' && ');
  const text = inner === undefined && !rest.startsWith('!') ? rest : `\${{ ${rest} }}`;
  return { title: `shorten the \`if\` of ${owner} to \`${rest}\``, safe: false, edits: [setKey(guard, 'if', text)] };
}

/** Lets a trigger run for more types of event. */
export function addType(trigger: Trigger, ...wanted: string[]): Proposal {
  const listedTypes = trigger.filters.find(({ key }) => key === 'types')?.values;
  const types = wanted.filter((type) => !listedTypes?.includes(type));
  return {
    title: `add ${listed(types.map((type) => `\`${type}\``))} to the \`types\` of \`${trigger.event}\``,
    safe: false,
    edits: listedTypes ? append(trigger, 'types', types) : [setTypes(trigger, [...defaultTypes, ...types])],
  };
}

export function removeType(trigger: Trigger, type: string): Proposal {
  const item = itemsIn(fieldOf(trigger, 'types')).find(({ node }) => textOf(node) === type);
  return { title: `take \`${type}\` out of the \`types\` of \`${trigger.event}\``, safe: false, edits: [remove(item)] };
}

/** `on: pull_request` and `on: [push, pull_request]` have no place for filters, and become a map. */
function setTypes(trigger: Trigger, types: readonly string[]): NodeEdit | undefined {
  const on = fieldOf({ source: trigger.source, node: trigger.source.root }, 'on');
  if (on?.node.kind === 'map')
    return trigger.filters.length > 0 ? setKey(trigger, 'types', types) : replace(trigger, { types });
  const events = itemsIn(on).flatMap(({ node }) => textOf(node) ?? []);
  return replace(on, Object.fromEntries(events.map((event) => [event, event === trigger.event ? { types } : null])));
}

/** The parts that `&&` joins at the top of an expression. With a `||` at the top it is one part. */
function clausesOf(expression: string): string[] {
  const cuts = [0];
  let depth = 0;
  for (const { 0: token, index } of expression.matchAll(/'[^']*'|[()]|&&|\|\|/g)) {
    if (token === '(' || token === ')') depth += token === '(' ? 1 : -1;
    else if (depth === 0 && token === '||') return [expression.trim()];
    else if (depth === 0 && token === '&&') cuts.push(index, index + token.length);
  }
  return cuts.flatMap((start, position) =>
    position % 2 === 0 ? expression.slice(start, cuts[position + 1]).trim() : [],
  );
}
