import { describe, expect, test } from '@jest/globals';
import { startFakeForgejo } from '@molecule/gates-testkit/fake/forgejo';
import { endSilently, evicted, LINT, scene, sceneOn, TEST, workflow } from './scene';

const nothing = { exitCode: 0, writes: [], left: [] };
const leftFor = (...left) => ({ exitCode: 0, writes: [], left });

describe.each(['1.26.3', '1.27.0'])('on %s', (version) => {
  test('re-runs a job that was cancelled in the queue, once', async () => {
    const { job, sweep, pull, repo } = await scene(version);
    job(evicted);
    const dry = await sweep({ 'dry-run': true });
    expect(dry).toMatchObject(nothing);
    expect(dry.output).toContain('would re-run 1 run');
    const { writes, report } = await sweep();
    expect(writes).toEqual(['1/rerun-failed-jobs']);
    expect(report.details.reruns).toEqual([
      { pull: 1, sha: pull.sha, run: 1, workflow: 'ci.yml', contexts: [TEST], attempt: 2 },
    ]);
    expect(repo.status(pull.sha, TEST).state).toBe('pending');
    expect(await sweep()).toMatchObject(nothing);
  });

  test('re-runs the whole run where a job ended and its status is pending', async () => {
    const { job, sweep } = await scene(version);
    endSilently(job({ result: 'running' }), 'success');
    expect((await sweep()).writes).toEqual(['1/rerun']);
  });

  test('stops at max-attempts, though no attempt ever started', async () => {
    const { job, sweep, repo } = await scene(version);
    job(evicted);
    for (const attempt of [2, 3, 4]) {
      expect((await sweep()).report.details.reruns).toMatchObject([{ attempt }]);
      repo.jobs.at(-1).finish('cancelled');
    }
    expect(await sweep()).toMatchObject(leftFor('max-attempts'));
    expect((await sweep({ 'max-attempts': '5' })).writes).toHaveLength(1);
  });

  test('two sweeps at once start one attempt, and both pass', async () => {
    const { fake, job, sweep, repo, pull } = await scene(version);
    endSilently(job({ result: 'running' }), 'success');
    const held = [];
    fake.route('POST', '/repos/{owner}/{repo}/actions/runs/{run}/rerun', async () => {
      await new Promise((resolve) => held.push(resolve) === 2 && held.forEach((release) => release()));
    });
    const before = repo.statuses(pull.sha).length;
    const results = await Promise.all([sweep(), sweep()]);
    expect(results.map(({ exitCode, left }) => `${exitCode} ${left}`).sort()).toEqual(['0 ', '0 changed']);
    expect(repo.statuses(pull.sha)).toHaveLength(before + 1);
  });
});

test.each([
  ['a failure', ({ job }) => job({ result: 'failure' }), []],
  ['a job that waits', ({ job }) => job({ result: 'waiting' }), []],
  ['a job that is not required', ({ job }) => job({ ...evicted, context: LINT }), []],
  ['an old head', ({ job, pull }) => [job(evicted), pull.push({ 'b.txt': 'b\n' })], []],
  ['a closed pull request', ({ job, pull }) => [job(evicted), pull.close()], []],
  ['a run with a job left', ({ job }) => job({ context: LINT, result: 'running', sameRunAs: job(evicted) }), []],
  [
    "a person's status that links to a run",
    ({ job, repo, pull }) => {
      const { target_url } = job({ result: 'success' }).status;
      repo.postStatus(pull.sha, { context: TEST, state: 'pending', target_url });
    },
    [],
  ],
  ['a job cancelled while it ran', ({ job }) => job({ result: 'cancelled' }), ['cancelled-after-start']],
  [
    'a run cancelled between two jobs',
    ({ job }) => job({ ...evicted, sameRunAs: job({ context: LINT }) }),
    ['cancelled-after-start'],
  ],
  [
    'a run with a failure beside the cancelled job',
    ({ job }) => job({ context: LINT, result: 'failure', sameRunAs: job(evicted) }),
    ['real-failure'],
  ],
  [
    'a failure under a pending status',
    ({ job }) => endSilently(job({ result: 'running' }), 'failure'),
    ['real-failure'],
  ],
  [
    "a newer run's failure under an older run's status",
    ({ job }) => {
      const older = job({ result: 'waiting', inQueue: true });
      job({ result: 'failure' });
      older.finish('cancelled');
    },
    ['real-failure'],
  ],
  [
    'a workflow with a run in progress elsewhere',
    ({ job, repo }) => [job(evicted), repo.runJob('main', { context: 'CI / test (push)', result: 'waiting' })],
    ['workflow-busy'],
  ],
  [
    'a disabled workflow',
    ({ job, repo }) => [job(evicted), repo.disabledWorkflows.add('ci.yml')],
    ['workflow-disabled'],
  ],
  ['a deleted run', ({ job, repo }) => [job(evicted), repo.jobs.pop()], ['no-run']],
  [
    'a link to the run of another commit',
    ({ repo, pull }) => repo.postStatus(pull.sha, { ...repo.runJob('main', evicted).status }),
    ['no-run'],
  ],
])('leaves %s', async (_, stage, reasons) => {
  const given = await scene();
  stage(given);
  expect(await given.sweep()).toMatchObject(leftFor(...reasons));
});

test('re-runs a run that has started, where Gitea had a cause to cancel the job', async () => {
  const grouped = await scene('1.26.3', { text: workflow('    concurrency: { group: tests }\n') });
  grouped.job({ ...evicted, sameRunAs: grouped.job({ context: LINT }) });
  expect((await grouped.sweep()).writes).toEqual(['1/rerun-failed-jobs']);

  const { fake, job, sweep } = await scene();
  fake.clock.now -= 25 * 3600;
  const abandoned = job({ result: 'waiting', inQueue: true, sameRunAs: job({ context: LINT }) });
  fake.clock.now += 25 * 3600;
  abandoned.finish('cancelled');
  expect((await sweep()).writes).toEqual(['1/rerun-failed-jobs']);
});

test("re-runs the run that has the job, where Gitea posted another run's job under a third", async () => {
  const { job, sweep, repo, pull } = await scene();
  job({ result: 'success' });
  const holder = job({ context: 'Docs / build (pull_request)', workflow: 'docs.yml' });
  const foreign = repo.runJob('main', { context: TEST });
  const target_url = `${holder.runPath}/jobs/${foreign.id}`;
  repo.postStatus(pull.sha, { context: TEST, state: 'pending', target_url, creator: null });
  expect((await sweep()).writes).toEqual(['1/rerun']);
});

test.each([
  ['pull_request', evicted, leftFor('maybe-unapproved')],
  ['pull_request', { result: 'running' }, { writes: ['1/rerun'] }],
  ['pull_request_target', evicted, { writes: ['1/rerun-failed-jobs'] }],
])("never starts a fork's code for the first time (%s, %j)", async (event, options, expected) => {
  const { job, sweep } = await scene('1.26.3', { fork: true });
  const only = job({ ...options, event });
  if (only.result === 'running') endSilently(only, 'success');
  expect(await sweep()).toMatchObject(expected);
});

test('re-runs one run of a workflow in a sweep, the oldest first, unless a pull request is named', async () => {
  const { job, sweep, repo } = await scene();
  job(evicted);
  repo.runJob(repo.openPull({ files: { 'b.txt': 'b\n' } }).sha, evicted);
  const dry = (flags) => sweep({ ...flags, 'dry-run': true }).then(({ report }) => report.details.reruns);
  expect(await dry({})).toMatchObject([{ pull: 1 }]);
  expect(await dry({ pull: '2' })).toMatchObject([{ pull: 2 }]);
  expect(await sweep()).toMatchObject({ writes: ['1/rerun-failed-jobs'], left: ['workflow-busy'] });
});

test('leaves a run whose head is replaced during the sweep', async () => {
  const { fake, job, sweep, pull } = await scene();
  job(evicted);
  fake.route('GET', '/repos/{owner}/{repo}/actions/workflows', () => void pull.push({ 'b.txt': 'b\n' }));
  expect(await sweep()).toMatchObject(leftFor('changed'));
});

test('a refusal is no fault where someone else has reset the run, and not yet its jobs', async () => {
  const { fake, job, sweep } = await scene();
  job(evicted);
  const { code: status, body } = fake.release.sample('second re-run');
  fake.route('POST', '/repos/{owner}/{repo}/actions/runs/{run}/rerun-failed-jobs', () => {
    fake.route('GET', '/repos/{owner}/{repo}/actions/runs/{run}', () => ({ body: fake.release.example('re-run') }));
    return { status, body };
  });
  expect(await sweep()).toMatchObject({ exitCode: 0, left: ['changed'] });
});

test('obeys min-age and workflows', async () => {
  const { fake, job, sweep } = await scene();
  fake.clock.now = Math.floor(Date.now() / 1000) - 600;
  job(evicted);
  expect(await sweep()).toMatchObject(leftFor('too-young'));
  expect(await sweep({ 'min-age': '5m', workflows: ['docs.yml'] })).toMatchObject(leftFor('not-listed'));
  expect((await sweep({ 'min-age': '300s', workflows: ['docs.yml, .gitea/workflows/ci.yml'] })).writes).toHaveLength(1);
  const { exitCode, output } = await sweep({ 'min-age': '15' });
  expect([exitCode, output]).toEqual([2, expect.stringContaining('a time such as 90s, 15m or 2h')]);
});

test("looks at a branch's tip only when asked, and only at the jobs that the branch requires", async () => {
  const { repo, sweep } = await scene();
  repo.runJob('main', { ...evicted, context: 'CI / test (push)' });
  repo.runJob('main', { ...evicted, context: 'Deploy / ship (push)', workflow: 'deploy.yml' });
  expect(await sweep({}, { BRANCH: 'main' })).toMatchObject(nothing);
  expect(await sweep({ branch: 'main' })).toMatchObject({ writes: ['1/rerun-failed-jobs'], left: [] });
});

test('a token that may not re-run is exit 3, with the permission to add', async () => {
  const { fake, repo, job, sweep } = await scene();
  job(evicted);
  repo.access.set('reader', 'read');
  const { exitCode, output } = await sweep({}, { GITEA_TOKEN: fake.token('reader') });
  expect([exitCode, output]).toEqual([3, expect.stringContaining('`actions: write`')]);
});

describe('a server without the API', () => {
  const sceneOf = async (version) => (version === 'Forgejo' ? sceneOn(await startFakeForgejo()) : scene(version));

  test.each(['1.22.6', '1.25.4', 'Forgejo'])('%s only reports, and says so', async (version) => {
    const { job, sweep } = await sceneOf(version);
    job(evicted);
    const result = await sweep();
    expect(result).toMatchObject(leftFor('no-api'));
    expect(result.report.findings.map(({ rule }) => rule)).toEqual(
      expect.arrayContaining(['rerun-unavailable', 'status-stranded']),
    );
  });

  test.each([
    ['1.25.4', 'running', []],
    ['1.25.4', 'waiting', ['end-unknown']],
    ['1.25.4', 'success', ['no-api']],
    ['1.25.4', 'failure', ['real-failure']],
    ['1.22.6', 'success', ['end-unknown']],
  ])('%s tells of a pending status whose job is %s: %j', async (version, result, reasons) => {
    const { job, sweep } = await sceneOf(version);
    endSilently(job({ result: 'running' }), result);
    expect(await sweep()).toMatchObject(leftFor(...reasons));
  });
});
