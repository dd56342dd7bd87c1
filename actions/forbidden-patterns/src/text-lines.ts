import { createContext, Script } from 'node:vm';
import { CouldNotCheck, messageOf } from '@molecule/gates-core/base';
import { decodeText, type SnapshotFile } from '@molecule/gates-core/sources';
import { limits } from './limits';
import type { Rule } from './policy';

/** As far as git looks for a zero byte. */
const sniffedBytes = 8000;

export type Content = readonly string[] | 'binary' | 'too large';

/** The lines without their endings, so that a change of encoding or of line endings adds nothing. */
export async function readLines(file: SnapshotFile): Promise<Content> {
  if (file.size > limits.fileBytes) return 'too large';
  const bytes = await file.read();
  if (decodeText(bytes.subarray(0, sniffedBytes)).includes('\0')) return 'binary';
  if (bytes.length > limits.textBytes) return 'too large';
  const lines = decodeText(bytes).split(/\r?\n/);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

// Running through a script is the one way to put a deadline on code that never yields.
const call = new Script('work()');
const context = createContext();

/** The indexes of the lines that the rule bans. */
export function bannedLines(rule: Rule, lines: readonly string[], seconds: number = limits.matchSeconds): number[] {
  const banned: number[] = [];
  context.work = (): void => lines.forEach((line, index) => rule.matches(line) && banned.push(index));
  try {
    call.runInContext(context, { timeout: seconds * 1000 });
    return banned;
  } catch (error) {
    if (!messageOf(error).includes('timed out')) throw error;
    throw new TooSlow(`the rule "${rule.id}" passed the limit of ${seconds} s`);
  }
}

export class TooSlow extends CouldNotCheck {}
