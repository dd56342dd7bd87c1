import { entriesOf, isNull, itemsOf, textOf, textsByKey, type Entry, type YamlNode } from '../yaml/nodes';
import { placeAt, type SourceText } from './source-text';
import type { Defaults, Located, Permissions, RunsOn } from './workflow';

/** One label, a list of labels, or a map with `labels`. */
export function readRunsOn(entry: Entry | undefined, source: SourceText): RunsOn | undefined {
  if (!entry || isNull(entry.value)) return undefined;
  const fields = entriesOf(entry.value);
  const labels = [entry.value, fields.get('labels')?.value]
    .flatMap((node) => [node, ...itemsOf(node)])
    .flatMap((node) => textOf(node) ?? []);
  return { labels, hasExpression: labels.some((label) => label.includes('${{')), place: placeAt(source, entry.line) };
}

/** A setting that is written as a name alone, or as a map that holds the name under `nameKey`. */
export function readNamed(entry: Entry | undefined, nameKey: string, source: SourceText): Located | undefined {
  const text = textOf(entry?.value) ?? textOf(entriesOf(entry?.value).get(nameKey)?.value);
  return entry && text ? { text, place: placeAt(source, entry.line) } : undefined;
}

export function readDefaults(node: YamlNode | undefined): Defaults {
  const run = entriesOf(entriesOf(node).get('run')?.value);
  return { shell: textOf(run.get('shell')?.value), workingDirectory: textOf(run.get('working-directory')?.value) };
}

export function readPermissions(entry: Entry | undefined, source: SourceText): Permissions | undefined {
  if (!entry || isNull(entry.value)) return undefined;
  return { all: textOf(entry.value), scopes: textsByKey(entry.value), place: placeAt(source, entry.line) };
}
