import { matcherOf, type InvalidPattern, type Matcher, type Piece } from './matcher';

const token = /\*+|\[!?(?:[^]-[^]|(?:\\[^]|[^\\\]])*)\]?|\\[^]?|[^]/gu;

/** The globs of Gitea up to 1.24. With `inSegments`, `*` and `?` stop at any of the `borders`. */
export function compileGobwasGlob(pattern: string, inSegments: boolean, borders = '/'): Matcher | InvalidPattern {
  const pieces: Piece[] = [];
  let openBraces = 0;
  for (const text of pattern.match(token) ?? []) {
    if (text.startsWith('[')) {
      const piece = characterClass(text);
      if ('invalid' in piece) return piece;
      pieces.push(piece);
    } else if (text.startsWith('*')) {
      pieces.push({ wildcard: inSegments && text === '*' ? `[^${borders}]*` : '[\\s\\S]*' });
    } else if (text.startsWith('\\')) {
      if (text.length > 1) pieces.push({ literal: text.slice(1) });
    } else if (text === '?') {
      pieces.push({ wildcard: inSegments ? `[^${borders}]` : '[\\s\\S]' });
    } else if (text === '{') {
      openBraces++;
      pieces.push({ regexp: '(?:' });
    } else if (openBraces > 0 && (text === ',' || text === '}')) {
      if (text === '}') openBraces--;
      pieces.push({ regexp: text === ',' ? '|' : ')' });
    } else {
      pieces.push({ literal: text });
    }
  }
  // The end of the pattern closes any brace that is still open.
  if (openBraces > 0) pieces.push({ regexp: ')'.repeat(openBraces) });
  return matcherOf(pieces);
}

function characterClass(text: string): Piece | InvalidPattern {
  const [, not, low, high, list] = /^\[(!?)(?:([^])-([^])|(?![^]-)((?:\\[^]|[^\\\]])+))\]$/u.exec(text) ?? [];
  const code = (character: string): string => `\\x{${(character.codePointAt(0) ?? 0).toString(16)}}`;
  const open = not ? '[^' : '[';
  if (low !== undefined && high !== undefined) return { regexp: `${open}${code(low)}-${code(high)}]` };
  if (list === undefined || text === '[!]') {
    return { invalid: 'a [ must be closed by ], and hold one range or one list of characters' };
  }
  return { regexp: `${open}${[...list.replace(/\\([^])/gu, '$1')].map(code).join('')}]` };
}
