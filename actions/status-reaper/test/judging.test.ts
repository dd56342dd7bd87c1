import { describe, expect, test } from '@jest/globals';
import { both, context, inFolder, scene, schedule, workflow } from './scene';

const compensation = 'Compensated by status-reaper: a scheduled run failed, not a push';

describe('a failure under (push), judged by the workflows alone', () => {
  const nightly = workflow('CI', schedule);
  const withBom = Buffer.from(`\ufeff${nightly.replaceAll('\n', '\r\n')}`);
  const dispatchInputs = 'workflow_dispatch: { inputs: { a: { type: string } } }';

  test.each([
    ['a schedule alone', { 'ci.yml': nightly }, context],
    ['neither trigger', { 'ci.yml': workflow('CI', 'workflow_dispatch: {}') }, context],
    ['a .yaml file in a sub-folder', { 'a/ci.yaml': nightly }, context],
    ['a byte-order mark and CRLF', { 'ci.yml': withBom }, context],
    ['UTF-16', { 'ci.yml': Buffer.from(`\ufeff${nightly}`, 'utf16le') }, context],
    ['slashes in the name', { 'ci.yml': workflow('CI / CD/夜', schedule) }, 'CI / CD/夜 / job (push)'],
    ['no name', { 'ci.yml': workflow('', schedule) }, '/ job (push)'],
    ['a matrix', { 'ci.yml': workflow('CI', schedule, 'strategy: { matrix: { v: [1] } }') }, 'CI / job (1) (push)'],
    ['pull_request_target beside it', { 'ci.yml': workflow('CI', `pull_request_target: {}, ${schedule}`) }, context],
    ['a namesake for pull requests', { 'ci.yml': nightly, 'b.yml': workflow('CI', 'pull_request: {}') }, context],
    ['a namesake with other jobs', { 'ci.yml': nightly, 'b.yml': workflow('CI', 'push: {}', 'name: b') }, context],
    ['a broken file beside it', { 'ci.yml': nightly, 'b.yml': 'on: [' }, context],
  ])('is compensated, once, with %s', async (_, files, context) => {
    const { run, reap, written, repo } = await scene('1.22.6', files);
    const { target_url } = run('schedule', 'failure', { context }).status;
    const { report, exitCode } = await reap();
    expect([exitCode, report.details.compensated_per_sha]).toEqual([0, { [repo.sha()]: [context] }]);
    await reap();
    expect(written()).toEqual([{ context, state: 'success', description: compensation, target_url }]);
  });

  test.each([
    ['a push trigger', { 'ci.yml': workflow('CI', 'push: {}') }, 'preserved_real_push'],
    ['both triggers', { 'ci.yml': workflow('CI', both) }, 'unproven'],
    ['a push trigger for tags', { 'ci.yml': workflow('CI', `push: { tags: [v1] }, ${schedule}`) }, 'unproven'],
    ['a shared context', { 'ci.yml': nightly, 'b.yml': workflow('CI', 'push: {}') }, 'unproven'],
    ['an ignored namesake', { 'ci.yml': nightly, 'b.yml': workflow('CI', `push: {}, ${dispatchInputs}`) }, 'unproven'],
    ['an ignored workflow', { 'ci.yml': workflow('CI', `${schedule}, ${dispatchInputs}`) }, 'preserved_unknown'],
    ['no such job', { 'ci.yml': workflow('CI', schedule, 'name: other') }, 'preserved_unknown'],
    ['no such workflow', { 'ci.yml': workflow('ci', schedule) }, 'preserved_unknown'],
  ])('is left with %s', async (_, files, counter) => {
    const { run, reap, written } = await scene('1.22.6', files);
    run('schedule', 'failure');
    expect((await reap()).report).toMatchObject({ verdict: 'pass', details: { [counter]: 1 } });
    expect(written()).toEqual([]);
  });

  test.each([
    ["a person's", { creator: 'root' }, 'preserved_foreign'],
    ["posted with a job's token", { description: 'tests failed' }, 'preserved_foreign'],
    ['without a link', { target_url: '' }, 'preserved_foreign'],
    ['of another repository', { target_url: '/acme/other/actions/runs/1/jobs/0' }, 'preserved_foreign'],
    ['of another host', { target_url: 'https://ci.example.com/acme/app/actions/runs/1/jobs/0' }, 'preserved_foreign'],
    ['cancelled', { description: 'Has been cancelled' }, 'preserved_cancelled'],
    ['an error', { state: 'error' }, 'preserved_non_failure'],
    ['of a pull request', { context: 'CI / job (push) (pull_request)' }, 'preserved_non_push_suffix'],
    ['not named like a job', { context: 'deploy (push)' }, 'preserved_unparseable'],
  ])('is left when it is %s', async (_, change, counter) => {
    const { repo, reap, written } = await scene('1.24.7');
    const own = { description: 'Failing after 1s', target_url: '/acme/app/actions/runs/1/jobs/0', creator: null };
    repo.postStatus('main', { context, state: 'failure', ...own, ...change });
    expect((await reap()).report.details[counter]).toBe(1);
    expect(written()).toEqual([]);
  });

  test('goes by the workflows of each commit, on a merged branch too', async () => {
    const { repo, run, reap } = await scene('1.22.6');
    const nightlyCommit = run('schedule', 'failure').sha;
    const pull = repo.openPull({ files: inFolder({ 'ci.yml': workflow('CI', 'push: {}') }) });
    repo.runJob(pull.sha, { context, result: 'failure' });
    pull.merge();
    run('push', 'failure');
    repo.commit(inFolder({ 'ci.yml': nightly }));
    const { details } = (await reap()).report;
    expect(details).toMatchObject({ scanned_shas: 4, preserved_real_push: 2 });
    expect(details.compensated_per_sha).toEqual({ [nightlyCommit]: [context] });
  });
});

describe.each(['1.23.8', '1.25.4'])('a workflow with both triggers, on %s', (version) => {
  const files = { 'ci.yml': workflow('CI', both) };

  // Each step is a run's event and result, or a sweep. A last sweep follows, and then one that must write nothing.
  test.each([
    ['schedule failure', [['success', compensation]]],
    ['push success, schedule failure', [['success', 'Restored by status-reaper: Successful in 1s']]],
    ['push failure, schedule success', [['failure', 'Restored by status-reaper: Failing after 1s']]],
    ['push cancelled, schedule success', [['failure', 'Restored by status-reaper: Has been cancelled']]],
    ['push failure, push success, schedule failure', [['success']]],
    ['push success, push failure, schedule success', [['failure']]],
    ['push success, schedule failure, schedule failure', [['success']]],
    ['push failure, schedule waiting, schedule success', [['failure']]],
    [
      'schedule failure, sweep, schedule failure',
      [
        ['success', compensation],
        ['success', compensation],
      ],
    ],
    ['schedule failure, sweep, schedule success', [['success']]],
    ['schedule failure, sweep, push failure', [['success']]],
    ['push failure, schedule success, sweep, schedule failure', [['failure']]],
    ['push failure, schedule success, sweep, schedule success', [['failure'], ['failure']]],
    ['push failure', []],
    ['push failure, schedule failure', []],
    ['schedule failure, push failure', []],
    ['push failure, push success', []],
    ['push success, schedule cancelled', []],
    ['push failure, schedule running', []],
    ['push running, schedule failure', []],
    ['push waiting, schedule failure', []],
    ['push success, push waiting, schedule failure', []],
    ['push success, person failure, schedule failure', []],
    ['push failure, person success, schedule failure', []],
  ])('%s', async (steps, expected) => {
    const { repo, run, reap, written } = await scene(version, files);
    for (const step of `${steps}, sweep, sweep`.split(', ')) {
      const [event, result] = step.split(' ');
      if (event === 'sweep') expect((await reap()).exitCode).toBe(0);
      else if (event === 'person') repo.postStatus('main', { context, state: result });
      else run(event, result);
    }
    expect(written()).toMatchObject(
      expected.map(([state, description]) => ({ state, ...(description && { description }) })),
    );
  });

  test("puts back the push run's link, and its latest attempt", async () => {
    const { run, reap, written } = await scene(version, files);
    const push = run('push', 'failure');
    push.finish('running');
    push.finish('success');
    run('schedule', 'failure');
    expect((await reap()).report.details).toMatchObject({ restored: 1, compensated: 0 });
    expect(written()).toMatchObject([{ state: 'success', target_url: push.status.target_url }]);
  });

  test('restores a failure that a skipped scheduled job hides', async () => {
    const { run, reap, written } = await scene(version, files);
    run('push', 'failure');
    run('schedule', 'skipped', { sameRunAs: run('schedule', 'success', { context: 'CI / other (push)' }) });
    await reap();
    expect(written()).toMatchObject([{ context, state: 'failure' }]);
  });

  // Gitea posts nothing for a job that ends in the state that its context has.
  test.each([
    ['success', 'failure', 'failure', ['failure']],
    ['running', 'failure', 'failure', ['failure']],
    ['running', 'success', 'success', ['success']],
  ])('a push last seen as %s that ended in %s without a status', async (seen, ended, nightly, expected) => {
    const { run, reap, written } = await scene(version, files);
    const push = run('push', seen);
    run('schedule', nightly);
    push.result = ended;
    await reap();
    expect(written()).toEqual([]);
    run('schedule', nightly === 'failure' ? 'success' : 'failure');
    await reap();
    expect(written().map(({ state }) => state)).toEqual(expected);
  });

  test('takes the gravest push result of workflows that share the context', async () => {
    const { run, reap, written } = await scene(version, { ...files, 'b.yml': workflow('CI', 'push: {}') });
    run('push', 'failure', { workflow: 'b.yml' });
    run('push', 'success');
    run('schedule', 'failure');
    expect((await reap()).report.details.preserved_real_push).toBe(1);
    expect(written()).toEqual([]);
  });

  test.each([
    ['scheduled', 1],
    ['push', 0],
  ])('leaves it when the tasks end before the %s run', async (_, lost) => {
    const { repo, run, reap, written } = await scene(version, files);
    run('push', 'success');
    run('schedule', 'failure');
    repo.jobs.splice(lost, 1);
    const { output, report } = await reap();
    expect(output).toContain(`note[schedule-unproven]: left "${context}" red on ${repo.sha().slice(0, 10)}`);
    expect([report.details.unproven, written()]).toEqual([1, []]);
  });
});
