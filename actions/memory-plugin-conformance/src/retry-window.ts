import type { Clock } from '@molecule/gates-core/gate';

const pollMilliseconds = 100;
const vainWaitsInARow = 3;

/** The contract does not promise that a write can be read at once, so a read is repeated for a while. */
export class RetryWindow {
  private vainWaits = 0;

  constructor(
    private readonly clock: Clock,
    private readonly seconds: number,
  ) {}

  /** The first result that holds, else the last. A plugin on which waiting never helps is not waited for. */
  async until<T>(read: () => Promise<T>, holds: (result: T) => boolean): Promise<T> {
    const deadline = this.clock.now().getTime() + (this.vainWaits < vainWaitsInARow ? this.seconds * 1000 : 0);
    for (; ; await this.clock.sleep(pollMilliseconds)) {
      const isLastTry = this.clock.now().getTime() >= deadline;
      const result = await read();
      const held = holds(result);
      if (!held && !isLastTry) continue;
      this.vainWaits = held ? 0 : this.vainWaits + 1;
      return result;
    }
  }
}
