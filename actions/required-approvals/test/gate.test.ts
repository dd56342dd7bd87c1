import { describe, expect, test } from '@jest/globals';
import { runAction } from '@molecule/gates-testkit/run/action';
import { runGateInJob } from '@molecule/gates-testkit/run/gate-in-job';
import { gate } from '../src/gate';
import { approve, authRule, configOf, configPath, green, startScene, verdicts, waiting } from './scene';

test('the bundle posts each verdict once, and succeeds', async () => {
  const { fake, pull } = await startScene({ config: configOf('name: all, needs: [{ users: [sam] }]') });
  const opened = await runAction('required-approvals', { pull, event: 'pull_request_target' });
  approve(pull, 'sam');
  pull.comment('sam', 'Approved.');
  const commented = await runAction('required-approvals', { pull, event: 'issue_comment' });
  await runGateInJob(gate, pull.repo, { event: 'schedule' });
  expect([opened, commented].map(({ exitCode, outputs }) => `${exitCode} ${outputs.verdict}`)).toEqual([
    '0 fail',
    '0 pass',
  ]);
  expect([verdicts(pull), fake.writes.length]).toEqual([['failure: needs: sam', green], 2]);
});

test('a sweep judges forks too, and passes over a branch without rules', async () => {
  const { repo, pull, run } = await startScene();
  const fork = repo.openPull({ files: { 'auth/b': '' }, fork: true });
  approve(fork, 'sam');
  repo.commit({ [configPath]: null }, { branch: 'old' });
  const old = repo.openPull({ files: { c: '' }, base: 'old' });
  const { report } = await run({ pull: '', all: true });
  expect([pull, fork, old].map(verdicts)).toEqual([[waiting], [green], []]);
  expect(report.findings.map(({ rule }) => rule)).toEqual(['approval-missing', 'no-approval-rules']);
});

test('a dry run writes nothing', async () => {
  const { fake, run } = await startScene();
  const { exitCode, report } = await run({ 'dry-run': true });
  expect([exitCode, report.verdict, fake.writes]).toEqual([0, 'fail', []]);
});

test('of two runs at once, the older corrects itself when it writes last', async () => {
  const { fake, pull, run } = await startScene();
  const [review] = approve(pull, 'sam');
  fake.route('POST', '/repos/{owner}/{repo}/statuses/{sha}', async () => {
    if (review.dismissed) return;
    review.dismissed = true;
    await run();
  });
  expect((await run()).exitCode).toBe(1);
  expect(verdicts(pull)).toEqual([waiting, green, waiting]);
});

describe('a faulty config is exit 2, with its line', () => {
  test.each([
    [configOf(authRule, authRule), ':4: two rules have the name "auth"'],
    [configOf('name: a, needs: []'), ':3: "needs": the list is empty'],
    [configOf('name: a, needs: [{ count: 1 }]'), ':3: a group of the rule "a" names nobody'],
    [
      configOf('name: a, needs: [{ users: [x, X], count: 2 }]'),
      ':3: a group of the rule "a" needs 2 approvals from 1 person',
    ],
    [configOf('name: a, needs: [{ users: [x], count: 0 }]'), ':3: "count": write a whole number'],
    [configOf(authRule.replace('paths', 'path')), ':3: unknown key "path". Did you mean "paths"?'],
    [configOf(authRule.replace("'auth/**'", '')), ':3: "paths": the list is empty'],
    [configOf(authRule.replace('**', '{a')), ':3: "auth/{a" is not a valid glob'],
    [configOf(`${authRule}, stale: never`), ':3: "stale": write diff, commit or allow'],
    ['version: 1\n', 'There are no rules on the target branch main'],
  ])('%#', async (config, message) => {
    const { fake, run } = await startScene({ config });
    const { exitCode, report } = await run();
    expect([exitCode, report.error, fake.writes]).toEqual([2, expect.stringContaining(message), []]);
  });
});
