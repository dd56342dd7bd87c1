import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import type { FakeRepo } from '@molecule/gates-testkit/fake/repo';
import { tempFolder, tempRepo } from '@molecule/gates-testkit/temp-repo';
import { changeTo, judged } from './change';
import { answeredChecklist, checklist } from './checklist';
import { inMegabytes, inSeconds, table } from './figures';
import { gates, measureInTurns, type Contender } from './measure';
import { generateWorkflows } from './workflows';

interface Load {
  readonly work: string;
  readonly size: number;
  readonly unit: string;
  /** Fills an empty repository, and gives the run that reads it. */
  setUp(repo: FakeRepo, size: number): Contender;
}

const growth = 10;

/** Each load at its usual size and at ten times that, against the fake Gitea. */
export async function atScale({ size, rounds }: { size: number; rounds: number }): Promise<string> {
  const loads: Load[] = [
    ...(['audit', 'lint-required-no-paths', 'lint-required-context-exists-in-bp', 'lint-pre-flip'] as const).map(
      (gate): Load => ({ work: gate, size, unit: 'workflows', setUp: (...at) => manyWorkflows(gate, true, ...at) }),
    ),
    { work: 'audit, no checkout', size, unit: 'workflows', setUp: (...at) => manyWorkflows('audit', false, ...at) },
    { work: 'sop-checklist-gate', size: 200, unit: 'comments', setUp: manyComments },
    { work: 'explain', size: 50, unit: 'contexts', setUp: (...at) => manyContexts(['explain', '1'], ...at) },
    { work: 'status-reaper', size: 50, unit: 'contexts', setUp: (...at) => manyContexts(['status-reaper'], ...at) },
    { work: 'lint-pre-flip', size: 20, unit: 'MB of log', setUp: longLog },
  ];
  const rows = [];
  for (const load of loads) {
    const fake = await startFakeGitea();
    const sizes = [load.size, load.size * growth];
    const contenders = sizes.map((each) => load.setUp(fake.createRepo(`acme/size-${each}`, { private: false }), each));
    const [usual, grown] = await measureInTurns(contenders, rounds);
    fake.stop();
    if (!usual || !grown) continue;
    rows.push({
      Work: load.work,
      Input: `${sizes.join(' → ')} ${load.unit}`,
      Time: `${inSeconds(usual.seconds)} → ${inSeconds(grown.seconds)}`,
      Ratio: (grown.seconds / usual.seconds).toFixed(1),
      'Peak memory': `${inMegabytes(usual.peakBytes)} → ${inMegabytes(grown.peakBytes)}`,
      Requests: `${usual.requests} → ${grown.requests}`,
    });
  }
  return `At ${growth} times the size: the fake Gitea\n\n${table(rows)}`;
}

function against(repo: FakeRepo, args: string[], prints: RegExp, dir = tempFolder()): Contender {
  const env = repo.env();
  const server = { url: repo.gitea.url, env: (url: string) => ({ ...env, GITEA_HOST: url }) };
  return { command: gates(...args, '--dry-run'), dir, server, prints };
}

function manyWorkflows(gate: keyof typeof judged, hasCheckout: boolean, repo: FakeRepo, size: number): Contender {
  const change = changeTo(generateWorkflows(size), repo.gitea.version);
  const checkout = tempRepo(change.base);
  checkout.commit(change.head, { branch: 'topic' });
  repo.mirror(checkout);
  repo.protect('main', [change.required]);
  const args = gate === 'audit' ? [gate] : [gate, '--base', 'main'];
  return against(repo, args, judged[gate], hasCheckout ? checkout.dir : undefined);
}

function manyComments(repo: FakeRepo, size: number): Contender {
  repo.commit(checklist);
  const pull = repo.openPull({ files: { 'README.md': 'Changed\n' }, body: answeredChecklist });
  const remark = 'A remark with `code`, a [link](https://example.com) and *stress*.\n\n'.repeat(5);
  for (let number = 1; number <= size; number++) pull.comment('peer', remark + (number % 10 ? '' : '/sop-ack 1'));
  return against(repo, ['sop-checklist-gate', '--pull', String(pull.number)], /1\/1|1 of 1/);
}

function manyContexts(args: string[], repo: FakeRepo, size: number): Contender {
  const keys = Array.from({ length: size }, (_, index) => `job-${index}`);
  const jobs = keys.map((key) => `  ${key}: { runs-on: ubuntu-latest, steps: [{ run: echo }] }\n`).join('');
  repo.commit({
    '.gitea/workflows/ci.yml': `name: CI\non: pull_request\njobs:\n${jobs}`,
    '.gitea/workflows/nightly.yml': `name: Nightly\non: { schedule: [{ cron: 0 3 * * * }] }\njobs:\n${jobs}`,
  });
  repo.protect('main', ['CI / *']);
  const pull = repo.openPull({ files: { 'README.md': 'Changed\n' } });
  const nightly = { event: 'schedule', workflow: 'nightly.yml', result: 'failure' } as const;
  for (const key of keys) {
    repo.runJob(pull.sha, { context: `CI / ${key} (pull_request)` });
    repo.runJob('main', { context: `Nightly / ${key} (push)`, ...nightly });
  }
  return against(repo, args, new RegExp(`job-${size - 1} `));
}

function longLog(repo: FakeRepo, megabytes: number): Contender {
  const change = changeTo(generateWorkflows(1), repo.gitea.version);
  const line = '2026-01-01T00:00:00.0000000Z ok   example.com/acme/app/internal/storage/migrations 0.012s'.padEnd(99);
  const megabyte = Buffer.from(`${line}\n`.repeat(10_000));
  const lastLine = '2026-01-01T00:00:01.0000000Z --- FAIL: TestAtTheEnd (0.00s)\n';
  const log = (): (Buffer | string)[] => [...Array<Buffer>(megabytes).fill(megabyte), lastLine];
  repo.runJob(repo.commit(change.base), { context: change.flipped, log });
  const pull = repo.openPull({ files: change.head });
  return against(repo, ['lint-pre-flip', '--pull', String(pull.number)], /TestAtTheEnd/);
}
