import type { Cursor } from './cursor';

const headerSyntax = /[|>](?:[-+][1-9]?|[1-9][-+]?)?/y;

/** A `|` or `>` scalar in a block that is indented by `parentIndent`. */
export function readBlockScalar(cursor: Cursor, parentIndent: number): string {
  const header = cursor.take(headerSyntax);
  cursor.scalarEnd = cursor.position;
  cursor.skipBlanks();
  cursor.takeComment();
  if (!cursor.takeLineBreak() && cursor.char !== '') {
    cursor.fail(`text follows \`${header}\` on its line`, 'start the text on the next line, or quote the value');
  }
  const stated = Number(header.replace(/\D/g, ''));
  const indent = stated > 0 ? Math.max(parentIndent, 0) + stated : detectIndent(cursor, parentIndent);
  const folds = header.startsWith('>');

  let text = '';
  let previous: string | undefined;
  let breaks = skipEmptyLines(cursor, indent);
  while (cursor.column === indent) {
    const line = folds ? cursor.takeRestOfLine() : cursor.takeAlignedLines();
    cursor.scalarEnd = cursor.position;
    const isFolded = folds && previous !== undefined && !/^[ \t]/.test(previous) && !/^[ \t]/.test(line);
    text += (isFolded ? '\n'.repeat(breaks - 1) || ' ' : '\n'.repeat(breaks)) + line;
    previous = line;
    breaks = skipEmptyLines(cursor, indent);
  }
  if (header.includes('+')) return text + '\n'.repeat(breaks);
  return header.includes('-') || previous === undefined || breaks === 0 ? text : `${text}\n`;
}

/** The deepest indentation up to the first line of text. Go's yaml refuses a tab there, even one that is text. */
function detectIndent(cursor: Cursor, parentIndent: number): number {
  const { text } = cursor;
  let deepest = Math.max(parentIndent + 1, 1);
  let [position, column] = [cursor.position, 0];
  for (; text[position] === ' ' || text[position] === '\n'; position++) {
    column = text[position] === ' ' ? column + 1 : 0;
    deepest = Math.max(deepest, column);
  }
  return text[position] === '\t' ? Infinity : deepest;
}

/** Moves to the text of the next line that has any, and counts the line breaks on the way. */
function skipEmptyLines(cursor: Cursor, indent: number): number {
  for (let breaks = 0; ; breaks++) {
    cursor.skipSpaces(indent - cursor.column);
    if (cursor.char === '\t' && cursor.column < indent) cursor.failOnTab();
    if (!cursor.takeLineBreak()) return breaks;
  }
}
