import { anyText, matcherOf, type InvalidPattern, type Matcher, type Piece } from './matcher';

export interface GlobDialect {
  /** `*` and `?` stop at a slash. */
  readonly inSegments: boolean;
  /** The characters at which they stop, in place of the slash alone. */
  readonly borders?: string;
  /** As in a workflow's filters: `?` and `+` repeat what precedes them, and a whole `**` segment takes its slash. */
  readonly asFilter?: boolean;
  readonly refusesUnclosedBrace: boolean;
}

const token = /\*\*?|\[(?:\\[^]|[^\\\]])*\]?|\\[^]?|[^]/gu;
const filterToken = new RegExp(`(?<=^|/)\\*\\*/|${token.source}`, 'gu');

/** The globs of Gitea from 1.25, which hands classes and escapes to Go's regexp as they are. */
export function compileRegexpGlob(pattern: string, dialect: GlobDialect): Matcher | InvalidPattern {
  const pieces: Piece[] = [];
  const openBraces: number[] = [];
  for (const text of pattern.match(dialect.asFilter ? filterToken : token) ?? []) {
    if (text === '{') {
      openBraces.push(pieces.push({ regexp: '(' }) - 1);
    } else if (openBraces.length > 0 && (text === ',' || text === '}')) {
      if (text === '}') openBraces.pop();
      pieces.push({ regexp: text === ',' ? '|' : ')' });
    } else {
      const piece = pieceOf(text, dialect);
      if ('invalid' in piece) return piece;
      pieces.push(piece);
    }
  }
  if (openBraces.length === 0) return matcherOf(pieces);
  if (dialect.refusesUnclosedBrace) return { invalid: 'a { is not closed' };
  // In 1.25 and 1.26 such a brace is left out, so that its commas split the whole pattern.
  for (const index of openBraces) pieces[index] = { regexp: '' };
  return matcherOf([{ regexp: '' }, ...pieces, { regexp: '' }]);
}

function pieceOf(text: string, { inSegments, asFilter, borders = '/' }: GlobDialect): Piece | InvalidPattern {
  if (text.startsWith('*')) return inSegments && text === '*' ? { wildcard: `[^${borders}]*` } : anyText;
  if (asFilter && (text === '?' || text === '+')) return { regexp: text };
  if (text === '?') return { wildcard: inSegments ? `[^${borders}]` : '[^\\n]' };
  if (text.startsWith('[')) {
    return /^\[(?:\\[^]|[^\\\]])*\]$/.test(text)
      ? { regexp: text.replace(/^\[!/, '[^') }
      : { invalid: 'a [ is not closed' };
  }
  if (text === '\\') return { invalid: 'it ends in a backslash' };
  if (!text.startsWith('\\')) return { literal: text };
  return /[ -/:-@[-`{-~]/.test(text.slice(1)) ? { literal: text.slice(1) } : { regexp: text };
}
