import { YamlError, type Cursor } from './cursor';

// Words of a plain scalar, on one line. A colon ends a word only before a blank.
const blockWords = /(?:[^ \t\n:]+|:(?=[^ \t\n]))(?:[^ \t\n:]+|:(?=[^ \t\n])| (?=[^ \t\n:#])){0,1000}/y;
const flowWord = /(?:[^ \t\n:,?[\]{}]+|:(?=[^ \t\n]))+/y;
const flowWordOfVersion4 = /(?:[^ \t\n:,?[\]{}]+|[:?](?=[^ \t\n]))+/y;

/** An unquoted scalar, which goes on over the lines that are indented more than `indent`. */
export function readPlain(cursor: Cursor, indent: number): string {
  const inFlow = cursor.flowDepth > 0;
  const word = !inFlow ? blockWords : cursor.isVersion4 ? flowWordOfVersion4 : flowWord;
  let text = '';
  let gap = '';
  for (let next = cursor.take(word); next !== ''; next = cursor.take(word)) {
    text += gap + next;
    cursor.scalarEnd = cursor.position;
    cursor.mayOpenBlock = false;
    gap = readGap(cursor, indent);
    if ((cursor.char === '#' && gap !== '') || (!inFlow && cursor.mayOpenBlock && cursor.column <= indent)) break;
  }
  return text;
}

const escapes: Readonly<Record<string, string>> = {
  ...{ 0: '\0', a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r', e: '\x1b' },
  ...{ N: '\x85', _: '\xa0', L: '\u2028', P: '\u2029', '\t': '\t', ' ': ' ', '"': '"', "'": "'", '\\': '\\' },
};
const codeEscape = /x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y;
const singleQuotedRun = /[^' \t\n]+/y;
const doubleQuotedRun = /[^"\\ \t\n]+/y;

/** A scalar in single or double quotes. Go's yaml lets its later lines have any indentation. */
export function readQuoted(cursor: Cursor): string {
  const { char: quote, line } = cursor;
  let text = '';
  cursor.position++;
  for (;;) {
    text += cursor.take(quote === '"' ? doubleQuotedRun : singleQuotedRun);
    if (cursor.char === '')
      throw new YamlError(line, `the ${quote} that opens here is never closed`, 'close the quote');
    if (cursor.char === '\\') {
      text += readEscape(cursor);
    } else if (cursor.char !== quote) {
      text += readGap(cursor, -1);
    } else if (cursor.text.startsWith("''", cursor.position)) {
      text += quote;
      cursor.position += 2;
    } else {
      cursor.position++;
      cursor.mayOpenBlock = false;
      return text;
    }
  }
}

function readEscape(cursor: Cursor): string {
  cursor.position++;
  if (cursor.char === '\n') return readGap(cursor, -1).replace(' ', '');
  const named = escapes[cursor.char];
  if (named !== undefined) {
    cursor.position++;
    return named;
  }
  const written = `\\${cursor.char}`;
  const code = Number.parseInt(cursor.take(codeEscape).slice(1), 16);
  if (code < 0xd800 || (code > 0xdfff && code <= 0x10ffff)) return String.fromCodePoint(code);
  return cursor.fail(
    `the escape ${written} is not allowed in double quotes`,
    'use single quotes, or double the backslash',
  );
}

/** The blanks between two words, folded: one line break becomes a space, and each further one stays. */
function readGap(cursor: Cursor, indent: number): string {
  const start = cursor.position;
  cursor.skipBlanks();
  let breaks = 0;
  for (; cursor.takeLineBreak(); breaks++) {
    cursor.skipSpaces();
    if (cursor.char === '\t' && cursor.column <= indent) cursor.failOnTab();
    cursor.skipBlanks();
  }
  if (breaks === 0) return cursor.text.slice(start, cursor.position);
  return breaks === 1 ? ' ' : '\n'.repeat(breaks - 1);
}
