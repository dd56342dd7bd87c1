import { RE2JS } from 're2js';
import { matcherOf, type Piece } from '../patterns/matcher';
import { unknownText } from './parse-script';
import { isKnown, unknownFrom, type Truth } from './shell-state';

/** A piece of an expanded word. `expanded` is a value outside quotes, and `gap` stands between the items of a list. */
export interface Segment {
  readonly kind: 'quoted' | 'expanded' | 'glob' | 'gap';
  readonly text: string;
}

/** Whether a text matches a pattern of `case` or of `[[ == ]]`. */
export function matchesPattern(text: string, pattern: readonly Segment[]): Truth {
  const texts = [text, ...pattern.map((segment) => segment.text)];
  if (pattern.length === 1 && pattern[0]?.kind === 'glob' && pattern[0].text === '*') return true;
  if (!texts.every(isKnown)) return unknownFrom(...texts);
  const pieces = pattern.flatMap(piecesOf);
  const matcher = pieces.every((piece) => piece !== undefined) ? matcherOf(pieces) : undefined;
  return matcher && 'matches' in matcher ? matcher.matches(text) : unknownText;
}

function piecesOf({ kind, text }: Segment): (Piece | undefined)[] {
  if (kind === 'quoted' || kind === 'gap') return [...text].map((literal) => ({ literal }));
  const choices = /^@\(([\w|-]*)\)$/.exec(text);
  if (choices) return [{ regexp: `(?:${choices[1]})` }];
  if (/^[?*+@!]\(/.test(text)) return [undefined];
  return (text.match(/\[[^\]]+\]+|./gs) ?? []).map((token) => {
    if (token === '*' || token === '?') return { wildcard: token === '*' ? '[\\s\\S]*' : '[\\s\\S]' };
    return token.length > 1 ? { regexp: token.replace(/^\[!/, '[^') } : { literal: token };
  });
}

const longestTrimmedText = 200;

/** As `${text#pattern}`, and `##`, `%` and `%%`. */
export function withPatternRemoved(text: string, operator: string, pattern: readonly Segment[]): string {
  if (text.length > longestTrimmedText) return unknownText;
  for (let tried = 0; tried <= text.length; tried++) {
    const length = operator.length === 1 ? tried : text.length - tried;
    const cut = operator.startsWith('#') ? length : text.length - length;
    const [start, end] = [text.slice(0, cut), text.slice(cut)];
    const matches = matchesPattern(operator.startsWith('#') ? start : end, pattern);
    if (typeof matches === 'string') return matches;
    if (matches) return operator.startsWith('#') ? end : start;
  }
  return text;
}

/** Whether an extended regular expression is found in a text. */
export function findsRegexp(text: string, source: string): Truth {
  if (!isKnown(text + source)) return unknownFrom(text, source);
  try {
    return RE2JS.compile(source).matcher(text).find();
  } catch {
    // The shell's syntax and this engine's differ a little, so the shell may still accept it.
    return unknownText;
  }
}

export function quotedInRegexp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
