import { describe, expect, test } from '@jest/globals';
import { runAction } from '@molecule/gates-testkit/run/action';
import { scene } from './scene';

describe.each(['1.22.6', '1.27.0'])('on %s', (version) => {
  test('a red head gets one issue, rewritten on a change and closed on recovery', async () => {
    const { fake, repo, push, watch, issues } = await scene(version);
    push('success');
    const first = push('failure');
    const head = push('failure');
    const { exitCode, output } = await watch();
    const link = (sha) => `[${sha.slice(0, 10)}](${fake.url}/acme/app/commit/${sha})`;
    expect([exitCode, issues()[0].title]).toEqual([0, 'main is red']);
    expect(output).toContain(`warning[red-branch]: "CI / test (push)" is red on main at ${head.slice(0, 10)}`);
    expect(issues()[0].body.replace(/\n\n.* own-lines .*$/, '')).toBe(`<!-- molecule-gates:v1 red-branch main -->

\`main\` is red at ${link(head)}. First red commit: ${link(first)}.

| Context | Result | Run | Red since |
| --- | --- | --- | --- |
| \`CI / test (push)\` | Failing after 1s | [open](${fake.url}${repo.jobs.at(-1).path}) | ${link(first)} |

Fix the cause, or run the job again. branch-watchdog updates this issue when something changes, and closes it when the branch is green again.

<!-- molecule-gates:v1 red-context CI%20%2F%20test%20(push) -->`);

    await watch();
    repo.postStatus('main', { context: 'deploy', state: 'error' });
    await watch();
    expect(issues()[0].body).toContain('| `deploy` | error |');
    push('success');
    await watch();
    await watch();
    expect(issues().map(({ state }) => state)).toEqual(['closed']);
    expect(fake.writes.map(({ method }) => method)).toEqual(['POST', 'PATCH', 'PATCH']);
  });

  test.each(['running', 'cancelled', undefined])('a head with %s is neither red nor recovered', async (result) => {
    const { push, watch, issues } = await scene(version);
    push(result);
    await watch();
    expect(issues()).toEqual([]);
    push('failure');
    await watch();
    push(result);
    expect((await watch()).output).toContain('Issue #1 stays open until the checks that were red have passed.');
    expect(issues()[0].state).toBe('open');
  });
});

test.each([
  ['a scheduled run, such as its own', 'Nightly / test (push)', 'closed'],
  ['a push', 'Both / test (push)', 'open'],
])('with the red context gone, and %s pending', async (_, context, state) => {
  const { repo, push, watch, issues } = await scene('1.22.6');
  repo.postStatus('main', { context: 'retired', state: 'failure' });
  await watch();
  repo.runJob(push('success'), { context, result: 'running' });
  await watch();
  expect(issues()[0].state).toBe(state);
});

test('a cancelled run that the reaper put back is not red', async () => {
  const { repo, watch } = await scene();
  repo.postStatus('main', {
    context: 'a',
    state: 'failure',
    description: 'Restored by status-reaper: Has been cancelled',
  });
  expect((await watch()).report.findings).toEqual([]);
});

test.each([
  ['1.22.6', 'Nightly', ['schedule'], 'Failing after 1s — left by a scheduled run, not by a push'],
  ['1.22.6', 'Both', ['schedule'], 'Failing after 1s — left by a push or by a schedule; the server does not say which'],
  ['1.24.7', 'Both', ['schedule'], 'Failing after 1s — left by a scheduled run, not by a push'],
  ['1.24.7', 'Both', ['push', 'schedule'], 'Failing after 1s — left by a scheduled run, and the last push was red too'],
  ['1.24.7', 'Both', ['push'], 'Failing after 1s'],
  ['1.26.3', 'Both', ['push'], 'Failing after 1s'],
])('on %s, %s failing on %j reads "%s"', async (version, name, events, cell) => {
  const { repo, watch, issues } = await scene(version);
  const job = { context: `${name} / test (push)`, workflow: `${name.toLowerCase()}.yml`, result: 'failure' };
  for (const event of events) repo.runJob('main', { ...job, event });
  await watch();
  expect(issues()[0].body).toContain(`| ${cell} |`);
});

describe('the first red commit', () => {
  test.each([
    [['failure', 'success', 'failure'], 2],
    [['success', 'failure', undefined, 'cancelled', 'running', 'failure'], 1],
    [['success', undefined, 'failure'], 2],
  ])('of %j is number %i', async (results, index) => {
    const { push, watch } = await scene('1.27.0');
    const shas = results.map((result) => push(result));
    expect((await watch()).report.details.firstRed).toBe(shas[index]);
  });

  test('is never on a merged branch', async () => {
    const { repo, push, watch } = await scene('1.27.0');
    push('success');
    const pull = repo.openPull({ files: { a: 'a' } });
    for (const sha of [pull.sha, pull.merge()]) repo.runJob(sha, { context: 'CI / test (push)', result: 'failure' });
    expect((await watch({ 'recent-commits': '2' })).report.details.firstRed).toBe(repo.sha());
  });

  test('may lie beyond the search', async () => {
    const { push, watch } = await scene('1.27.0');
    const shas = [push('failure'), push('failure'), push('failure')];
    expect((await watch({ 'recent-commits': '2' })).output).toContain(`since ${shas[1].slice(0, 10)} or earlier.`);
  });

  test('when unreadable, lets an issue be opened but not overwritten', async () => {
    const { fake, push, watch, issues } = await scene('1.27.0');
    const older = push('failure');
    push('failure');
    fake.failRequest(new RegExp(`${older}/status`), '500', { always: true });
    expect([(await watch()).exitCode, issues()[0].body]).toEqual([3, expect.stringContaining('commit: unknown.')]);
    push('failure');
    expect([(await watch()).exitCode, fake.writes.length]).toEqual([3, 1]);
  });
});

test('finds the one red among 500 contexts, and a dry run only says so', async () => {
  const { fake, repo, watch } = await scene();
  for (let n = 0; n < 500; n++) repo.postStatus('main', { context: `c${n}`, state: n ? 'success' : 'failure' });
  const { report, output } = await watch({ 'dry-run': true });
  expect([report.details.red, fake.writes]).toEqual([['c0'], []]);
  expect(output).toContain('An issue would be opened.');
  expect(fake.requests.length).toBeLessThan(20);
});

test('a status stays text in the issue and the log of the real bundle', async () => {
  const { repo, issues } = await scene();
  const text = '@all `x` | <b> --> ##[error]\n::error::x';
  repo.postStatus('main', { context: text, description: text, state: 'failure', target_url: 'javascript:alert(1)' });
  const { exitCode, stdout } = await runAction('branch-watchdog', { repo, event: 'schedule' });
  expect(exitCode).toBe(0);
  expect(stdout).not.toMatch(/##\[|^::error/m);
  expect(issues()[0].body).toContain(
    '| `` @all `x` \\| <b> --> ##\\[error]\\n::error::x `` | @\u200ball \\`x\\` \\| &lt;b&gt; --&gt; \\#\\#\\[error\\]',
  );
  expect(issues()[0].body).not.toContain('javascript');
});

test("links go by the server's address where the repository's own is not to be had", async () => {
  const { fake, push, watch, issues } = await scene();
  const sha = push('failure');
  fake.failRequest(/^GET \/repos\/acme\/app$/, '404', { always: true });
  expect((await watch({ branch: 'main' })).exitCode).toBe(0);
  expect(issues()[0].body).toContain(`${fake.url}/acme/app/commit/${sha}`);
});
