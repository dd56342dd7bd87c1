import type { Token } from './tokens';

const noWordCharacter = '[^\\pL\\pM\\pN_]';

/** Whether the expression names a letter for which RE2's `\b` is wrong, since that knows only ASCII. */
export function namesOtherLetters(tokens: readonly Token[]): boolean {
  return tokens.some(
    ({ kind, text }) => kind === 'atom' && /(?![a-zA-Z])\p{L}|^(?:\[.*)?\\(?:p|x\{\w{3}|x\{?[c-fC-F]\w)/u.test(text),
  );
}

/**
 * Makes a `\b` at the start or the end of the expression know all letters. RE2 has no look-around, so what stands in
 * its place takes up a character, which is harmless only there.
 */
export function withWordEdges(tokens: readonly Token[]): Token[] {
  const repeatsGroup = tokens.some(({ kind }, at) => kind === 'close' && tokens[at + 1]?.text.startsWith('{'));
  return tokens.map((token, at) => {
    if (token.text !== '\\b') return token;
    const [left, right] = [tokens.slice(0, at).reverse(), tokens.slice(at + 1)];
    const isInGroup =
      left.filter(({ kind }) => kind === 'open').length > left.filter(({ kind }) => kind === 'close').length;
    if (repeatsGroup && isInGroup) return token;
    if (isOutermost(left, 'open') && leadsToWord(right)) return { ...token, text: `(?:^|${noWordCharacter})` };
    if (isOutermost(right, 'close') && leadsToWord(left)) return { ...token, text: `(?:$|${noWordCharacter})` };
    return token;
  });
}

/** Whether nothing is matched on one side. `outward` are the tokens there, and `exit` is the bracket that leaves a group. */
function isOutermost(outward: readonly Token[], exit: 'open' | 'close'): boolean {
  // While another branch is passed over: how deep in its own groups.
  let depth: number | undefined;
  for (const { kind } of outward) {
    if (depth === undefined && kind === 'or') depth = 0;
    else if (depth === undefined && kind !== exit && kind !== 'flags') return false;
    else if (depth !== undefined && kind === exit) depth = depth === 0 ? undefined : depth - 1;
    else if (depth !== undefined && (kind === 'open' || kind === 'close')) depth++;
  }
  return true;
}

/** Beside a sign such as `-`, a `\b` asks for a letter on its other side. */
function leadsToWord(inward: readonly Token[]): boolean {
  const atom = inward.find(({ kind }) => kind === 'atom');
  return atom !== undefined && /^(?:[\p{L}\p{M}\p{N}_]|\[(?!\^)|\\[wdpx])/u.test(atom.text);
}
