import { createHash } from 'node:crypto';
import { diffArrays } from 'diff';
import { issueMarker, markerStart, splitAtMarker, subjectsIn } from './issue-marker';

/** Its marker holds a short hash of each line that we wrote. Any other line is a person's. */
const ownLinesTopic = 'own-lines';

export interface IssueContent {
  /** Written once, so that a person may change it. */
  readonly title: string;
  /** Markdown. The same state must give the same text, or the issue is edited on every run. */
  readonly body: string;
  /** Tells our lines in an issue that has no hashes. Without it, all that is below the marker counts as ours. */
  readonly looksOwn?: (line: string) => boolean;
}

const hashOf = (line: string): string => createHash('sha256').update(line.trim()).digest('hex').slice(0, 8);
const isBlank = (line: string): boolean => line.trim() === '';
const hashesOf = (lines: readonly string[]): string[] => lines.filter((line) => !isBlank(line)).map(hashOf);

export function newBody(marker: string, { body }: IssueContent): string {
  return [marker, body.trim(), issueMarker(ownLinesTopic, hashesOf(body.split('\n')).join('.'))].join('\n\n');
}

/** The stored body with our part replaced, and people's notes kept. `undefined` if we have nothing new to say. */
export function rewrittenBody(stored: string, marker: string, content: IssueContent): string | undefined {
  const { above, marked } = splitAtMarker(stored);
  const below = marked.slice(marker.length);
  const lines = below.split('\n').filter((line) => !line.trimStart().startsWith(markerStart(ownLinesTopic)));
  const wanted = hashesOf(content.body.split('\n'));
  const written = subjectsIn(below, ownLinesTopic).at(-1)?.split('.') ?? guessWritten(lines, wanted, content);
  if (written.join() === wanted.join()) return undefined;
  const parts = [above.trimEnd(), newBody(marker, content), notesAmong(lines, written)];
  return parts.filter(Boolean).join('\n\n');
}

function guessWritten(lines: readonly string[], wanted: string[], { looksOwn }: IssueContent): string[] {
  if (looksOwn) return hashesOf(lines.filter(looksOwn));
  const stored = hashesOf(lines);
  return diffArrays(wanted, stored).some(({ removed }) => removed) ? stored : wanted;
}

/** The lines are matched in order, since a note can hold a line that we wrote too, such as the fence of a code block. */
function notesAmong(lines: readonly string[], written: string[]): string {
  const isOwn = diffArrays(written, hashesOf(lines)).flatMap(({ value, added, removed }) =>
    removed ? [] : value.map(() => !added),
  );
  const notes: string[][] = [[]];
  let position = 0;
  for (const line of lines) {
    if (!isBlank(line) && isOwn[position++]) notes.push([]);
    else notes.at(-1)?.push(line);
  }
  return notes
    .map((note) =>
      note
        .join('\n')
        .replace(/^\s*\n/, '')
        .trimEnd(),
    )
    .filter(Boolean)
    .join('\n\n');
}
