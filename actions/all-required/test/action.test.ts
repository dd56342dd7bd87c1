import { expect, test } from '@jest/globals';
import { runAction } from '@molecule/gates-testkit/run/action';
import { CI, needsOf, openPull, postRun, workflow } from './scene';

test.each([
  ['1.22.6', 'failure', 1, 'fail'],
  ['1.27.0', 'success', 0, 'pass'],
])('the bundle on %s, after a first leg with the result %s', async (version, result, exitCode, verdict) => {
  const pull = await openPull(version, { [CI]: workflow({ test: '{strategy: {matrix: {n: [1, 2]}}}', docs: '{}' }) });
  postRun(pull.repo, pull.sha, { 'CI / test (1) (pull_request)': result, 'CI / test (2) (pull_request)': 'success' });
  const inputs = { needs: needsOf({ test: 'success', docs: 'skipped' }), 'allow-skipped': 'docs\n' };
  const ending = await runAction('all-required', { pull, inputs, workflow: 'CI', job: 'all' });
  expect(ending).toMatchObject({ exitCode, outputs: { verdict } });
});

test("a job's key stays text, and its outputs stay out of the log", async () => {
  const pull = await openPull('1.24.7', { [CI]: workflow({}) });
  const needs = JSON.stringify({ 'a\n::add-mask::x\u001b[2J': { result: 'failure', outputs: { key: 'hush' } } });
  const { stdout, exitCode } = await runAction('all-required', { pull, inputs: { needs }, workflow: 'CI', job: 'all' });
  expect(exitCode).toBe(1);
  expect(stdout).not.toMatch(/^::add-mask::|hush/m);
  expect(stdout).not.toContain('\u001b');
});
