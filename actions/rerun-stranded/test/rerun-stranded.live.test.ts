import { beforeAll, expect, test } from '@jest/globals';
import { resolveProfile } from '@molecule/gates-core/profile';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { poll } from '@molecule/gates-testkit/live/poll';
import { queueContext, queueStatus, SharedQueue, untilNoJobIsLeft } from '@molecule/gates-testkit/live/shared-queue';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../src/gate';

const example = `${readmeExamples('rerun-stranded')[0].replace('*/10', '*').trimEnd()}\n        with: { min-age: 0s }\n`;

const waitingJobs = (keys) =>
  `name: CI\non: pull_request\njobs:\n  lint:\n    runs-on: ubuntu-latest\n    steps: [{ run: 'true' }]\n` +
  `  test:\n    needs: lint\n    runs-on: nowhere\n${keys}    steps: [{ run: 'true' }]\n`;

describeLive('rerun-stranded', { runner: true }, (live) => {
  const { hasRerunApi } = resolveProfile(live.version).profile;
  const sweep = (repo, flags = {}) => runGate(gate, { flags: { 'min-age': '0s', ...flags }, env: repo.env('peer') });
  const testWithApi = hasRerunApi ? test : test.skip;

  beforeAll(() => live.publishAction('rerun-stranded'));

  async function strand() {
    const queue = new SharedQueue();
    const repo = await live.createRepo({ files: queue.files });
    await repo.protect('main', [queueContext]);
    const pulls = await queue.fill(repo);
    expect((await sweep(repo)).report.details).toMatchObject({ reruns: [], left: [{ reason: 'workflow-busy' }] });
    queue.release();
    await pulls.last.waitFor(queueContext);
    await untilNoJobIsLeft(repo);
    return { queue, repo, ...pulls };
  }

  testWithApi(
    "the README's workflow frees the pull requests, and then writes nothing",
    async () => {
      const { repo, first, evicted, last } = await strand();
      expect((await evicted.merge()).merged).toBe(false);
      await repo.push('main', { '.gitea/workflows/rerun.yml': example });
      for (const pull of [first, evicted]) {
        await poll(`#${pull.number} to pass`, async () => (await queueStatus(repo, pull)).status === 'success', 240);
      }

      const histories = () => Promise.all([first, evicted, last].map(({ sha }) => repo.history(sha)));
      const sweeps = async () => (await repo.api('GET', '/actions/runs?event=schedule')).workflow_runs;
      const [before, [{ id: seen }]] = [await histories(), await sweeps()];
      const next = await poll('one more sweep', async () =>
        (await sweeps()).find(({ id, status }) => id > seen && status === 'completed'),
      );
      const [job] = (await repo.api('GET', `/actions/runs/${next.id}/jobs`)).jobs;
      expect(await repo.api('GET', `/actions/jobs/${job.id}/logs`)).toContain(
        '3 open pull requests, and re-ran 0 runs',
      );
      expect(next.conclusion).toBe('success');
      expect(await histories()).toEqual(before);
      expect((await evicted.merge()).merged).toBe(true);
      expect((await first.merge()).merged).toBe(true);
      await repo.api('PUT', '/actions/workflows/rerun.yml/disable');
    },
    600_000,
  );

  async function sweepInProcess(repo, pull) {
    const results = await Promise.all([1, 2, 3].map(() => sweep(repo, { pull: String(pull.number) })));
    expect(results.map(({ exitCode, output }) => exitCode && output)).toEqual([0, 0, 0]);
  }

  async function sweepInJobs(repo, pull) {
    const meeting = tempFolder({});
    const job = (own, other) => `  ${own}:
    runs-on: ubuntu-latest
    steps:
      - run: touch '${meeting}/${own}'; until test -e '${meeting}/${other}'; do sleep 0.01; done
      - uses: molecule/rerun-stranded@v1
        with: { min-age: 0s, pull: ${pull.number} }
`;
    const text = `name: Sweeps\non: push\njobs:\n${job('one', 'two')}${job('two', 'one')}`;
    const sha = await repo.push('sweeps', { '.gitea/workflows/sweeps.yml': text });
    for (const name of ['one', 'two']) {
      const status = await repo.waitFor(sha, `Sweeps / ${name} (push)`);
      expect(status.status === 'success' || (await repo.log(status))).toBe(true);
    }
  }

  testWithApi.each([
    ['commands', sweepInProcess],
    ['jobs', sweepInJobs],
  ])('%s that sweep at the same time start one attempt', async (_, sweepAtOnce) => {
    const { queue, repo, evicted } = await strand();
    const before = await queueStatus(repo, evicted);
    queue.hold();
    await sweepAtOnce(repo, evicted).finally(() => queue.release());
    expect((await evicted.waitFor(queueContext, { after: before })).status).toBe('success');
    await untilNoJobIsLeft(repo);
    const { workflow_runs: tasks } = await repo.api('GET', '/actions/tasks');
    expect(tasks.filter(({ head_sha }) => head_sha === evicted.sha)).toHaveLength(1);
  });

  testWithApi("leaves a stranger's run that was cancelled while it waited for approval", async () => {
    const queue = new SharedQueue();
    queue.release();
    await live.createUser('stranger');
    const repo = await live.createRepo({ files: queue.files, private: false });
    await repo.protect('main', [queueContext]);
    const pull = await repo.openPull({ files: { 'a.txt': 'a\n' }, fork: true, as: 'stranger' });
    await queueStatus(repo, pull);
    await repo.openPull({ files: { 'b.txt': 'b\n' } });
    const cancelled = await pull.waitFor(queueContext);
    await untilNoJobIsLeft(repo);
    const { reruns, left } = (await sweep(repo, { pull: String(pull.number) })).report.details;
    expect([reruns, left]).toMatchObject([[], [{ reason: 'maybe-unapproved' }]]);

    // The advice works, and shows why the gate holds back: the re-run needs no approval.
    await repo.api('POST', `/actions/runs/${left[0].run}/rerun`);
    expect((await pull.waitFor(queueContext, { after: cancelled })).status).toBe('success');
  });

  (hasRerunApi ? test.skip : test)('only reports', async () => {
    const repo = await live.createRepo({ files: { '.gitea/workflows/ci.yml': waitingJobs('') } });
    await repo.protect('main', [queueContext]);
    await (await repo.openPull({ files: { 'a.txt': 'a\n' } })).waitFor('CI / lint (pull_request)');
    const { exitCode, report } = await sweep(repo);
    expect([exitCode, report.details.left]).toMatchObject([0, [{ reason: 'end-unknown' }]]);
    expect(report.findings.map(({ rule }) => rule)).toContain('rerun-unavailable');
  });

  testWithApi("counts the attempts of a job that its own group cancels, and keeps the other job's result", async () => {
    const files = { '.gitea/workflows/ci.yml': waitingJobs('    concurrency: { group: tests }\n') };
    const other = `on: push\njobs:\n  evict:\n    runs-on: ubuntu-latest\n    concurrency: { group: tests }\n    steps: [{ run: 'true' }]\n`;
    const repo = await live.createRepo({ files });
    await repo.protect('main', [queueContext]);
    const pull = await repo.openPull({ files: { 'a.txt': 'a\n' } });
    await pull.waitFor('CI / lint (pull_request)');
    const evict = async (round) => {
      await poll(
        'the job to queue',
        async () => (await repo.api('GET', '/actions/jobs?status=queued')).total_count > 0,
      );
      await repo.push('other', { '.gitea/workflows/other.yml': other, 'round.txt': round });
      await untilNoJobIsLeft(repo);
      return (await sweep(repo, { 'max-attempts': '2' })).report.details;
    };
    expect(await evict('1')).toMatchObject({ reruns: [{ attempt: 2 }], left: [] });
    expect(await evict('2')).toMatchObject({ reruns: [], left: [{ reason: 'max-attempts' }] });
    const { workflow_runs: tasks } = await repo.api('GET', '/actions/tasks');
    expect(tasks.filter(({ name }) => name === 'lint')).toHaveLength(1);
  });
});
