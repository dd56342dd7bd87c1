import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { LiveGitea } from '@molecule/gates-testkit/live/gitea';
import { poll } from '@molecule/gates-testkit/live/poll';
import { statesOf } from '@molecule/gates-testkit/live/repo';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import type { Witness } from '../../src/base/finding';
import { protectionOf, type Repository } from './table';

/** Seconds that the red and the green jobs take. */
export const orders = [
  { red: 0, green: 0 },
  { red: 8, green: 0 },
  { red: 0, green: 8 },
  { red: 25, green: 0 },
  { red: 0, green: 25 },
];

const quietSeconds = 3;
const hungSeconds = 40;

/** A case's repository on a real server, where a script that knows the witness stands in for `make`. */
export class Stage {
  constructor(
    private readonly live: LiveGitea,
    private readonly repository: Repository,
  ) {}

  /** Opens the witness's pull request in a new repository, lets its jobs end, and tries to merge it. */
  async play(witness: Witness, { order = orders[0], mayHang = false } = {}) {
    const dir = tempFolder({ make: makeScript(witness, order) });
    const repo = await this.createRepo(join(dir, 'make'));
    const change = (text) => Object.fromEntries(witness.changedFiles.map((file) => [file, text]));

    // No job ends before all of the witness has happened.
    writeFileSync(join(dir, 'hold'), '');
    const head = witness.headBranch ?? 'feature/example';
    if (witness.author) await this.live.createTeam('acme', `team-${crypto.randomUUID().slice(0, 8)}`, [witness.author]);
    const title = witness.events?.includes('readied') ? 'WIP: example' : 'example';
    const pull = await repo.openPull({
      head,
      title,
      files: change('first\n'),
      fork: witness.fromFork,
      as: witness.author,
    });
    if (witness.secondPull) await repo.openPull({ files: change('other\n') });
    if (witness.secondPush && !witness.events) await pull.push(change('second\n'));
    rmSync(join(dir, 'hold'));

    // A later event comes when the runs before it have ended.
    for (const event of witness.events?.slice(1) ?? []) {
      await lastStates(repo, pull, mayHang, witness);
      if (event === 'readied') await pull.edit({ title: 'example' });
      if (event === 'edited') await pull.edit({ body: 'Edited.' });
      if (event === 'labeled') await pull.label(witness.label ?? 'example');
      if (event === 'synchronized') await pull.push(change('second\n'));
      if (event === 'reopened') for (const state of ['closed', 'open']) await pull.edit({ state });
    }

    const states = await lastStates(repo, pull, mayHang, witness);
    return { ...(await pull.merge()), states };
  }

  private async createRepo(make: string) {
    const files = Object.entries(this.repository.files).map(([path, text]) => [path, withStandIn(text, make)]);
    const repo = await this.live.createRepo({ private: false });
    await repo.push('main', Object.fromEntries(files), { message: 'Start [skip ci]' });
    for (const id of this.repository.disabled ?? []) await repo.api('PUT', `/actions/workflows/${id}/disable`);
    const { protected: isProtected, checksEnabled, patterns } = protectionOf(this.repository);
    if (isProtected) await repo.protect('main', patterns, { enable_status_check: checksEnabled });
    return repo;
  }
}

/** Called as `make <step> <job> <matrix values>`. */
function makeScript({ failingJobs, failingLeg, failingStep }: Witness, { red, green }): string {
  const leg = failingLeg ? `' ${failingLeg.replace(/[(),]/g, '')}'` : "|' '*";
  const cases = failingJobs.flatMap((key) => leg.split('|').map((values) => `${failingStep ?? '*'}' ${key}'${values}`));
  return [
    'while [ -e "$(dirname "$0")/hold" ]; do sleep 0.3; done',
    ...cases.map((pattern) => `case "$*" in ${pattern}) sleep ${red}; exit 1 ;; esac`),
    `sleep ${green}`,
  ].join('\n');
}

function withStandIn(text: string, make: string): string {
  let step = 0;
  return text.replace(/^ {4}steps:|^ {6}-(?= )|run: make/gm, (found) => {
    if (found === 'run: make') return `run: sh ${make} ${step}`;
    step = found.endsWith('-') ? step + 1 : -1;
    return found;
  });
}

/** The statuses once they have stopped changing. A job that stays pending is waited for longer. */
async function lastStates(repo, pull, mayHang: boolean, { secondPush }: Witness) {
  let [seen, since] = [{}, Date.now()];
  const describe = () => `the jobs of ${repo.fullName} to end: ${JSON.stringify(seen)}`;
  return poll(describe, async () => {
    await sleep(500);
    const states = statesOf(await repo.statuses(pull.sha));
    if (JSON.stringify(states) !== JSON.stringify(seen)) [seen, since] = [states, Date.now()];
    // The runs for a second push are created in the background, so none yet is not none.
    const isPending = Object.values(states).includes('pending') || (secondPush && Object.keys(states).length === 0);
    if (isPending && !mayHang) return false;
    return Date.now() - since > (isPending ? hungSeconds : quietSeconds) * 1000 && states;
  });
}
