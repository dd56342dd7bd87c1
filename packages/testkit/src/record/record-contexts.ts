import { setTimeout as sleep } from 'node:timers/promises';
import type { LiveGitea } from '../live/gitea';
import { poll } from '../live/poll';
import { LivePull } from '../live/pull';
import { statesOf, type LiveRepo } from '../live/repo';
import { decodeFiles, type ContextCase, type ContextOutcome, type States } from '../recordings';

const HEAD = 'feature/x';
const QUIET_MS = 2000;

/** A push to a pull request is handled in the background, and nothing says when that has ended. */
function whenQuiet(read: () => Promise<States>): Promise<States> {
  return poll('the statuses to stop changing', async () => {
    const before = JSON.stringify(await read());
    await sleep(QUIET_MS);
    const after = await read();
    return JSON.stringify(after) === before && after;
  });
}

async function openPull(repo: LiveRepo, base: string, title = 'change'): Promise<number> {
  const body = { head: HEAD, base, title };
  return (await repo.gitea.request('POST', `/repos/${repo.fullName}/pulls`, { as: 'author', body })).status;
}

/** Plays the case on a server without a runner. */
export async function recordContexts(live: LiveGitea, given: ContextCase): Promise<ContextOutcome> {
  const { target = 'main', message } = given;
  const repo = await live.createRepo({ defaultBranch: target });
  const states = async (sha: string): Promise<States> => statesOf(await repo.statuses(sha));

  const basePushed = await states(await repo.push(target, decodeFiles(given.base)));
  if (given.required) await repo.protect(target, given.required);
  const sha = await repo.push(HEAD, decodeFiles(given.head), { message, as: 'author' });
  const headPushed = await states(sha);
  if (given.base_after) await repo.push(target, decodeFiles(given.base_after));
  const pullAnswer = await openPull(repo, target, given.title);
  const outcome = { basePushed, headPushed, ...(pullAnswer !== 201 && { pullAnswer }), pullOpened: await states(sha) };
  if (!given.then) return outcome;

  const pull = new LivePull(
    repo,
    { number: 1, author: 'author', headRepo: repo.fullName, head: HEAD, base: target },
    sha,
  );
  const second = await pull.push(decodeFiles(given.then));
  return { ...outcome, pullUpdated: await whenQuiet(() => states(second)) };
}
