import { describe, expect, test } from '@jest/globals';
import type { FakePull } from '@molecule/gates-testkit/fake/pull';
import { reviewView } from '@molecule/gates-testkit/fake/views/issues';
import {
  approve,
  authRule,
  configOf,
  configPath,
  green,
  noRule,
  startScene,
  verdicts,
  waiting,
  type SceneOptions,
} from './scene';

type Story = [name: string, act: (pull: FakePull) => unknown, verdict: string, says?: string];

async function expectStory([, act, verdict, says = '']: Story, options?: SceneOptions) {
  const { pull, run } = await startScene(options);
  act(pull);
  const { output, exitCode } = await run();
  expect(verdicts(pull)).toEqual([verdict]);
  expect(output).toContain(says);
  expect(exitCode).toBe(verdict.startsWith('failure') ? 1 : 0);
}

const refuse = (pull: FakePull, user: string) => pull.review(user, 'No', 'REQUEST_CHANGES');

describe('who counts', () => {
  test.each<Story>([
    ['nobody yet', () => 0, waiting, 'the rule "auth" needs 1 approval from team security'],
    ['a member', (pull) => approve(pull, 'sam'), green],
    ['not another team', (pull) => approve(pull, 'lee'), waiting],
    ['not the author', (pull) => approve(pull, 'author'), waiting, 'the author cannot approve'],
    ['not a dismissed one', (pull) => (approve(pull, 'sam', 'sam')[1].dismissed = true), waiting, 'dismissed'],
    ['not an unofficial one', (pull) => (approve(pull, 'sam')[0].official = false), waiting, 'official'],
    ['an approval before a remark', (pull) => [approve(pull, 'sam'), pull.review('sam', 'Hm', 'COMMENT')], green],
    ['an approval after a refusal', (pull) => [refuse(pull, 'sam'), approve(pull, 'sam')], green],
    [
      'a refusal after an approval',
      (pull) => [approve(pull, 'sam'), refuse(pull, 'sam')],
      'failure: changes requested by: sam — needs: team security',
    ],
    [
      'an old refusal by anyone',
      (pull) => [refuse(pull, 'lee'), pull.push({ b: '' }), approve(pull, 'sam')],
      'failure: changes requested by: lee',
    ],
    ['not an unofficial refusal', (pull) => [approve(pull, 'sam'), (refuse(pull, 'eve').official = false)], green],
    ['not a dismissed refusal', (pull) => [approve(pull, 'sam'), (refuse(pull, 'lee').dismissed = true)], green],
  ])('%s', (...story) => expectStory(story));

  test.each([
    ['', 'bo', 'failure: needs: team leads or dana'],
    ['', 'bo bo', 'failure: needs: team leads or dana'],
    ['', 'bo Dana', 'success: approved by: bo, Dana'],
    ['distinct-people: true,', 'bo lee', 'failure: needs: team leads or dana'],
    ['distinct-people: true,', 'bo sam lee', 'success: approved by: sam, bo, lee'],
    ['distinct-people: true,', 'eve', 'failure: needs: team security, 2 of team leads or dana'],
  ])('two groups, %s approved by %s', (key, users, verdict) => {
    const config = configOf(
      `name: all, ${key} needs: [{ teams: [security] }, { teams: [leads], users: [dana], count: 2 }]`,
    );
    return expectStory(['', (pull) => approve(pull, ...users.split(' ')), verdict], { config });
  });
});

describe('which rules apply', () => {
  test.each([
    ['another file', { 'README.md': '' }, noRule],
    ['a file that is renamed away', { 'auth/old.js': null, 'lib/old.js': 'old' }, waiting],
    ['a change of the rules themselves', { [configPath]: '', 'auth/a': '' }, waiting],
    ['a file on the last page', { a: 'a', a1: 'b', a2: 'c', a3: 'd', 'auth/z': '' }, waiting],
  ])('%s', (_, files, verdict) => expectStory(['', () => 0, verdict], { files, pageSize: 2 }));

  test.each([
    ["['*.js']", waiting],
    ["['/*.js']", noRule],
    ["[auth, '!auth/login.js']", noRule],
    ["['!docs/']", waiting],
  ])('paths: %s', (paths, verdict) =>
    expectStory(['', () => 0, verdict], { config: configOf(authRule.replace("['auth/**']", paths)) }),
  );

  test('a file past those that are listed', async () => {
    const files = Object.fromEntries(Array.from({ length: 510 }, (_, index) => [`a/${index}`, '']));
    await expectStory(['', () => 0, waiting], { files: { ...files, 'auth/z': '' } });
  });

  const config = configOf('name: risk, labels: [risk], unless-labels: [trivial], needs: [{ teams: [security] }]');
  test.each<Story>([
    ['no label', () => 0, noRule],
    ["the author's label", (pull) => pull.label('Risk', 'author'), waiting],
    [
      'a label that the author took back',
      (pull) => [pull.label('risk', 'author'), pull.unlabel('risk', 'author')],
      noRule,
    ],
    ["a peer's label that the author removed", (pull) => [pull.label('risk'), pull.unlabel('risk', 'author')], waiting],
    ['a label that a peer removed', (pull) => [pull.label('risk'), pull.unlabel('risk')], noRule],
    ["a peer's relaxing label", (pull) => [pull.label('risk'), pull.label('trivial')], noRule],
    [
      "the author's relaxing label",
      (pull) => [pull.label('risk'), pull.label('trivial', 'author')],
      waiting,
      'relaxing-label-ignored',
    ],
  ])('%s', (...story) => expectStory(story, { config }));
});

describe('an approval of an earlier commit', () => {
  const files = { 'auth/login.js': 'new', 'auth/guard.js': 'guard' };
  test.each([
    ['diff', {}, false, green],
    ['diff', { 'auth/login.js': 'other' }, true, waiting],
    ['diff', { 'auth/guard.js': null }, false, waiting],
    ['commit', {}, false, waiting],
    ['allow', { 'auth/login.js': 'other' }, true, green],
  ])('under %s, after a push of %j that the server calls stale: %s', async (stale, pushed, isMarked, verdict) => {
    const { fake, pull, run } = await startScene({ files, config: `${configOf(authRule)}  stale: ${stale}\n` });
    const [review] = approve(pull, 'sam');
    pull.push(pushed);
    fake.route('GET', '/repos/{owner}/{repo}/pulls/1/reviews', () => ({
      headers: { 'X-Total-Count': '1' },
      body: [{ ...reviewView(pull, review), stale: isMarked }],
    }));
    await run();
    expect(verdicts(pull)).toEqual([verdict]);
  });
});

test('a page of reviews that is empty, because it holds only drafts, is not the end', async () => {
  const { fake, pull, run } = await startScene();
  const pages = [approve(pull, 'sam'), [], [], [refuse(pull, 'lee')]];
  fake.route('GET', '/repos/{owner}/{repo}/pulls/1/reviews', ({ query }) => ({
    headers: { 'X-Total-Count': '4' },
    body: (pages[Number(query.get('page')) - 1] ?? []).map((review) => reviewView(pull, review)),
  }));
  await run();
  expect(verdicts(pull)).toEqual(['failure: changes requested by: lee']);
});

describe.each(['1.22.6', '1.27.0'])('teams on %s', (version) => {
  test.each(['the job', 'lee'])('the token of %s cannot tell, so the verdict is an error', async (owner) => {
    const { fake, repo, pull, run } = await startScene({ version });
    approve(pull, 'sam');
    const { exitCode, report } = await run({ token: owner === 'lee' ? fake.token(owner) : repo.jobToken() });
    expect([exitCode, report.findings]).toEqual([3, []]);
    expect(verdicts(pull)).toEqual([expect.stringMatching(/^error: not checked — cannot read team: security/)]);
  });

  test('a missing secret shows before anyone has approved', async () => {
    const { repo, pull, run } = await startScene({ version });
    await run({ token: repo.jobToken() });
    expect(verdicts(pull)).toEqual([`${waiting} — token cannot read teams: is its secret set?`]);
  });

  test("a listed user needs no team, so the job's token is enough", async () => {
    const config = configOf(authRule.replace('[security]', '[security], users: [dana]'));
    const { repo, pull, run } = await startScene({ version, config });
    approve(pull, 'dana');
    expect((await run({ token: repo.jobToken() })).exitCode).toBe(0);
  });

  test('--check-teams names a team that does not exist', async () => {
    const { run } = await startScene({ version, config: configOf(authRule.replace('security', 'securty')) });
    const { exitCode, report } = await run({ pull: '', 'check-teams': true });
    expect([exitCode, report.findings]).toMatchObject([
      1,
      [{ rule: 'team-unknown', line: 3, explanation: expect.stringContaining('"security"') }],
    ]);
  });
});
