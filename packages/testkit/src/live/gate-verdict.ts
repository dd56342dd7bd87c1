import type { LivePull } from './pull';
import type { LiveRepo } from './repo';

/** Waits for all runs on the head, then tries to merge: what the gate posted and logged, and what the server did. */
export async function gateVerdict(
  repo: LiveRepo,
  pull: LivePull,
  context: string,
): Promise<{ status: string; log: string; merged: boolean }> {
  const posted = await pull.waitFor(context, { seconds: 300 });
  await pull.settled(300);
  return { status: posted.status, log: await repo.log(posted), merged: (await pull.merge()).merged };
}
