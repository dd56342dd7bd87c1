import type { Profile } from '../profile/profile';
import { entriesOf } from '../yaml/nodes';
import { parseYaml } from '../yaml/parse';
import { readTriggers } from './read-triggers';
import type { Trigger } from './workflow';

/** The triggers of a file that is not YAML, which tell whether it was meant to run for pull requests at all. */
export function salvageTriggers(file: string, all: readonly string[], profile: Profile): Trigger[] | undefined {
  const start = all.findIndex((line) => /^(['"]?)on\1 *:/.test(line));
  const end = all.findIndex((line, index) => index > start && /^['"]?[\w-]+['"]? *:/.test(line));
  // Without a key after it, the part under `on` may be cut short or hold the rest of the file.
  if (start < 0 || end < 0 || !/^['"]?(jobs|name|run-name|env|defaults|permissions|concurrency)\b/.test(all[end] ?? ''))
    return undefined;
  const lines = all.slice(0, end).map((line, index) => (index < start ? '' : line));
  const text = lines.join('\n');
  const document = parseYaml(file, text, profile);
  if ('reason' in document) return undefined;
  const source = { ...document, file, text, original: text };
  const triggers = readTriggers(entriesOf(document.root).get('on')?.value, source, profile);
  return triggers.length > 0 && triggers.every(({ neverFires }) => !neverFires) ? triggers : undefined;
}
