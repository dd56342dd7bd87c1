import { anyText, anyTextInSegment, matcherOf, type InvalidPattern, type Matcher, type Piece } from './matcher';

// A `?` or a `+` repeats only the one character before it.
const token = /\*\*\/|\*\*?|\[[^\]]*\]?|\\[^]?|[\w./-]{2,100}(?![?+])|[^]/gu;

/** A branch, tag or path filter of Gitea up to 1.26, without its `!`. */
export function compileActFilter(pattern: string): Matcher | InvalidPattern {
  const pieces: Piece[] = [];
  for (const text of pattern.match(token) ?? []) {
    const piece = pieceOf(text, pieces.length === 0);
    if ('invalid' in piece) return piece;
    pieces.push(piece);
  }
  return matcherOf(pieces);
}

function pieceOf(text: string, isFirst: boolean): Piece | InvalidPattern {
  if (text === '**/') return { wildcard: '(?:[^\\n]+/)?' };
  if (text === '**') return anyText;
  if (text === '*') return anyTextInSegment;
  if ((text === '?' || text === '+') && !isFirst) return { regexp: text };
  if (text === '\\') return { invalid: 'it ends in a backslash' };
  if (!text.startsWith('[')) return { literal: text.replace(/^\\/, '') };
  if (!/^\[(?:[A-z](?:-[A-z])*|\d(?:-\d)*)+\]$/.test(text)) {
    return { invalid: 'a [ must be closed by ], and hold only letters, digits and ranges of them' };
  }
  return { regexp: `[${text.slice(1, -1).replace(/[\\^[]/g, '\\$&')}]` };
}
