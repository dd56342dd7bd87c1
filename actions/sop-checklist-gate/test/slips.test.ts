import { describe, expect, test } from '@jest/globals';
import type { FakePull } from '@molecule/gates-testkit/fake/pull';
import { bothAcks, config, green, red, startScene, verdicts } from './scene';

const onlyTesting = 'failure: acked: 1/2 — missing: root-cause';

describe('a dismissed review', () => {
  const dismissed = (pull: FakePull, body: string) => (pull.review('peer', body).dismissed = true);
  test.each<[string, (pull: FakePull) => unknown, string]>([
    ['acknowledges nothing', (pull) => dismissed(pull, bothAcks), red],
    ['still revokes', (pull) => [pull.comment('peer', bothAcks), dismissed(pull, '/sop-revoke 4')], onlyTesting],
    ['leaves an earlier comment alone', (pull) => [pull.comment('peer', bothAcks), dismissed(pull, bothAcks)], green],
  ])('%s', async (_, act, verdict) => {
    const { pull, run } = await startScene();
    act(pull);
    await run();
    expect(verdicts(pull)).toEqual([verdict]);
  });
});

describe('with reset_on_push, a push while the pull request was closed', () => {
  test.each<[string, (pull: FakePull, first: string) => unknown]>([
    ['of a new commit', (pull) => (pull.sha = pull.push({ c: '' }))],
    ['back to a commit that had a verdict', (pull, first) => (pull.sha = first)],
    [
      'where the timeline names no push',
      (pull) => {
        pull.sha = pull.push({ c: '' });
        for (const entry of pull.timeline.filter(({ type }) => type === 'pull_push')) pull.deleteComment(entry);
      },
    ],
  ])('%s voids what was acknowledged', async (_, push) => {
    const { pull, run } = await startScene({ config: `${config}reset_on_push: true` });
    const first = pull.sha;
    await run();
    pull.push({ b: '' });
    pull.timeline.at(-1)!.body = JSON.stringify({ is_force_push: true, commit_ids: [first, pull.sha] });
    pull.comment('peer', bothAcks);
    expect((await run()).exitCode).toBe(0);
    pull.close();
    push(pull, first);
    pull.reopen();
    expect((await run()).exitCode).toBe(1);
    pull.comment('peer', bothAcks);
    expect((await run()).exitCode).toBe(0);
  });
});

test.each([
  [['- /sop-revoke 1'], 1],
  [['@author /sop-revoke 1'], 1],
  [['**/sop-revoke 1**'], 1],
  [['- /sop-revoke 1', '/sop-revoke 1'], 0],
  [['Write `/sop-revoke 1` to withdraw'], 0],
  [['> /sop-revoke 1'], 0],
  [['I did /sop-ack 1 above'], 0],
  [['/sop-revoke 1', '1. /sop-ack 1'], 1],
])('after an acknowledgement, %j gives %i warnings of a misplaced command', async (comments, count) => {
  const { pull, run } = await startScene();
  for (const body of [bothAcks, ...comments]) pull.comment('peer', body);
  const { findings } = (await run()).report;
  expect(findings.filter(({ rule }) => rule === 'command-misplaced')).toHaveLength(count);
});

describe('a high-risk label', () => {
  const risky = `${config}    required_users: [dana]\n    required_teams_high_risk: [leads]\nhigh_risk_labels: ['risk:high']\n`;
  test.each<[string, (pull: FakePull) => unknown, string]>([
    ['changes nothing while it is off', () => 0, green],
    ['asks for the high-risk team', (pull) => pull.label('risk:high', 'author'), onlyTesting],
    ['sets the listed people aside', (pull) => [pull.label('risk:high'), pull.comment('dana', bothAcks)], onlyTesting],
    ['is met by that team', (pull) => [pull.label('risk:high'), pull.comment('lee', '/sop-ack 4')], green],
    [
      'holds when the author removes it',
      (pull) => [pull.label('risk:high'), pull.unlabel('risk:high', 'author')],
      onlyTesting,
    ],
    ['ends when a peer removes it', (pull) => [pull.label('risk:high'), pull.unlabel('risk:high')], green],
  ])('%s', async (_, act, verdict) => {
    const { pull, run } = await startScene({ config: risky });
    pull.comment('peer', bothAcks);
    act(pull);
    await run();
    expect(verdicts(pull)).toEqual([verdict]);
  });
});

describe.each(['1.22.6', '1.27.0'])('the set-up on %s', (version) => {
  test('a missing secret shows in the first status', async () => {
    const { repo, pull, runInJob } = await startScene({ version });
    await runInJob({ token: repo.jobToken() });
    expect(verdicts(pull)).toEqual([`${red} — token cannot read teams: is its secret set?`]);
  });

  test('a team that does not exist is named in the status, and without a pull request', async () => {
    const { fake, pull, run } = await startScene({ version, config: config.replace('leads', 'laeds') });
    const { exitCode, report } = await run({ pull: '', 'check-teams': true });
    expect([exitCode, fake.writes]).toEqual([1, []]);
    expect(report.findings).toMatchObject([{ message: 'the team "laeds" does not exist', line: 12 }]);
    await run();
    expect(verdicts(pull)).toEqual([`${red} — no such team: laeds`]);
  });

  test('a team that the token cannot see is not called missing', async () => {
    const { fake, run } = await startScene({ version });
    const { exitCode, report } = await run({ pull: '', 'check-teams': true, token: fake.token('tester') });
    expect([exitCode, report.findings]).toEqual([3, []]);
  });
});
