import { setTimeout as sleep } from 'node:timers/promises';
import type { States } from '../recordings';
import { poll } from './poll';
import { statesOf, type LiveRepo } from './repo';

const quietSeconds = 4;

/** The commit's statuses once none has been posted for a while. A job that stays pending is waited for `hungSeconds`. */
export function statesAtRest(repo: LiveRepo, sha: string, hungSeconds = 120): Promise<States> {
  let [seen, since] = ['', Date.now()];
  const look = async (): Promise<States | false> => {
    await sleep(700);
    const statuses = await repo.statuses(sha);
    if (JSON.stringify(statuses) !== seen) [seen, since] = [JSON.stringify(statuses), Date.now()];
    const states = statesOf(statuses);
    const seconds = Object.values(states).includes('pending') ? hungSeconds : quietSeconds;
    return Date.now() - since > seconds * 1000 && states;
  };
  return poll(() => `the jobs of ${repo.fullName} to end: ${seen}`, look, 600);
}
