import { describe, expect, test } from '@jest/globals';
import { runAction } from '@molecule/gates-testkit/run/action';
import { bothAcks, config, configPath, green, red, startScene, verdicts } from './scene';

const rulesOf = ({ report }: { report: { findings: readonly { rule: string }[] } }) =>
  report.findings.map(({ rule }) => rule);

describe.each(['1.22.6', '1.27.0'])('on %s', (version) => {
  test('the bundle posts each verdict and succeeds', async () => {
    const { pull } = await startScene({ version, config: config.replace('teams: [managers, leads]', 'users: [dana]') });
    const opened = await runAction('sop-checklist-gate', { pull, event: 'pull_request_target' });
    pull.comment('dana', bothAcks);
    const commented = await runAction('sop-checklist-gate', { pull, event: 'issue_comment' });
    expect([opened, commented].map(({ exitCode, outputs }) => `${exitCode} ${outputs.verdict}`)).toEqual([
      '0 fail',
      '0 pass',
    ]);
    expect(opened.stdout).not.toContain('::error');
    expect(commented.summary).toContain('| testing (1) | yes | dana |');
    expect(verdicts(pull)).toEqual([`${red} — token cannot read teams: is its secret set?`, green]);
  });

  test.each([
    ['pull_request_target', "the job's token"],
    ['issue_comment', "the job's token"],
    ['issue_comment', 'an empty secret'],
  ])("a fork's %s run with %s warns and writes nothing", async (event, kind) => {
    const { fake, repo, pull, runInJob } = await startScene({ version, fork: true });
    pull.comment('peer', bothAcks);
    const ending = await runInJob({ event, token: kind === 'an empty secret' ? '' : repo.jobToken({ fork: true }) });
    expect([ending.exitCode, rulesOf(ending), fake.writes]).toEqual([0, ['fork-run'], []]);
  });

  test("a fork's pull_request_target run posts with a person's token", async () => {
    const { pull, runInJob } = await startScene({ version, fork: true });
    await runInJob();
    expect(verdicts(pull)).toEqual([red]);
  });
});

test('a stray 404 is not taken for a fork', async () => {
  const { fake, repo, pull, runInJob } = await startScene();
  pull.comment('peer', bothAcks);
  fake.failRequest('GET /repos/acme/app/pulls/1', '404', { always: true });
  expect((await runInJob({ event: 'issue_comment', token: repo.jobToken() })).exitCode).toBe(3);
});

test('a verdict that cannot be posted fails the job', async () => {
  const { fake, runInJob } = await startScene();
  fake.failRequest(/^POST/, '403');
  const { exitCode, report } = await runInJob();
  expect([exitCode, report.unverified]).toEqual([3, [expect.stringContaining('`contents: write`')]]);
});

test('the verdict goes on the current head, not on that of the event', async () => {
  const { pull, runInJob } = await startScene();
  const running = runInJob();
  pull.push({ b: '' });
  await running;
  expect(verdicts(pull)).toEqual([red]);
});

test('a closed pull request and a comment on an issue are left alone', async () => {
  const { fake, repo, pull, runInJob } = await startScene();
  const issue = repo.openIssue();
  issue.comment('peer', bothAcks);
  pull.close();
  const endings = [await runInJob(), await runInJob({ event: 'issue_comment', pull: issue })];
  expect([endings.map(({ exitCode }) => exitCode), fake.writes]).toEqual([[0, 0], []]);
});

test('an event or a command that names no pull request is wrong usage', async () => {
  const { run, runInJob } = await startScene();
  expect((await runInJob({ event: 'push' })).report.error).toContain('A "push" event has no pull request');
  expect((await run({ pull: '' })).report.error).toContain('Name it with --pull');
});

describe("the job's own context", () => {
  const workflow = (name: string) =>
    `name: sop-checklist\non: [pull_request_target, issue_comment]\njobs:\n  all-items-acked:\n    name: ${name}\n    runs-on: x\n    steps: [run: x]\n`;
  const target = 'sop-checklist / Peers (pull_request_target)';

  test.each([
    ['1.22.6', undefined, '', 2],
    ['1.22.6', 'all-items-acked', '', 2],
    ['1.22.6', 'Peers', '', 0],
    ['1.24.7', 'all-items-acked', '', 0],
    ['1.24.7', 'Peers', target, 2],
  ])('on %s, named %s, beside %j: exit %i', async (version, name, context, exitCode) => {
    const { fake, repo, runInJob } = await startScene({ version });
    if (name) repo.commit({ '.gitea/workflows/sop.yml': workflow(name) });
    const inputs = { 'status-context': context };
    const ending = await runInJob({ workflow: 'sop-checklist', key: 'all-items-acked', inputs });
    expect([ending.exitCode, fake.writes.length]).toEqual([exitCode, exitCode === 2 ? 0 : 1]);
  });
});

describe('a sweep', () => {
  test.each(['schedule', 'workflow_dispatch'])('on %s judges every open pull request, forks too', async (event) => {
    const { repo, pull, runInJob } = await startScene({ pageSize: 1 });
    const fork = repo.openPull({ files: { b: '' }, body: pull.body, fork: true });
    const closed = repo.openPull({ files: { c: '' }, state: 'closed' });
    fork.comment('peer', bothAcks);
    expect((await runInJob({ event })).exitCode).toBe(0);
    expect([pull, fork, closed].map(verdicts)).toEqual([[red], [green], []]);
  });

  test('goes on past one that cannot be read, and ends as a failed job', async () => {
    const { fake, repo, pull, runInJob } = await startScene();
    const next = repo.openPull({ files: { b: '' }, body: pull.body });
    fake.failRequest(/issues\/1\/comments/, '404');
    const { exitCode, report } = await runInJob({ event: 'schedule' });
    expect([exitCode, report.unverified, verdicts(next)]).toEqual([3, [expect.stringMatching(/^#1: GET/)], [red]]);
  });

  test('passes over a branch without a checklist, unless none has one', async () => {
    const { repo, run } = await startScene();
    repo.commit({ [configPath]: null }, { branch: 'old' });
    repo.openPull({ files: { b: '' }, base: 'old' });
    expect(rulesOf(await run({ pull: '', all: true }))).toContain('no-checklist');
    repo.commit({ [configPath]: null });
    expect((await run({ pull: '', all: true })).report.error).toContain(`There is no ${configPath} on main.`);
  });
});
