import { setTimeout as sleep } from 'node:timers/promises';

/** Asks until the answer is neither undefined nor false. `what` names the wait when it times out. */
export async function poll<Value>(
  what: string | (() => string),
  ask: () => Promise<Value | undefined | false>,
  seconds = 180,
): Promise<Value> {
  const deadline = Date.now() + seconds * 1000;
  do {
    const value = await ask();
    if (value !== undefined && value !== false) return value;
    await sleep(200);
  } while (Date.now() < deadline);
  throw new Error(`Waited ${seconds} s for ${typeof what === 'string' ? what : what()}`);
}
