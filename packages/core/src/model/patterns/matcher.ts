import { RE2JS } from 're2js';
import { once } from '../../base/once';

export interface Matcher {
  matches(text: string): boolean;
  /** The one text that matches, where the pattern has no wildcard. */
  readonly literal?: string;
  /** What every match starts with. */
  readonly prefix: string;
  /** What every match ends with. */
  readonly suffix: string;
}

export interface InvalidPattern {
  /** Why the pattern does not compile. */
  readonly invalid: string;
}

/** A part of a pattern: plain text, a wildcard that JavaScript and Go read alike, or any other Go regexp syntax. */
export type Piece = { readonly literal: string } | { readonly wildcard: string } | { readonly regexp: string };

export const anyText: Piece = { wildcard: '[^\\n]*' };
export const anyTextInSegment: Piece = { wildcard: '[^/]*' };

// With two wildcards on a short text, JavaScript's own engine has a small quadratic worst case, and starts far sooner.
const mostNativeWildcards = 2;
const longestNativeText = 500;

/** Matches whole texts against the pieces, as Go's regexp does and without ever backtracking far. */
export function matcherOf(pieces: readonly Piece[]): Matcher | InvalidPattern {
  const textOf = (run: readonly Piece[]): string =>
    run.map((piece) => ('literal' in piece ? piece.literal : '')).join('');
  const first = pieces.findIndex((piece) => !('literal' in piece));
  if (first < 0) {
    const literal = textOf(pieces);
    return { matches: (text) => text === literal, literal, prefix: literal, suffix: literal };
  }
  const source = (): string => `^${pieces.map(sourceOf).join('')}$`;
  const prefix = textOf(pieces.slice(0, first));
  const suffix = textOf(pieces.slice(pieces.findLastIndex((piece) => !('literal' in piece)) + 1));
  const special = pieces.filter((piece) => !('literal' in piece));

  if (special.every((piece) => 'wildcard' in piece)) {
    const isSimple = special.length <= mostNativeWildcards && textOf(pieces).length <= longestNativeText;
    const [native, linear] = [once(() => new RegExp(source(), 'u')), once(() => RE2JS.compile(source()))];
    const [only, ...more] = special;
    const stop = more.length > 0 ? undefined : only === anyText ? '\n' : only === anyTextInSegment ? '/' : undefined;
    const fitsBetween = (text: string, border: string): boolean =>
      text.length >= prefix.length + suffix.length &&
      !text.slice(prefix.length, text.length - suffix.length).includes(border);
    // Most texts fail at one end, so that most patterns are never compiled.
    const matches = (text: string): boolean =>
      text.startsWith(prefix) &&
      text.endsWith(suffix) &&
      (stop
        ? fitsBetween(text, stop)
        : (isSimple && text.length <= longestNativeText ? native() : linear()).test(text));
    return { matches, prefix, suffix };
  }
  try {
    const linear = RE2JS.compile(source());
    return { matches: (text) => linear.test(text), prefix, suffix };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return { invalid: error.message.replace('error parsing regexp: ', '').replace(/: `.*/s, '') };
  }
}

function sourceOf(piece: Piece): string {
  if ('literal' in piece) return piece.literal.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return 'wildcard' in piece ? piece.wildcard : piece.regexp;
}
