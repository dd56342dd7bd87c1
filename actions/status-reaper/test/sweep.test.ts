import { describe, expect, test } from '@jest/globals';
import { runAction } from '@molecule/gates-testkit/run/action';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/gate';
import { both, context, scene, schedule, summaryIn, workflow } from './scene';

const asked = (fake, pattern) => fake.requests.filter(({ path }) => pattern.test(path)).length;

describe('the summary', () => {
  test('is one line of the text report, and the details of the JSON report', async () => {
    const { repo, run, reap } = await scene('1.22.6');
    run('schedule', 'failure');
    const { output, report } = await reap();
    const sha = repo.sha();
    expect(output).toBe(`${sha.slice(0, 10)}: set "CI / job (push)" to success (only a scheduled run failed)
status-reaper summary: {"branch":"main","compensated":1,"compensated_per_sha":{"${sha}":["CI / job (push)"]},"dry_run":false,"limit":30,"preserved_cancelled":0,"preserved_changed":0,"preserved_foreign":0,"preserved_non_failure":0,"preserved_non_push_suffix":0,"preserved_real_push":0,"preserved_unknown":0,"preserved_unparseable":0,"restored":0,"restored_per_sha":{},"scanned_shas":1,"unproven":0,"unverified_shas":0}

No errors. Swept 1 commit of main, and compensated 1 status and restored 0, for Gitea 1.22.6.`);
    expect(report.details).toEqual(summaryIn(output));
  });

  test('counts what a dry run would write', async () => {
    const { run, reap, written } = await scene('1.22.6');
    run('schedule', 'failure');
    expect(summaryIn((await reap({ 'dry-run': true })).output)).toMatchObject({ dry_run: true, compensated: 1 });
    expect(written()).toEqual([]);
  });

  test.each(['1.26.3', '1.27.0'])('is there on %s, which does not need the reaper', async (version) => {
    const { run, reap, written } = await scene(version);
    run('push', 'failure');
    const { output, exitCode } = await reap();
    expect(output).toContain('note[reaper-not-needed]: this server does not need status-reaper');
    expect(summaryIn(output)).toMatchObject({ branch: 'main', scanned_shas: 0, compensated: 0 });
    expect([exitCode, written()]).toEqual([0, []]);
  });

  test("keeps a job's name as text, in the real bundle", async () => {
    const name = '##[error] ::add-mask::x \u001b[31m\u2028';
    const { repo, run } = await scene('1.22.6', { 'ci.yml': workflow(name, schedule).replace('\u2028', '\\L') });
    run('schedule', 'failure', { context: `${name} / job (push)` });
    const { stdout, exitCode } = await runAction('status-reaper', { repo, event: 'schedule' });
    expect([exitCode, summaryIn(stdout).compensated_per_sha]).toEqual([0, { [repo.sha()]: [`${name} / job (push)`] }]);
    for (const live of ['##[', '\n::add-mask', '\u001b', '\u2028']) expect(stdout).not.toContain(live);
  });
});

describe('the sweep', () => {
  test('covers `limit` commits, and reads what they share once', async () => {
    const { fake, repo, run, reap } = await scene('1.22.6', undefined, { pageSize: 2 });
    for (let n = 0; n < 6; n++) {
      repo.commit({ n: String(n) });
      run('schedule', 'failure');
    }
    expect((await reap({ limit: '5' })).report.details).toMatchObject({ scanned_shas: 5, compensated: 5 });
    expect(asked(fake, /\/blobs\//)).toBe(1);
  });

  test('reads no workflow and no task while nothing has failed', async () => {
    const { fake, run, reap } = await scene('1.24.7', { 'ci.yml': workflow('CI', both) });
    run('push', 'success');
    run('schedule', 'success');
    expect((await reap()).report.details.preserved_non_failure).toBe(1);
    expect(asked(fake, /\/(blobs|trees|tasks)\b/)).toBe(0);
  });

  test('finds failures among 500 contexts, with one look before each write', async () => {
    const legs = Array.from({ length: 250 }, (_, n) => n);
    const matrix = `strategy: { matrix: { n: [${legs.join()}] } }`;
    const files = { 'a.yml': workflow('A', schedule, matrix), 'b.yml': workflow('B', 'push: {}', matrix) };
    const { fake, run, reap } = await scene('1.22.6', files);
    for (const n of legs) {
      run('schedule', n % 5 ? 'success' : 'failure', { context: `A / job (${n}) (push)` });
      run('push', 'failure', { context: `B / job (${n}) (push)` });
    }
    expect((await reap()).report.details).toMatchObject({ compensated: 50, preserved_real_push: 250 });
    expect(fake.requests.length).toBeLessThan(2 * 50 + 25);
  });

  test('reads tasks as far back as the runs, and no further', async () => {
    const { fake, repo, run, reap } = await scene('1.24.7', { 'ci.yml': workflow('CI', both) }, { pageSize: 5 });
    const other = repo.commit({ a: 'a' }, { branch: 'other' });
    const busy = (jobs) => Array.from({ length: jobs }, () => repo.runJob(other, { context }));
    busy(100);
    run('push', 'success');
    busy(12);
    run('schedule', 'failure');
    expect((await reap()).report.details.restored).toBe(1);
    expect(asked(fake, /tasks/)).toBe(3);
  });

  test('stops looking for a run that never started at the tasks from before the commit', async () => {
    const { fake, repo, run, reap } = await scene('1.24.7', { 'ci.yml': workflow('CI', both) }, { pageSize: 5 });
    for (let n = 0; n < 50; n++) run('push', 'success');
    fake.clock.now += 600;
    repo.commit({ a: 'a' });
    run('push', 'waiting');
    run('schedule', 'failure');
    expect((await reap()).report.details.unproven).toBe(1);
    expect(asked(fake, /tasks/)).toBe(1);
  });

  test('leaves a status that changes before the write, however many come after it', async () => {
    const { fake, repo, run, reap, written } = await scene('1.22.6', undefined, { pageSize: 3 });
    run('schedule', 'failure');
    fake.route('GET', '/repos/{owner}/{repo}/git/blobs/{id}', () => {
      for (const name of [context, ...'abcdefg']) repo.postStatus('main', { context: name, state: 'failure' });
    });
    expect((await reap()).report.details).toMatchObject({ preserved_changed: 1, compensated: 0 });
    expect(written()).toEqual([]);
  });

  test('works below a sub-path', async () => {
    const { run, reap } = await scene('1.24.7', { 'ci.yml': workflow('CI', both) }, { subPath: '/git' });
    run('schedule', 'failure');
    expect((await reap()).report.details.compensated).toBe(1);
  });

  test.each([
    [{ limit: '0' }, '--limit must be a whole number from 1 up, not "0".'],
    [{ offline: true }, 'This needs a server'],
  ])('refuses %j', async (flags, message) => {
    const { exitCode, output } = await runGate(gate, { flags });
    expect([exitCode, output]).toEqual([2, expect.stringContaining(message)]);
  });
});

describe('a bad network', () => {
  test.each([
    'GET .*/commits/SHA/status\\?',
    'GET .*/trees/SHA',
    'GET .*/blobs/BLOB',
    'GET .*/SHA/statuses',
    'POST .*SHA',
  ])('a fault at %s spares the other commit, and ends as unverified', async (request) => {
    const { fake, repo, run, reap } = await scene('1.22.6');
    const older = run('schedule', 'failure').sha;
    const file = '.gitea/workflows/ci.yml';
    const broken = repo.commit({ [file]: `${repo.git.get('blob', repo.git.entry(older, file).sha)}\n# edited\n` });
    run('schedule', 'failure');
    const blob = repo.git.entry(broken, file).sha;
    fake.failRequest(new RegExp(request.replace('SHA', broken).replace('BLOB', blob)), '500', { always: true });
    const { output, exitCode } = await reap();
    expect([exitCode, output]).toEqual([3, expect.stringContaining(`could not check: Commit ${broken.slice(0, 10)}`)]);
    expect(summaryIn(output)).toMatchObject({ scanned_shas: 2, unverified_shas: 1, compensated: 1 });
    expect(summaryIn(output).compensated_per_sha).toEqual({ [older]: [context] });
  });
});
