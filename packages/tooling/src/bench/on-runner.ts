import { LiveGitea } from '@molecule/gates-testkit/live/gitea';
import type { LiveRepo, LiveStatus } from '@molecule/gates-testkit/live/repo';
import { answeredChecklist, checklist } from './checklist';
import { startCountingProxy, type CountingProxy } from './counting-proxy';
import { inSeconds, median, table } from './figures';
import { describeWorkflows, generateWorkflows } from './workflows';

export interface RunnerOptions {
  readonly giteaBin: string;
  readonly runnerBin: string;
  readonly size: number;
  readonly rounds: number;
}

interface Job {
  readonly action: string;
  readonly proxy: CountingProxy;
  readonly seconds: number[];
}

const actions = [
  'empty',
  'lint-pre-flip',
  'lint-required-context-exists-in-bp',
  'lint-required-no-paths',
  'protection-audit',
  'check',
  'forbidden-patterns',
  'sop-checklist-gate',
];

const emptyAction = { 'action.yml': 'name: empty\nruns: { using: node20, main: index.js }\n', 'index.js': '' };
const config = {
  '.gitea/gates.yaml': 'forbidden-patterns:\n  rules:\n    - { id: retired, message: drop it, text: retired }\n',
};

const contextOf = (action: string): string => `Bench / ${action} (pull_request)`;

/** Whole jobs without a checkout, for a pull request that touches no workflow. */
export async function onRunner({ giteaBin, runnerBin, size, rounds }: RunnerOptions): Promise<string> {
  const live = new LiveGitea({ giteaBin, runnerBin });
  const jobs: Job[] = [];
  await live.start();
  try {
    for (const action of actions) {
      await publish(live, action);
      jobs.push({ action, proxy: await startCountingProxy(live.url), seconds: [] });
    }
    const workflows = generateWorkflows(size, 'release');
    const files = { ...workflows, ...config, ...checklist, '.gitea/workflows/bench.yml': inTurns(jobs) };
    const repo = await live.createRepo({ files });
    await repo.protect('main', [contextOf('empty')]);

    // The first run fills the runner's cache of actions, and is not timed.
    const pull = await repo.openPull({ files: { 'README.md': 'Warm-up\n' }, body: answeredChecklist });
    for (let round = 0; round <= rounds; round++) {
      if (round > 0) await pull.push({ 'README.md': `Round ${round}\n` });
      const statuses = await pull.settled();
      for (const { action, seconds } of jobs) {
        const duration = await durationOf(repo, statuses[contextOf(action)]);
        if (round > 0) seconds.push(duration);
      }
    }

    const empty = median(jobs[0]?.seconds ?? []);
    const rows = jobs.map(({ action, proxy, seconds }, index) => ({
      Action: action,
      Job: inSeconds(median(seconds)),
      'More than empty': index === 0 ? '' : inSeconds(median(seconds) - empty),
      Requests: Math.round(proxy.count() / (rounds + 1)),
    }));
    return `Whole jobs on a runner: ${describeWorkflows(workflows)}, Gitea ${live.version}\n\n${table(rows)}`;
  } finally {
    for (const { proxy } of jobs) proxy.stop();
    await live.stop();
  }
}

async function publish(live: LiveGitea, action: string): Promise<void> {
  if (action !== 'empty') return void (await live.publishAction(action));
  const repo = await live.createRepo({ name: 'molecule/empty', private: false, files: emptyAction });
  await repo.tag('v1');
}

/** Each job waits for the one before it, so that it has the machine to itself. */
function inTurns(jobs: readonly Job[]): string {
  const entries = jobs.map(
    ({ action, proxy }, index) => `  # bp-exempt: made for the benchmark
  ${action}:
    needs: [${jobs[index - 1]?.action ?? ''}]
    runs-on: ubuntu-latest
    steps:
      - uses: molecule/${action}@v1
        with: { server-url: '${proxy.url}' }
`,
  );
  return `name: Bench\non: pull_request\njobs:\n${entries.join('')}`;
}

/** From the first line of the job's log to its last, since the API gives a job's times in whole seconds. */
async function durationOf(repo: LiveRepo, status: LiveStatus | undefined): Promise<number> {
  if (!status) throw new Error(`A job did not start:\n${repo.gitea.logs()}`);
  const log = await repo.log(status);
  if (status.status !== 'success') throw new Error(`${status.context} did not succeed:\n${log}`);
  const times = (log.match(/^\d{4}-\S+Z/gm) ?? []).map(Date.parse);
  return (Math.max(...times) - Math.min(...times)) / 1000;
}
