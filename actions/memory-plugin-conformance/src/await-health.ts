import { CouldNotCheck } from '@molecule/gates-core/base';
import type { Clock } from '@molecule/gates-core/gate';
import { describeAnswer } from './evidence';
import { NoAnswer, type Exchange, type Plugin } from './plugin';
import { getHealth } from './requests';

const pollMilliseconds = 250;
const shortestTrySeconds = 2;
/** Waiting fixes none of these. */
const final = [200, 401, 403];
/** The plugin's store, or a proxy in front of it, is not ready. Any other status is for H1 to judge. */
const notReady = [429, 502, 503, 504];

/** The answer of the health route, once the plugin is up. */
export async function awaitHealth(
  plugin: Plugin,
  clock: Clock,
  { url, wait, timeout }: { url: string; wait: number; timeout: number },
): Promise<Exchange> {
  const deadline = clock.now().getTime() + wait * 1000;
  const secondsLeft = (): number => Math.ceil((deadline - clock.now().getTime()) / 1000);
  const notUp = (cause: string): CouldNotCheck =>
    new CouldNotCheck(
      `The plugin at ${url} was not healthy within ${wait} s (${cause}). Start it first, check "url", or raise "wait".`,
    );

  for (; ; await clock.sleep(pollMilliseconds)) {
    let answer: Exchange;
    try {
      answer = await plugin(getHealth, Math.min(timeout, Math.max(secondsLeft(), shortestTrySeconds)));
    } catch (error) {
      if (!(error instanceof NoAnswer)) throw error;
      if (secondsLeft() > 0) continue;
      throw notUp(error.message);
    }
    if (answer.status >= 300 && answer.status < 400) {
      const cause = `${url}${getHealth.path} answers ${describeAnswer(answer)}`;
      throw new CouldNotCheck(`${cause}, which is not followed. Give the plugin's own address as "url".`);
    }
    if (final.includes(answer.status)) return answer;
    if (secondsLeft() > 0) continue;
    if (notReady.includes(answer.status)) throw notUp(`it answers ${describeAnswer(answer)}`);
    return answer;
  }
}
