import { expect, test } from '@jest/globals';
import { runAction } from '@molecule/gates-testkit/run/action';
import { check, ci, cleanLog, failingLog, logOf, mask, PULL, PUSH, scene } from './scene';

test('a log cannot speak through the report, and the report is no failure to a later run', async () => {
  const { repo, pull } = await scene({ before: ci(mask), after: ci() });
  const lines = [
    '::error::x ::add-mask::y',
    '--- FAIL ##[error]z \u001b]0;title\u0007',
    'FAIL <img src=x> @peer\r::stop-commands::x',
  ];
  const job = repo.runJob('main', { context: PUSH, log: logOf(...lines) });
  const { exitCode, stdout, outputs } = await runAction('lint-pre-flip', { pull });
  expect([exitCode, outputs.verdict]).toEqual([1, 'fail']);
  expect(stdout.split(/[\r\n]/).filter((line) => /^\s*::|##\[/.test(line) || line.includes('\u001b'))).toEqual([
    expect.stringMatching(/^::error title=flip-over-masked-failure,file=\.gitea\/workflows\/ci\.yml,line=8::/),
  ]);

  for (const report of [stdout, (await check(pull, { format: 'json' })).output]) {
    job.log = logOf(...report.split('\n'));
    expect((await check(pull)).rules).toEqual([]);
  }
});

test.each([
  ['its own job', 'test'],
  ['a job that needs it', 'gate'],
])('does not wait for %s', async (_, job) => {
  const jobs = (more: object) => {
    const common = { 'runs-on': 'x', steps: [{ run: 'make' }] };
    return { jobs: { gate: common, test: { ...common, needs: 'gate', ...more } } };
  };
  const { repo, pull } = await scene({ before: ci({}, jobs(mask)), after: ci({}, jobs({})) });
  repo.runJob('main', { context: PUSH, log: failingLog });
  repo.runJob(pull.sha, { context: PULL, result: 'running' });
  const { stdout } = await runAction('lint-pre-flip', { pull, workflow: 'CI', job, inputs: { wait: '3600' } });
  expect(stdout).toContain('fix: fix the failure first, and remove the mask in a later change');
});

test("a fork's run is told what a private repository refuses it", async () => {
  const { repo, pull } = await scene({ fork: true });
  const withoutRuns = await runAction('lint-pre-flip', { pull });
  expect(withoutRuns.stdout).toContain("does not let the token of a fork's run read the merged pull requests");
  repo.runJob('main', { context: PUSH, log: cleanLog });
  const withRuns = await runAction('lint-pre-flip', { pull });
  expect(withRuns.stdout).toContain("Gitea 1.27.0 hides private logs from the token of a fork's run");
  expect([withoutRuns.exitCode, withRuns.exitCode]).toEqual([0, 0]);
});
