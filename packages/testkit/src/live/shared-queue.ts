import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempDir } from '../cleanup';
import { poll } from './poll';
import type { LivePull } from './pull';
import type { LiveRepo, LiveStatus } from './repo';

export const queueContext = 'CI / test (pull_request)';

/** A workflow whose runs all share one concurrency group, and whose job runs until the test lets it end. */
export class SharedQueue {
  private readonly signal = join(tempDir(), 'released');

  readonly files = {
    '.gitea/workflows/ci.yml': `name: CI
on: pull_request
concurrency: { group: everyone }
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - name: Wait
        run: until test -e '${this.signal}'; do sleep 0.3; done
`,
  };

  release(): void {
    writeFileSync(this.signal, '');
  }

  hold(): void {
    rmSync(this.signal, { force: true });
  }

  /** Opens three pull requests. The first one's job runs, and the third takes the second one's place in the queue. */
  async fill(repo: LiveRepo): Promise<Record<'first' | 'evicted' | 'last', LivePull>> {
    const open = async (name: string): Promise<LivePull> => {
      const pull = await repo.openPull({ files: { [name]: 'text\n' } });
      await queueStatus(repo, pull);
      return pull;
    };
    const first = await open('first.txt');
    await poll('the first job to start', async () => {
      const { jobs } = await repo.api<{ jobs: unknown[] }>('GET', '/actions/jobs?status=in_progress');
      return jobs.length > 0;
    });
    const [evicted, last] = [await open('evicted.txt'), await open('last.txt')];
    await evicted.waitFor(queueContext);
    return { first, evicted, last };
  }
}

export function queueStatus(repo: LiveRepo, pull: LivePull): Promise<LiveStatus> {
  return poll(`a status on #${pull.number}`, async () => (await repo.statuses(pull.sha))[queueContext]);
}

export function untilNoJobIsLeft(repo: LiveRepo): Promise<boolean> {
  return poll('all jobs to end', async () => {
    const path = '/actions/jobs?status=queued&status=in_progress&status=waiting';
    return (await repo.api<{ jobs: unknown[] }>('GET', path)).jobs.length === 0;
  });
}
