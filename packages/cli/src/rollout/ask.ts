import { createInterface } from 'node:readline';
import { inertLine } from '@molecule/gates-core/tell';

/** Shows the plan and asks the question. `undefined` if nobody answers. */
export type Ask = (plan: readonly string[], question: string) => Promise<boolean | undefined>;

/** An answer in a pipe is there already. A pipe that stays open and silent must not hold a script for ever. */
const pipeSeconds = 3;

/** It writes to standard error, so that standard output holds the report alone. */
export const askInTerminal: Ask = async (plan, question) => {
  const { stdin, stderr } = process;
  stderr.write(`${plan.map(inertLine).join('\n')}\n\n${question} [y/N] `);
  const reader = createInterface({ input: stdin });
  const timer = stdin.isTTY ? undefined : setTimeout(() => reader.close(), pipeSeconds * 1000);
  const answer = await new Promise<string | undefined>((resolve) => {
    reader.once('line', resolve).once('close', () => resolve(undefined));
  });
  clearTimeout(timer);
  reader.close();
  stderr.write('\n');
  return answer === undefined ? undefined : /^y(es)?$/i.test(answer.trim());
};
