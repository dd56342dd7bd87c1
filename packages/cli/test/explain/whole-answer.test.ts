import { describe, expect, test } from '@jest/globals';
import { resolveProfile } from '@molecule/gates-core/profile';
import { protectedAmong } from '@molecule/gates-core/protection';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { TEST } from '@molecule/gates-testkit/sample-workflow';
import { tempRepo } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../../src/explain/gate';
import { explain, scene } from './scene';

async function green(options) {
  const staged = await scene(options);
  staged.repo.runJob(staged.pull.sha, { context: TEST });
  return staged;
}
const answerOf = ({ report }) => [report.details.merge.state, report.details.merge.answer];
const on = (setting) => ({ rule: { settings: { [setting]: true } } });
const moveMain = ({ repo }) => repo.commit({ 'other.txt': 'other' });
const review = (state, changes) => (staged) => Object.assign(staged.pull.review('peer', '', state), changes);

test('a green pull request can merge', async () => {
  expect(answerOf(await explain(await green()))).toEqual(['ready', '#1 can merge']);
});

test.each([
  ['has 0 of the 1 approval that it needs', { rule: { approvals: 1 } }],
  ['has 1 of the 2 approvals that it needs', { rule: { approvals: 2 } }, review('APPROVED')],
  ['has 0 of the 1 approval that it needs', { rule: { approvals: 1 } }, review('APPROVED', { dismissed: true })],
  ['has 0 of the 1 approval that it needs', { rule: { approvals: 1 } }, review('APPROVED', { official: false })],
  ['has changes requested by "peer"', on('block_on_rejected_reviews'), review('REQUEST_CHANGES')],
  ['waits for a review by "peer"', on('block_on_official_review_requests'), review('REQUEST_REVIEW')],
  ['is behind main', on('block_on_outdated_branch'), moveMain],
  ['is a draft', { title: 'WIP: more' }],
  ['has a conflict with main', {}, (staged) => (staged.pull.hasConflict = !!moveMain(staged))],
  ['changes the protected file "README.md"', { rule: { settings: { protected_file_patterns: 'x; *.MD' } } }],
  ['depends on acme/app#2, still open', {}, ({ repo, pull }) => pull.dependencies.push(repo.openIssue())],
  ['is closed', {}, ({ pull }) => pull.close()],
])('%#: it %s, and the state and the exit code stay those of the checks', async (words, options, then = () => {}) => {
  const staged = await green(options);
  then(staged);
  const run = await explain(staged);
  expect(answerOf(run)).toEqual(['blocked', `#1 cannot merge: it ${words}`]);
  expect([run.exitCode, run.report.details.state]).toEqual([0, 'passing']);
  expect(run.output).not.toContain('No errors');
});

test('what the rule does not block is no obstacle, and is a maybe for a token that cannot read the rule', async () => {
  const staged = await green();
  review('REQUEST_CHANGES')(staged);
  moveMain(staged);
  staged.pull.dependencies.push(staged.repo.openIssue({ state: 'closed' }));
  expect(answerOf(await explain(staged))[0]).toBe('ready');
  expect(answerOf(await explain(staged, 'peer'))).toEqual([
    'maybe-blocked',
    '#1 may be blocked: it has changes requested by "peer"; it is behind main',
  ]);
});

test('an old approval counts unless the rule ignores it', async () => {
  const states = [];
  for (const ignore_stale_approvals of [false, true]) {
    const staged = await scene({ rule: { approvals: 1, settings: { ignore_stale_approvals } } });
    review('APPROVED')(staged);
    staged.repo.runJob(staged.pull.push({ 'more.txt': 'more' }), { context: TEST });
    for (const user of ['root', 'peer']) states.push(answerOf(await explain(staged, user))[0]);
  }
  expect(states).toEqual(['ready', 'maybe-blocked', 'blocked', 'maybe-blocked']);
});

test('says what a narrow token could not see', async () => {
  const staged = await green();
  const run = await explain(staged, 'peer', { GITEA_TOKEN: staged.fake.token('peer', ['read:repository']) });
  expect(run.report.details.merge).toMatchObject({
    state: 'ready-as-far-as-seen',
    unseen: [{ what: 'protected files and required signatures' }, { what: 'dependencies' }],
  });
});

test('from 1.27 it never says "can merge" without the scoped workflows, and names a red one', async () => {
  const staged = await green({ version: '1.27.0' });
  expect(answerOf(await explain(staged))).toEqual([
    'ready-as-far-as-seen',
    '#1 can merge, unless something that we could not see stops it (required scoped workflows)',
  ]);
  staged.repo.runJob(staged.pull.sha, { context: 'acme/policy: Scan / scan (pull_request)', result: 'failure' });
  const run = await explain(staged);
  expect([answerOf(run)[0], run.report.findings.map(({ rule }) => rule)]).toEqual([
    'maybe-blocked',
    ['scoped-check-open'],
  ]);
});

test.each(['1.22.6', '1.27.0'])('on %s a `*` in a protected file pattern stops at a dot', (version) => {
  const paths = ['a.md', 'a.b.md', 'docs/A.md', 'LICENSE'];
  const matching = (patterns) => protectedAmong(paths, patterns, resolveProfile(version).profile);
  expect(['*.md', '**.md', '*', 'docs/**;['].map(matching)).toEqual([
    ['a.md'],
    paths.slice(0, 3),
    ['LICENSE'],
    ['docs/A.md'],
  ]);
});

describe('which pull request', () => {
  test('a URL names the server and the repository, and a token stays with the server that it was given for', async () => {
    const [{ fake }, elsewhere] = [await green(), await green()];
    const flags = { which: `${fake.url}/acme/app/pulls/1/files#diff` };
    const { report } = await runGate(gate, { flags, env: { GITEA_TOKEN: fake.token('root') } });
    expect([report.details.merge.state, report.giteaVersion]).toEqual(['ready', '1.26.3']);

    fake.requests.length = 0;
    expect((await runGate(gate, { flags, env: elsewhere.repo.env() })).exitCode).toBe(3);
    expect([...new Set(fake.requests.map(({ headers }) => headers.authorization))]).toEqual([undefined]);
    expect((await runGate(gate, { flags: { which: `${fake.url}/acme/app/issues/1` } })).exitCode).toBe(2);
  });

  test("without one, it is that of the checkout's branch, and not a fork's of the same name", async () => {
    const { repo } = await green({ head: 'mine', fork: true });
    const git = tempRepo({ 'README.md': 'hello\n' });
    git.commit({ 'a.txt': 'a' }, { branch: 'mine' });
    git.checkout('mine');
    const run = () => runGate(gate, { dir: git.dir, env: repo.env() });
    expect((await run()).output).toContain('acme/app has no open pull request for the branch "mine"');
    repo.openPull({ head: 'mine', files: { 'b.txt': 'b' } });
    expect((await run()).report.details.pull).toBe(2);
    repo.openPull({ head: 'mine', base: 'other' });
    expect((await run()).output).toContain('#3 into other and #2 into main');
  });
});
