import { describe, expect, test } from '@jest/globals';
import type { FakePull } from '@molecule/gates-testkit/fake/pull';
import { bothAcks, config, configPath, green, red, startScene, verdicts } from './scene';

const onlyTesting = 'failure: acked: 1/2 — missing: root-cause';
type Story = [name: string, act: (pull: FakePull) => unknown, verdict: string, says?: string];

async function expectStory([, act, verdict, says = '']: Story, options?: Parameters<typeof startScene>[0]) {
  const { pull, run } = await startScene(options);
  act(pull);
  const { output, exitCode } = await run();
  expect(verdicts(pull)).toEqual([verdict]);
  expect(output).toContain(says);
  expect(exitCode).toBe(verdict.startsWith('failure') ? 1 : 0);
}

test('the report gives each item, each slip and the verdict', async () => {
  const { fake, repo, pull, run } = await startScene({ body: 'Testing: done' });
  pull.comment('peer', '/sop-ack 1\n/sop-ack root caus is right');
  const { output } = await run();
  expect(output.replaceAll(fake.url, '')).toBe(`error[item-unacknowledged]: nobody has acknowledged "root-cause"
  fix: ask team managers or team leads to comment: /sop-ack root-cause

warning[unknown-item]: "/sop-ack root caus is right" by peer names no item; the nearest is "root-cause"
  see: /acme/app/pulls/1#issuecomment-2
  fix: post the command again in a new comment

note[item-unanswered]: the description does not answer "root-cause"
  fix: write the answer after "Root cause" in the pull request's description

testing     answered    acknowledged by peer
root-cause  unanswered  missing
#1 at ${pull.sha.slice(0, 10)}: failure (posted): acked: 1/2 — missing: root-cause — body-unfilled: 1

1 error, 1 warning, 1 note. Checked 2 items of #1 against 1 comment.`);
  expect(repo.statuses(pull.sha)).toMatchObject([{ target_url: `${fake.url}/acme/app/pulls/1` }]);
});

describe('who counts', () => {
  test.each<Story>([
    ['a peer', (pull) => pull.comment('peer', bothAcks), green],
    [
      'a listed user and a second team',
      (pull) => [pull.comment('Dana', bothAcks), pull.comment('lee', bothAcks)],
      green,
    ],
    ['not the author', (pull) => pull.comment('author', bothAcks), red, 'cannot acknowledge their own'],
    ['not another team', (pull) => pull.comment('tester', bothAcks), onlyTesting, 'only team managers or team leads'],
    ['a revoke', (pull) => pull.comment('peer', `${bothAcks}\n/sop-revoke 4`), onlyTesting, 'they revoked it'],
    ['an ack after a revoke', (pull) => [pull.comment('peer', '/sop-revoke 4'), pull.comment('peer', bothAcks)], green],
    ["not another's revoke", (pull) => [pull.comment('peer', bothAcks), pull.comment('lee', '/sop-revoke 4')], green],
    ['a review', (pull) => pull.review('peer', bothAcks), green],
    [
      'a revoke in a review',
      (pull) => [pull.comment('peer', bothAcks), pull.review('peer', '/sop-revoke 4')],
      onlyTesting,
    ],
    [
      'a comment after a review',
      (pull) => [pull.review('peer', '/sop-revoke 4'), pull.comment('peer', bothAcks)],
      green,
    ],
    ['not an edited review', (pull) => pull.editComment(pull.review('peer', 'No').event, bothAcks), red],
    [
      'not a review whose text was deleted, nor what came before it',
      (pull) => [pull.comment('peer', bothAcks), pull.deleteComment(pull.review('peer', '/sop-revoke 4').event)],
      red,
    ],
    ['not an edited comment', (pull) => pull.editComment(pull.comment('peer', 'No'), bothAcks), red, 'again in a new'],
    [
      'not an ack before an edited comment',
      (pull) => [pull.comment('peer', bothAcks), pull.editComment(pull.comment('peer', '/sop-revoke 4'), 'Hi')],
      red,
      'may have revoked it; post "/sop-ack root-cause" again',
    ],
    [
      'an ack after a comment that is edited later',
      (pull) => pull.editComment([pull.comment('peer', 'Hi'), pull.comment('peer', bothAcks)][0], 'Hello'),
      green,
    ],
    [
      "an ack before another's edited comment",
      (pull) => [pull.comment('peer', bothAcks), pull.editComment(pull.comment('lee', 'Hi'), 'Hello')],
      green,
    ],
    [
      'not an ack before a command that is too long to read',
      (pull) => [pull.comment('peer', bothAcks), pull.comment('peer', `/sop-revoke 4 ${'x'.repeat(300_000)}`)],
      red,
      'longer than the limit of 262144 characters',
    ],
    ['an ack before a push', (pull) => [pull.comment('peer', bothAcks), pull.push({ b: '' })], green],
  ])('%s', (...story) => expectStory(story));
});

describe('with reset_on_push', () => {
  const options = { config: `${config}reset_on_push: true` };
  const inOneSecond = (pull: FakePull) => (pull.repo.gitea.clock.step = 0);

  test.each<Story>([
    [
      'an older ack',
      (pull) => [inOneSecond(pull), pull.comment('peer', bothAcks), pull.push({ b: '' })],
      red,
      'last push',
    ],
    ['a newer ack', (pull) => [inOneSecond(pull), pull.push({ b: '' }), pull.comment('peer', bothAcks)], green],
  ])('%s in the same second', (...story) => expectStory(story, options));

  test('a push that the timeline lacks counts from the first verdict on it', async () => {
    const { pull, run } = await startScene(options);
    pull.comment('peer', bothAcks);
    pull.push({ b: '' });
    pull.timeline.pop();
    await run();
    pull.comment('peer', bothAcks);
    await run();
    expect(verdicts(pull)).toEqual([red, green]);
  });
});

describe('tiers', () => {
  const soft = 'success: [soft-fail tier:low] acked: 0/2 — missing: testing, root-cause';

  test.each<Story>([
    ["a peer's soft label", (pull) => pull.label('tier:low'), soft],
    ["the author's", (pull) => pull.label('tier:low', 'author'), red, 'the author added it'],
    [
      "a peer's that the author put back",
      (pull) => [pull.label('tier:low'), pull.unlabel('tier:low'), pull.label('tier:low', 'author')],
      red,
    ],
    ['one of unknown origin', (pull) => [pull.label('tier:low'), pull.timeline.pop()], red, 'nothing shows who'],
    ['a hard one beside it', (pull) => [pull.label('tier:low'), pull.label('tier:high', 'author')], red],
    ['nothing missing', (pull) => [pull.label('tier:low'), pull.comment('peer', bothAcks)], green],
  ])('%s', (...story) => expectStory(story));

  test('a soft default', () =>
    expectStory(['', () => {}, soft.replace(' tier:low', '')], { config: `${config}default_mode: soft` }));

  test('soft-state: pending', async () => {
    const { pull, run } = await startScene();
    pull.label('tier:low');
    expect((await run({ 'soft-state': 'pending' })).exitCode).toBe(0);
    expect(verdicts(pull)).toEqual([soft.replace('success', 'pending')]);
  });
});

test.each([
  [false, 'success'],
  [true, 'failure'],
])('with require_answers: %s an unanswered item gives %s', (required, state) =>
  expectStory(['', (pull) => pull.comment('peer', bothAcks), `${state}: acked: 2/2 — body-unfilled: 2`], {
    body: '',
    config: `${config}require_answers: ${required}`,
  }),
);

test('a description past the limit answers nothing, and the report names the limit', () =>
  expectStory(['', () => {}, `${red} — body-unfilled: 2`, 'the description is longer than the limit of'], {
    body: `Testing: ${'x'.repeat(300_000)}`,
  }));

test('the pull request cannot loosen its own checklist', () =>
  expectStory(['', (pull) => pull.push({ [configPath]: `${config}default_mode: soft` }), red]));

test.each([
  [1, 'acked: 0/5 — missing: a, b, c, +2 — body-unfilled: 5'],
  [40, `acked: 0/5 — missing: ${'a'.repeat(40)}, ${'b'.repeat(40)}, +3 — body-unfilled: 5`],
  [100, `acked: 0/5 — missing: ${'a'.repeat(94)}…, +4 — body-unfilled: 5`],
])('slugs of %i characters fit the description', (length, description) => {
  const items = [...'abcde'].map((letter) => ({ slug: letter.repeat(length), required_users: ['dana'] }));
  expect(description.length).toBeLessThanOrEqual(140);
  return expectStory(['', () => {}, `failure: ${description}`], { body: '', config: JSON.stringify({ items }) });
});

describe.each(['1.22.6', '1.27.0'])('teams on %s', (version) => {
  test.each([
    ['the job', 'managers, leads'],
    ['tester', 'managers, leads'],
    ['peer', 'leads'],
  ])('the token of %s cannot tell, so the verdict is an error', async (owner, teams) => {
    const { fake, repo, pull, run } = await startScene({ version });
    pull.comment('dana', '/sop-ack 1');
    pull.comment('lee', '/sop-ack 4');
    const { exitCode, output } = await run({ token: owner === 'the job' ? repo.jobToken() : fake.token(owner) });
    expect(verdicts(pull)).toEqual([
      `error: acked: 1/2 — cannot read team: ${teams} — needs a member's or an owner's token with read:organization`,
    ]);
    expect([exitCode, output]).toEqual([3, expect.stringContaining('The members of the team "leads" cannot be read')]);
  });

  test.each<Story>([
    [
      'another item is missing',
      (pull) => pull.comment('lee', '/sop-ack 4'),
      `${red} — no such team: unseen`,
      'warning[team-unknown]',
    ],
    [
      'a team that can be read settles it',
      (pull) => [pull.comment('lee', bothAcks), pull.comment('peer', bothAcks)],
      green,
    ],
    [
      'the tier is soft',
      (pull) => [pull.label('tier:low'), pull.comment('dana', '/sop-ack 1'), pull.comment('lee', '/sop-ack 4')],
      'success: [soft-fail tier:low] acked: 1/2 — missing: root-cause — no such team: unseen',
    ],
  ])('an unreadable team is no error where %s', (...story) =>
    expectStory(story, { version, config: config.replace('leads', 'unseen') }),
  );

  test('each team is read once, through every page', async () => {
    const { fake, pull, run } = await startScene({
      version,
      pageSize: 2,
      config: config.replace('[qa]', '[QA, leads]'),
    });
    for (const user of ['eve', 'tester', 'lee']) pull.comment(user, bothAcks);
    await run();
    const lookUps = fake.requests.map(({ path }) => path).filter((path) => path.includes('teams'));
    expect(lookUps).toEqual([...new Set(lookUps)]);
    expect(verdicts(pull)).toEqual([green]);
  });
});

test('2,000 comments take no more requests than one', async () => {
  const requestsFor = async (count: number) => {
    const { fake, pull, run } = await startScene();
    for (let index = 1; index < count; index++) pull.comment(`user${index % 50}`, `Hm.\n/sop-ack ${index % 5}`);
    pull.comment('peer', bothAcks);
    await run();
    expect(verdicts(pull)).toEqual([green]);
    return fake.requests.length;
  };
  expect(await requestsFor(2000)).toBe(await requestsFor(1));
});

test('a review is found beyond empty pages of the timeline', async () => {
  const { fake, pull, run } = await startScene({ version: '1.27.0', pageSize: 1 });
  pull.review('peer', bothAcks);
  fake.route('GET', '/repos/{owner}/{repo}/issues/{number}/timeline', ({ query }) => {
    const page = Number(query.get('page'));
    if (page > 1 && page < 10) return { body: null };
    if (page >= 10) query.set('page', String(page - 8));
  });
  await run();
  expect(verdicts(pull)).toEqual([green]);
});
