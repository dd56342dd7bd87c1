import { describe, expect, test } from '@jest/globals';
import { scene } from './scene';

/** A red head, and a merge over a missing check. */
async function troubled(version?: string) {
  const made = await scene(version);
  made.repo.protect('main', ['CI / test (pull_request)']);
  made.repo.openPull({ files: { a: 'a' } }).merge({ by: 'root' });
  made.push('failure');
  return made;
}
const rulesOf = ({ report }) => report.findings.map(({ rule }) => rule);
/** The body as the first release wrote it. */
const withoutHashes = (body) =>
  body
    .replace(/\n\n<!-- molecule-gates:v1 own-lines .*/, '')
    .replace(/updates this issue when .*/, 'rewrites this issue on a change, and closes it on recovery.');

describe.each([
  ['with hashes', (body) => body, 0],
  // One edit brings its last sentence up to date.
  ['without hashes', withoutHashes, 1],
])('in an issue %s', (_, stored, edits) => {
  test("a person's title and notes are kept", async () => {
    const { fake, push, watch, issues } = await scene();
    push('failure');
    await watch();
    const [issue] = issues();
    const edited = stored(issue.body).replace('Fix the cause', 'Between\n\n$&');
    issue.title = 'main is red: the disk is full';
    issue.body = `Above\n${edited}\nBelow\n\n- [ ] clean up`.replaceAll('\n', '\r\n');
    await watch();
    await watch();
    expect(fake.writes).toHaveLength(1 + edits);

    push('failure');
    await watch();
    const head = push('failure');
    await watch();
    expect(issue.body.match(/is red at \[\w+/g)).toEqual([`is red at [${head.slice(0, 10)}`]);
    expect(issue.body.match(/^\|/gm)).toHaveLength(3);
    expect(issue.body).toMatch(/^Above\n\n<!--[^]*-->\n\nBetween\n\nBelow\n\n- \[ \] clean up$/);
    push('success');
    await watch();
    expect(issues()).toMatchObject([{ title: 'main is red: the disk is full', state: 'closed' }]);
  });
});

test('a note above the marker does not get a merge reported again', async () => {
  const { watch, issues } = await troubled();
  await watch();
  issues()[1].body = `Agreed with the team.\n\n${issues()[1].body}`;
  await watch();
  expect(issues()).toHaveLength(2);
});

test('two runs at once leave one issue for the branch, and one for the merge', async () => {
  const { fake, watch, issues } = await troubled();
  // Each run's new issue is held back until the other run sends its own.
  let release;
  fake.route('POST', '/repos/{owner}/{repo}/issues', async () => {
    if (release) release = void release();
    else await new Promise((resolve) => (release = resolve));
  });
  const runs = await Promise.all([watch(), watch()]);
  expect(runs.map(({ exitCode }) => exitCode)).toEqual([0, 0]);
  expect(issues().map(({ title, state, body }) => [title, state, body.includes('<!--')])).toEqual([
    ['main is red', 'open', true],
    ['Duplicate of #2', 'closed', false],
    ['Pull request #1 was merged over its checks', 'open', true],
    ['Duplicate of #4', 'closed', false],
  ]);
});

test.each([
  ['open', ['open', 'closed']],
  ['closed', ['closed', 'open']],
])('of two issues for one merge, the first of them %s, one stays open', async (state, states) => {
  const { repo, watch, issues } = await troubled();
  const report = { author: 'gitea-actions', body: '<!-- molecule-gates:v1 merged-over-checks 1 -->' };
  for (const given of [state, 'open']) repo.openIssue({ ...report, state: given });
  await watch();
  expect(
    issues()
      .slice(0, 2)
      .map((issue) => issue.state),
  ).toEqual(states);
});

test.each([
  ['none', '1.24.7'],
  ['external', '1.24.7'],
  ['none', '1.26.3'],
])('with the tracker %s on %s, red is named and green passes', async (tracker, version) => {
  const { fake, repo, push, watch } = await troubled(version);
  repo.tracker = tracker;
  const red = await watch();
  expect([red.exitCode, rulesOf(red)]).toEqual([3, ['red-branch', 'merged-over-checks']]);
  expect(red.output).toMatch(/"CI \/ test \(push\)" is red on main[^]*issues are switched off/);
  push('success');
  const green = await watch();
  expect([green.exitCode, rulesOf(green), fake.writes]).toEqual([0, ['merged-over-checks'], []]);
});

test('issues that the token may not see are not taken for switched off, and the findings are still named', async () => {
  const { fake, push, watch } = await troubled();
  fake.failRequest(/^GET .*\/issues\?/, '404', { always: true });
  expect(rulesOf(await watch())).toEqual(['red-branch', 'merged-over-checks']);
  push('success');
  expect([(await watch()).exitCode, fake.writes]).toEqual([3, []]);
});

test('with pull requests switched off there are no merges to judge', async () => {
  const { repo, watch } = await troubled();
  repo.hasPullRequests = false;
  const run = await watch();
  expect([run.exitCode, rulesOf(run)]).toEqual([0, ['red-branch']]);
});

describe('assignees and labels', () => {
  test('go on each new issue, and what a person changes stays', async () => {
    const { repo, push, watch, issues } = await troubled();
    const labels = ['CI', 'needs triage', 'red, urgent'];
    for (const name of [...labels, 'other']) repo.labelId(name);
    const flags = { assignees: ['@peer, author'], labels: ['ci, needs triage', 'red, urgent'] };
    expect(rulesOf(await watch(flags))).toEqual(['red-branch', 'merged-over-checks']);
    expect(issues()).toMatchObject(Array(2).fill({ assignees: ['peer', 'author'], labels }));
    issues()[0].assignees = ['dana'];
    push('failure');
    await watch(flags);
    expect(issues()[0].assignees).toEqual(['dana']);
  });

  test('a wrong name is a warning, and costs neither the issue nor the other names', async () => {
    const { repo, watch, issues } = await troubled();
    repo.access.set('stranger', 'none');
    repo.labelId('ci');
    const { exitCode, output } = await watch({ assignees: ['peer', 'stranger', 'author'], labels: ['ci', 'typo'] });
    expect([exitCode, issues()]).toMatchObject([0, Array(2).fill({ assignees: ['peer', 'author'], labels: ['ci'] })]);
    expect(output).toContain('could not be assigned to "stranger"');
    expect(output).toContain('the label "typo" was not found');
  });
});
