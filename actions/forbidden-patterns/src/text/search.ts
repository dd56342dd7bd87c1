import { createContext, Script } from 'node:vm';
import { CouldNotCheck } from '@molecule/gates-core/base';
import { limits } from '../limits';
import type { Rule } from '../policy';
import { decoded, lineFeed, linesOf } from './content';
import { blocksOf, type Span } from './spans';

export interface Match {
  readonly rule: Rule;
  /** Of the line, counted from 0. */
  readonly index: number;
  readonly text: string;
}

export class TooSlow extends CouldNotCheck {}

// Running through a script is the one way to put a deadline on code that never yields.
const call = new Script('work()');
const context = createContext();

/** The lines that the rules ban, rule by rule. `spans` are in order, and by default the whole text. */
export function bannedLines(
  rules: readonly Rule[],
  text: Buffer,
  {
    spans = [{ start: 0, end: text.length }],
    seconds = limits.matchSeconds,
  }: { spans?: readonly Span[]; seconds?: number } = {},
): Match[] {
  const found = new Map(rules.map((rule): [Rule, Match[]] => [rule, []]));
  const indexAt = lineCounter(text);
  let current: Rule | undefined;
  const searchBlock = ({ start, end }: Span): void => {
    const block = decoded(text.subarray(start, end));
    let lines: string[] | undefined;
    for (const [rule, matches] of found) {
      current = rule;
      if (!rule.mayMatch(block)) continue;
      (lines ??= linesOf(block)).forEach((line, offset) => {
        if (rule.matches(line)) matches.push({ rule, index: indexAt(start) + offset, text: line });
      });
    }
  };
  context.work = (): void => {
    for (const span of spans) for (const block of blocksOf(text, span)) searchBlock(block);
  };
  try {
    if (rules.length > 0) call.runInContext(context, { timeout: seconds * 1000 });
    return [...found.values()].flat();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new TooSlow(`the rule "${current?.id}" took longer than the limit of ${seconds} s`);
  } finally {
    context.work = undefined;
  }
}

/** Gives the index of the line at an offset. The offsets must not go back. */
function lineCounter(text: Buffer): (offset: number) => number {
  let [counted, index] = [0, 0];
  return (offset) => {
    for (; counted < offset; index++) counted = text.indexOf(lineFeed, counted) + 1;
    return index;
  };
}
