import type { Item } from '../checklist';
import { folded } from './folded';
import { picture, shownLines, type ShownLine } from './shown-lines';

/** A marker in the description. */
interface Sighting {
  readonly marker: string;
  readonly line: number;
  readonly start: number;
  readonly end: number;
  /** 2 as a label or a heading, 1 at the start of a sentence, 0 within one. */
  readonly prominence: number;
}

interface Line extends ShownLine {
  /** It begins with an empty checkbox, within a folded block. */
  readonly isUnticked: boolean;
}

const checkbox = /\[[ x]?\]|[☐☑☒]\ufe0f?/gu;
const emptyBox = /^(?:\[ ?\]|☐)/u;
const substance = new RegExp(`[\\p{L}\\p{N}\\p{Extended_Pictographic}✓✗${picture}]`, 'u');
const restOfWord = /\p{LC}{0,40}/uy;

/** The items for which text follows the marker, before the next marker or the end of its section. */
export function answeredItems(description: string, items: readonly Item[]): Set<Item> | 'too-long' {
  const shown = shownLines(description);
  if (shown === 'too-long') return shown;
  const lines = shown
    .map((line) => ({
      ...line,
      text: folded(line.text).replace(checkbox, ''),
      isUnticked: line.isFolded === true && !line.inCodeBlock && emptyBox.test(line.text.trim()),
    }))
    .filter(({ text, heading, isRule }) => text !== '' || heading !== undefined || isRule);
  const spellings = new Map(items.map(({ marker }) => [folded(marker), spellingsOf(marker)]));
  const sightings = mostProminent(lines.flatMap((line, index) => sightingsIn(line, index, spellings)));
  const answered = sightings.filter((sighting, index) =>
    substance.test(textAfter(sighting, sightings[index + 1], lines)),
  );
  const markers = new Set(answered.map(({ marker }) => marker));
  return new Set(items.filter(({ marker }) => markers.has(folded(marker))));
}

/** A marker may be plain words, or Markdown such as `## Root cause`. */
function spellingsOf(marker: string): string[] {
  const lines = shownLines(marker);
  const rendered = lines === 'too-long' ? [] : lines.map(({ text }) => text);
  const spellings = [marker, rendered.join(' ')].map((text) => folded(text).replace(checkbox, '').trim());
  return [...new Set(spellings)].filter(Boolean);
}

function sightingsIn(shown: ShownLine, line: number, spellings: ReadonlyMap<string, readonly string[]>): Sighting[] {
  const { text, heading, isSummary, inCodeBlock } = shown;
  if (inCodeBlock) return [];
  const firstLetter = text.search(/\p{L}|$/u);
  const found: Sighting[] = [];
  for (const [marker, ofMarker] of spellings) {
    for (const spelling of ofMarker) {
      for (let start = text.indexOf(spelling); start >= 0; start = text.indexOf(spelling, start + spelling.length)) {
        if (/\p{LC}/u.test(text.charAt(start - 1))) continue;
        // The last letter of "Root causes:" is no answer.
        restOfWord.lastIndex = start + spelling.length;
        const end =
          start + spelling.length + (/\p{LC}$/u.test(spelling) ? (restOfWord.exec(text)?.[0].length ?? 0) : 0);
        const isLabel = heading !== undefined || isSummary || /^ ?(?:[:?]|$)/.test(text.slice(end, end + 2));
        found.push({ marker, line, start, end, prominence: start > firstLetter ? 0 : isLabel ? 2 : 1 });
      }
    }
  }
  // A marker within a longer one is part of that one.
  let reached = 0;
  return found
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .filter(({ start, end }) => start >= reached && (reached = end));
}

/** A marker's words within someone's answer are not the marker, where it also stands as a label. */
function mostProminent(sightings: readonly Sighting[]): Sighting[] {
  const best = new Map<string, number>();
  for (const { marker, prominence } of sightings) best.set(marker, Math.max(prominence, best.get(marker) ?? 0));
  return sightings.filter(({ marker, prominence }) => prominence === best.get(marker));
}

function textAfter({ line, end }: Sighting, next: Sighting | undefined, lines: readonly Line[]): string {
  const own = lines[line];
  const rest = own?.text.slice(end, next?.line === line ? next.start : undefined) ?? '';
  // A symbol beside the marker in its heading is only decoration from the template.
  const beside = own?.heading ? rest.replace(/\p{Extended_Pictographic}/gu, '') : rest;
  const below = lines.slice(line + 1, next?.line);
  // A deeper heading divides the section. Under a marker that is no heading, any heading starts another.
  const sectionEnd = below.findIndex(({ heading = Infinity, isRule }) => isRule || heading <= (own?.heading ?? 6));
  const section = below.slice(0, sectionEnd < 0 ? undefined : sectionEnd);
  // Titles and folded lists of empty boxes come from the template, and say nothing yet.
  const written = section.filter(({ heading, isSummary, isUnticked }) => !heading && !isSummary && !isUnticked);
  return [beside, ...written.map(({ text }) => text)].join('\n');
}
