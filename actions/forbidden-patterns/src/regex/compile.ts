import { messageOf } from '@molecule/gates-core/base';
import type { InvalidPattern } from '@molecule/gates-core/model';
import { RE2JS } from 're2js';
import { quickTest } from './quick-test';
import { tokensOf, type Token } from './tokens';
import { namesOtherLetters, withWordEdges } from './word-edges';

/** Why a valid expression misses what it was meant to find. */
export type Flaw = 'line-break' | 'word-edge';

export interface LineTest {
  /** Of one line. */
  matches(line: string): boolean;
  /** Of any number of lines: `false` only if none of them matches. */
  mayMatch(text: string): boolean;
  readonly flaw?: Flaw;
}

const lineBreak = /^(?:\\n|\\x0[aA]|\\x\{0*[aA]\}|\\012|\[(?:\\r)?\\n(?:\\r)?\])$/;

export function compileRegex(source: string, ignoresCase: boolean): LineTest | InvalidPattern {
  const compile = (text: string): RE2JS => RE2JS.compile(text, ignoresCase ? RE2JS.CASE_INSENSITIVE : 0);
  let asWritten: RE2JS;
  try {
    asWritten = compile(source);
  } catch (error) {
    // RE2 ends its message with a piece of the expression, which may be a secret.
    const cause = messageOf(error).replace(/^.*?error parsing regexp: |: `.*/gs, '');
    return { invalid: `${cause}. Write it in RE2 syntax, which has no look-around and no back-references` };
  }
  const tokens = tokensOf(source);
  const edged = namesOtherLetters(tokens) && tokens.some(isWordEdge) ? withWordEdges(tokens) : undefined;
  const expression = edged ? compile(edged.map(({ text }) => text).join('')) : asWritten;
  const mayMatch = quickTest(tokens, ignoresCase);
  const flaw = needsLineBreak(tokens) ? 'line-break' : edged?.some(isWordEdge) ? 'word-edge' : undefined;
  return { matches: (line) => mayMatch(line) && expression.test(line), mayMatch, flaw };
}

function isWordEdge({ text }: Token): boolean {
  return text === '\\b' || text === '\\B';
}

/** `\n?` and `(\n|$)` do without one. */
function needsLineBreak(tokens: readonly Token[]): boolean {
  return tokens.some(({ text }, at) => {
    const [previous, next] = [tokens[at - 1]?.kind, tokens[at + 1]];
    const isOneChoice = (previous === 'or' && next?.kind === 'close') || (previous === 'open' && next?.kind === 'or');
    return lineBreak.test(text) && !isOneChoice && !/^(?:[*?]|\{0)/.test(next?.text ?? '');
  });
}
