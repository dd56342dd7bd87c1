import type { Token } from './tokens';

/** Runs of characters, as JavaScript expressions, of which every match holds one. */
interface Needs {
  readonly runs: readonly string[];
  /** How rare the most common of them is. */
  readonly rarity: number;
}

const nothing: Needs = { runs: [''], rarity: 0 };
const longestRun = 24;

/**
 * A test that passes for all text which holds a match, and for little else. RE2 in JavaScript is slow, and Node's own
 * engine is quick but can backtrack for ever. So that one gets only short runs of a fixed length, where it cannot.
 */
export function quickTest(tokens: readonly Token[], ignoresCase: boolean): (text: string) => boolean {
  const mayIgnoreCase = ignoresCase || tokens.some(({ text }) => /^\(\?[a-zA-Z]*i/.test(text));
  const { runs, rarity } = needsOfGroup(tokens.toReversed());
  if (rarity === 0) return () => true;
  const expression = new RegExp(runs.join('|'), mayIgnoreCase ? 'iu' : 'u');
  return (text) => expression.test(text);
}

/** Takes tokens from the end of `rest`, up to and with the group's closing bracket. */
function needsOfGroup(rest: Token[]): Needs {
  const branches = [needsOfBranch(rest)];
  while (rest.pop()?.kind === 'or') branches.push(needsOfBranch(rest));
  return { runs: branches.flatMap(({ runs }) => runs), rarity: Math.min(...branches.map(({ rarity }) => rarity)) };
}

function needsOfBranch(rest: Token[]): Needs {
  let best = nothing;
  let run: string[] = [];
  const offer = (needs: Needs): void => {
    if (needs.rarity > best.rarity) best = needs;
  };
  const endRun = (): void => {
    const kept = run.slice(0, longestRun);
    offer({ runs: [kept.join('')], rarity: kept.reduce((sum, atom) => sum + (atom.startsWith('[') ? 1 : 8), 0) });
    run = [];
  };
  for (let token = rest.at(-1); token && token.kind !== 'or' && token.kind !== 'close'; token = rest.at(-1)) {
    rest.pop();
    const group = token.kind === 'open' ? needsOfGroup(rest) : nothing;
    const atom = token.kind === 'atom' ? inJavaScript(token.text) : undefined;
    const { least, isFixed } = takeRepeats(rest);
    if (least > 0) offer(group);
    if (atom !== undefined) run.push(...Array<string>(Math.min(least, longestRun)).fill(atom));
    if (atom === undefined || !isFixed) endRun();
  }
  endRun();
  return best;
}

function takeRepeats(rest: Token[]): { least: number; isFixed: boolean } {
  let [least, isFixed] = [1, true];
  // RE2 reads `a(?i)*` as `a*`.
  for (let token = rest.at(-1); token?.kind === 'repeat' || token?.kind === 'flags'; token = rest.at(-1)) {
    rest.pop();
    if (token.kind === 'flags') continue;
    least *= token.text.startsWith('+') ? 1 : Number(/\d+/.exec(token.text)?.[0] ?? 0);
    isFixed &&= /^\{\d+\}/.test(token.text);
  }
  return { least, isFixed };
}

/** Only the atoms for which JavaScript matches at least what RE2 does. */
function inJavaScript(atom: string): string | undefined {
  const escaped = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;
  if (/^\\[dws]$/.test(atom)) return `[${atom}]`;
  const [, literal] = /^(?:\\(?=[!-/:-@[-`{-~])|(?![.\\]))([^])$/u.exec(atom) ?? [];
  if (literal !== undefined) return escaped(literal);
  const isPlainClass = /^\[(?!\^)-?(?:a-z|A-Z|0-9|a-f|A-F|\\[dws./-](?!-[^\]])|[\w +/=.:@"'](?!-[^\]]))+-?\]$/.test(
    atom,
  );
  return isPlainClass ? atom.replace(/^\[-/, '[\\-').replace(/(?<!\\)-\]$/, '\\-]') : undefined;
}
