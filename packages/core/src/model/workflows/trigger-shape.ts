import type { Fault } from '../fault';
import type { Profile } from '../profile/profile';
import { scalarValue } from '../yaml/go-values';
import { entriesOf, isNull, itemsOf, resolved, writtenEntries, type Entry, type YamlNode } from '../yaml/nodes';
import { firstFault, misfit, type Shape } from '../yaml/shape';

const dispatchInput: Shape = {
  fields: {
    name: 'text',
    description: 'text',
    required: 'flag',
    default: 'text',
    type: 'text',
    options: { listOf: 'text' },
  },
};

/** What under `on` makes this release ignore the file. */
export function triggerFault(on: Entry | undefined, profile: Profile): Fault | undefined {
  if (!on || isNull(on.value)) {
    const fix = 'name the events under `on:`, in lower case, as in `on: [push, pull_request]`';
    return { line: on?.line ?? 1, reason: on ? '`on` names no event' : 'it has no `on` key', fix };
  }
  if (on.value.kind === 'alias' && !profile.resolvesAliases) return aliasFault('on', on.line);
  if (resolved(on.value).kind === 'list') {
    const odd = itemsOf(on.value).find((item) => !isString(item));
    const fix = 'list event names only, or write `on` as a map to give an event filters';
    return odd && { line: odd.line, reason: 'the list under `on` holds something that is not an event name', fix };
  }
  return firstFault(writtenEntries(on.value), (event) => eventFault(event, profile));
}

function eventFault({ key: event, line, value }: Entry, profile: Profile): Fault | undefined {
  if (event === 'workflow_call' && profile.readsWorkflowCallInputs) return undefined;
  const path = `on.${event}`;
  const asNodes = profile.readsTriggersAsNodes;
  if (asNodes && value.kind === 'alias' && !profile.resolvesAliases) return aliasFault(path, line);
  const body = resolved(value);
  const undecodable = asNodes && body.kind === 'map' ? undefined : misfit(body, 'any', path);
  if (undecodable) return undecodable;

  if (body.kind === 'map') {
    const filters = asNodes ? writtenEntries(body) : [...entriesOf(body).values()];
    return firstFault(filters, (filter) => filterFault(event, filter, profile));
  }
  if (body.kind === 'list' && event === 'schedule') {
    const odd = body.items.find(
      (item) => resolved(item).kind !== 'map' || [...entriesOf(item).values()].some((field) => !isString(field.value)),
    );
    return (
      odd && { line: odd.line, reason: `\`${path}\` holds no cron entry here`, fix: "write `- cron: '0 3 * * *'`" }
    );
  }
  if (asNodes || isNull(body) || isString(body)) return undefined;
  const reason = `\`${path}\` is given ${body.kind === 'list' ? 'a list' : 'a value'}, not filters`;
  return { line, reason, fix: 'leave it empty, or put the values under a key such as `types` or `branches`' };
}

function filterFault(event: string, { key, line, value }: Entry, profile: Profile): Fault | undefined {
  const path = `on.${event}.${key}`;
  const asNodes = profile.readsTriggersAsNodes;
  if (asNodes && value.kind === 'alias' && !profile.resolvesAliases) return aliasFault(path, line);
  const { kind } = resolved(value);

  if (kind === 'map') {
    if (profile.readsDispatchInputs && path === 'on.workflow_dispatch.inputs') {
      return asNodes ? inputsFault(value, path, profile) : undefined;
    }
    const declares = event === 'workflow_dispatch' || event === 'workflow_call';
    const fix = declares
      ? `remove \`${key}\`, or upgrade ${profile.product}`
      : 'write it as a list, or indent it as an event of its own';
    return { line, reason: `\`${path}\` is a map, which this release cannot read there`, fix };
  }
  if (isNull(value)) {
    const fault = { line, reason: `\`${path}\` has no value`, fix: 'give it a list, or remove it' };
    return profile.nullFilterIgnoresFile ? fault : undefined;
  }
  if (kind === 'scalar' && profile.scalarFilterIgnoresFile) {
    return { line, reason: `\`${path}\` is a single value, where this release needs a list`, fix: 'put it in [ ]' };
  }
  if (asNodes) return kind === 'list' ? misfit(value, { listOf: 'text' }, path) : undefined;
  const odd = (kind === 'list' ? itemsOf(value) : [value]).find((item) => !isString(item));
  return odd && { line: odd.line, reason: `\`${path}\` holds a value that is not text`, fix: 'put it in quotes' };
}

function inputsFault(inputs: YamlNode, path: string, profile: Profile): Fault | undefined {
  return firstFault(writtenEntries(inputs), ({ key, line, value }) => {
    const { kind } = profile.resolvesAliases ? resolved(value) : value;
    if (kind === 'map') return misfit(value, dispatchInput, `${path}.${key}`);
    return { line, reason: `the input \`${key}\` is not written as a map`, fix: 'give it a `description` or a `type`' };
  });
}

function aliasFault(path: string, line: number): Fault {
  const fix = 'write the value out in place of the alias';
  return { line, reason: `\`${path}\` is an alias, which this release cannot read there`, fix };
}

function isString(node: YamlNode): boolean {
  const value = resolved(node);
  return value.kind === 'scalar' && scalarValue(value).type === 'string';
}
