import type { Fault } from '../fault';
import type { Profile } from '../profile/profile';
import { entriesOf, itemsOf, textOf, type Entry, type YamlDocument, type YamlNode } from '../yaml/nodes';
import { firstFault } from '../yaml/shape';

// Gitea writes each job out as YAML twice: alone, and then with the workflow's own keys, to store it for a runner.
// If it cannot read the first back it ignores the file. If it cannot read the second, the job posts under the file's
// name, and no runner can run it.

/** Why the job does not survive being written out alone. */
export function rewritingFault(job: YamlNode, document: YamlDocument, profile: Profile): Fault | undefined {
  const undecoded = (): Entry[] => [
    ...pick(job, 'needs', 'env', 'if'),
    ...stepsOf(job).flatMap((step) => pick(step, 'if', 'env')),
    ...pick(job, profile.evaluatesJobContinueOnError && 'continue-on-error', 'container', 'secrets'),
    ...pick(job, profile.keepsPermissions && 'permissions'),
  ];
  const lostAlias = profile.resolvesAliases || !document.hasAliases ? undefined : strayAlias(undecoded());
  if (lostAlias) return lostAlias;
  if (!document.hasLeadingBlank) return undefined;
  return leadingTab(job) ?? (profile.leadingBlankIgnoresFile ? leadingBlank(job) : undefined);
}

/** A check of why a job of this workflow does not survive being stored. */
export function storingCheck(
  { root, hasAliases, hasLeadingBlank }: YamlDocument,
  profile: Profile,
): (job: YamlNode) => Fault | undefined {
  const shared =
    profile.resolvesAliases || !hasAliases
      ? undefined
      : strayAlias(pick(root, 'on', profile.keepsPermissions && 'permissions'));
  return (job) => shared ?? (profile.leadingBlankBreaksJob && hasLeadingBlank ? leadingBlank(job) : undefined);
}

/** The fields that Gitea does not decode keep their aliases, while every anchor outside them is lost. */
function strayAlias(undecoded: readonly Entry[]): Fault | undefined {
  const written = new Set<YamlNode>();
  const check = (node: YamlNode): Fault | undefined => {
    written.add(node);
    if (node.kind === 'list') return firstFault(node.items, check);
    if (node.kind === 'map') return firstFault(node.pairs, (pair) => check(pair.key) ?? check(pair.value));
    if (node.kind === 'scalar' || written.has(node.target)) return undefined;
    const reason = `the server copies each job out of the file, and there the alias *${node.name} has lost its anchor`;
    return { line: node.line, reason, fix: 'write the value out in place of the alias' };
  };
  return firstFault(undecoded, ({ value }) => check(value));
}

/** Go's yaml writes such a text two columns left of where it says that it starts, when it stands in a list item. */
function leadingBlank(job: YamlNode): Fault | undefined {
  const breaks = (text: string): boolean => /^[ \n]/.test(text) && /^ ?[^ \n#]/m.test(text);
  return blockFault(stepsOf(job).flatMap(textFields), breaks, 'an empty line or a space');
}

function leadingTab(job: YamlNode): Fault | undefined {
  const inputs = (step: YamlNode): Entry[] => [...entriesOf(entriesOf(step).get('with')?.value).values()];
  const fields = [...pick(job, 'name'), ...stepsOf(job).flatMap((step) => [...textFields(step), ...inputs(step)])];
  return blockFault(fields, (text) => text.startsWith('\t'), 'a tab');
}

function blockFault(fields: readonly Entry[], breaks: (text: string) => boolean, start: string): Fault | undefined {
  const field = fields.find(({ value }) => {
    const text = textOf(value) ?? '';
    return breaks(text) && isWrittenAsBlock(text);
  });
  if (!field) return undefined;
  const reason = `\`${field.key}\` starts with ${start}, which the server writes out as YAML that it cannot read back`;
  return { line: field.line, reason, fix: 'start the text on its first line, with nothing before it' };
}

/** A text with a space at the end of a line, or with an emoji or a control character, is written in quotes. */
function isWrittenAsBlock(text: string): boolean {
  return text.includes('\n') && !/ $|[^\t\n\x20-\x7e\xa0-\ud7ff\ue000-\ufefe\uff00-\ufffd]/m.test(text);
}

function textFields(step: YamlNode): Entry[] {
  return pick(step, 'name', 'run', 'uses', 'working-directory', 'shell');
}

function stepsOf(job: YamlNode): readonly YamlNode[] {
  return itemsOf(entriesOf(job).get('steps')?.value);
}

function pick(node: YamlNode, ...keys: (string | false)[]): Entry[] {
  const entries = entriesOf(node);
  return keys.map((key) => (key ? entries.get(key) : undefined)).filter((entry) => entry !== undefined);
}
