import { likelyMeant } from '../../base/nearest';
import { enforceLimit } from '../limits';
import type { Profile } from '../profile/profile';
import { goFlag, goValue } from '../yaml/go-values';
import { entriesOf, itemsOf, resolved, textOf, writtenEntries, type Entry, type YamlNode } from '../yaml/nodes';
import { placeAt, type ParsedSource } from './source-text';
import type { Callable, CallParameter, Filter, Trigger } from './workflow';

/** The events that some Gitea release fires. */
export const knownEvents: readonly string[] = [
  'push',
  'pull_request',
  'pull_request_target',
  'pull_request_review',
  'pull_request_review_comment',
  'pull_request_comment',
  'issue_comment',
  'issues',
  'release',
  'schedule',
  'create',
  'delete',
  'fork',
  'gollum',
  'registry_package',
  'workflow_call',
  'workflow_dispatch',
  'workflow_run',
];

export function readTriggers(on: YamlNode | undefined, source: ParsedSource, profile: Profile): Trigger[] {
  const events = eventsIn(on);
  enforceLimit('triggers', events.length, source.file);
  const triggers = events.map(({ key: event, line, value }) => {
    const entries = profile.readsTriggersAsNodes ? writtenEntries(value) : [...entriesOf(value).values()];
    const lastOfEach = new Map(entries.map((entry) => [entry.key, readFilter(entry, source)]));
    const neverFires = whyNeverFires(event, value);
    return {
      event,
      source,
      node: value,
      place: placeAt(source, line),
      filters: [...lastOfEach.values()],
      ...(neverFires && { neverFires }),
    };
  });
  const patterns = triggers.flatMap(({ filters }) => filters).flatMap(({ values }) => values);
  enforceLimit('patterns', patterns.length, source.file);
  for (const { length } of patterns) enforceLimit('pattern', length, source.file);
  enforceLimit('patternText', patterns.join('').length, source.file);
  return triggers;
}

export function readCallable(on: YamlNode | undefined): Callable | undefined {
  const call = eventsIn(on).find(({ key }) => key === 'workflow_call');
  if (!call) return undefined;
  const declared = (key: string): CallParameter[] =>
    writtenEntries(entriesOf(call.value).get(key)?.value).map(({ key: name, value }) => {
      const fields = entriesOf(value);
      const [required, fallback] = [fields.get('required'), fields.get('default')];
      return {
        name,
        required: required !== undefined && goFlag(required.value) === true,
        type: textOf(fields.get('type')?.value),
        default: fallback && goValue(fallback.value).value,
      };
    });
  return { inputs: declared('inputs'), secrets: declared('secrets') };
}

function eventsIn(on: YamlNode | undefined): Entry[] {
  if (!on || resolved(on).kind === 'map') return writtenEntries(on);
  return (resolved(on).kind === 'list' ? itemsOf(on) : [on]).flatMap((name) => {
    const key = textOf(name);
    return key === undefined ? [] : [{ key, line: name.line, value: name }];
  });
}

function readFilter({ key, line, value }: Entry, source: ParsedSource): Filter {
  const isScalar = resolved(value).kind === 'scalar';
  const values = isScalar ? [textOf(value) ?? ''] : itemsOf(value).flatMap((item) => textOf(item) ?? []);
  return { key, values, place: placeAt(source, line), source, node: value };
}

function whyNeverFires(event: string, value: YamlNode): string | undefined {
  if (!knownEvents.includes(event)) {
    const meant = likelyMeant(event, knownEvents);
    return `the server has no event \`${event}\`${meant ? ` (did you mean \`${meant}\`?)` : ''}`;
  }
  const hasList = itemsOf(value).length > 0;
  if (event === 'schedule') return hasList ? undefined : '`schedule` holds no list of cron entries';
  return hasList ? `\`${event}\` is given a list, which the server reads as a schedule` : undefined;
}
