import type { Item } from '../checklist';
import { longestSlug } from '../checklist-shape';
import { folded } from './folded';
import { shownLines } from './shown-lines';

export interface Command {
  readonly verb: 'ack' | 'revoke';
  /** The rest of the line: an item, and perhaps a note. */
  readonly argument: string;
}

const commandLine = /^([\t\p{Zs}\p{Cf}]*)\/sop[\p{Pd}−](ack|revoke)(?=[\s:]|$):?(.*)/gimu;
const commandAnywhere = /(?<![\p{L}\p{N}/])()\/sop[\p{Pd}−](ack|revoke)(?=[\s:]|$):?(.*)/gimu;
const tag = '\ue000';
const taggedNumber = /\ue000(\d+)\ue000/g;

/** The commands of a comment, in order: those that begin a line and are shown as prose. */
export function commandsIn(comment: string): Command[] | 'too-long' {
  return shownMatches(comment, commandLine);
}

/** The commands that are shown as prose but follow something on their line, such as a bullet or a mention. */
export function misplacedCommandsIn(comment: string): Command[] {
  const found = shownMatches(comment.replace(commandLine, '$1…$3'), commandAnywhere);
  return found === 'too-long' ? [] : found;
}

function shownMatches(comment: string, command: RegExp): Command[] | 'too-long' {
  const candidates: Command[] = [];
  // The rendered page has no line numbers, so each candidate carries its own through the parser.
  const tagged = comment.replaceAll(tag, '').replace(command, (_, blanks: string, verb: string, rest: string) => {
    const count = candidates.push({ verb: verb.toLowerCase() === 'ack' ? 'ack' : 'revoke', argument: rest.trim() });
    return `${blanks}${tag}${count - 1}${tag}${rest}`;
  });
  if (candidates.length === 0) return [];
  const lines = shownLines(tagged);
  if (lines === 'too-long') return lines;
  const shown = lines.flatMap(({ prose }) => [...prose.matchAll(taggedNumber)]);
  return shown.flatMap(([, index]) => candidates[Number(index)] ?? []);
}

// Where an item's name may end. `root-cause-x`, `1-3`, `1,2` and `1.5` name no item that they merely begin with.
const endOfName = /$|[\s(:—―]|[.。](?![\p{L}\p{N}])|(?<!\d)[,;!–]|[,;!–](?!\d)|[\p{Pd}−](?![\p{L}\p{N}])/gu;

/** Finds the item that a command names: the longest slug or the number that fits. */
export function itemFinder(items: readonly Item[]): (argument: string) => Item | undefined {
  const byName = new Map(items.map((item) => [folded(item.slug), item]));
  for (const item of items) if (item.number !== undefined) byName.set(String(item.number), item);
  return (argument) => {
    const start = argument
      .replace(/[`*]/g, '')
      .slice(0, longestSlug * 2)
      .normalize('NFKC');
    const names = [...start.matchAll(endOfName)].map(({ index }) => folded(start.slice(0, index)));
    return names.map((name) => byName.get(name) ?? byName.get(name.replace(/^0+(?=\d+$)/, ''))).findLast(Boolean);
  };
}
