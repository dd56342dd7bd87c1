import { describe, expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { CI, gist, job, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { judge, judgeChange, LINT, openPull, withLint } from './scene';

const [missing, malformed, notRequired, notOpen] = ['missing', 'malformed', 'not-required', 'issue-not-open'].map(
  (rule) => `error directive-${rule}`,
);
const matrix = ['strategy: { matrix: { node: [20, 22] } }'];

test('asks a new job for one of the three forms', async () => {
  const { output, exitCode } = await judgeChange(withLint(), { body: '# bp-exempt: not in the description' });
  expect(output)
    .toBe(`error[directive-missing]: \`lint\` posts the new context "${LINT}", and does not say whether it is required
  --> .gitea/workflows/ci.yml:8
   8 |   lint:
  A check that is not required cannot stop a merge.
     | # bp-required: yes
     | # bp-required: pending #123
     | # bp-exempt: <reason>
  fix: put one of these three comments above the job's key

1 error. Checked 1 job with new contexts in 1 changed workflow, for Gitea 1.24.7.`);
  expect(exitCode).toBe(1);
});

test.each([
  ['# bp-exempt: only advises', []],
  ['#BP-Exempt: Only advises', []],
  [`# bp-exempt: far above${'\n  # and more'.repeat(20)}`, []],
  ['# bp-exempt: three lines above\n\n', []],
  ['# bp-exempt: four lines above\n\n\n', [missing]],
  ['# Write `# bp-exempt: why` here', [missing]],
  ['# bp-required: yes\n  # bp-exempt: the nearest wins', []],
  ['# bp-exempt: the nearest wins\n  # bp-required: yes', [notRequired]],
  ['# bp-required: pending #7', []],
  ['# bp-required: PENDING #7, once it is stable', []],
  ['# bp-required: pending acme/app#7', []],
  ['# bp-required: pending #8', [notOpen]],
  ['# bp-required: pending #404', [notOpen]],
  ['# bp-required: pending acme/hidden#7', ['note directive-issue-not-open']],
  ['# bp-required: pending ../..#7', ['note directive-issue-not-open']],
  ['# bp-required: pending RFC #12', [malformed]],
  ['# bp-required: no', [malformed]],
  ['# bp-exempt:', [malformed]],
  ['# gates-ignore: directive-missing it goes next week', []],
  ['# gates-ignore: directive-not-required after the merge\n  # bp-required: yes', []],
  ['# gates-ignore: directive-missing needless\n  # bp-exempt: advises', ['warning unused-waiver']],
])('above the key: %j', async (comment, expected) => {
  expect(gist((await judgeChange(withLint(comment))).report)).toEqual(expected);
});

test.each([
  ["on the key's line", `${workflow()}${job('lint').replace('lint:', 'lint: # bp-exempt: advises')}`, []],
  [
    "in another job's script",
    `${workflow().replace('[{ run: node -e 0 }]', '\n      - run: |\n          # bp-exempt: not mine')}${job('lint')}`,
    [missing],
  ],
  [
    'in a file with CRLF and a byte-order mark',
    `\ufeff${withLint('# bp-exempt: 只是建议')[CI].replaceAll('\n', '\r\n')}`,
    [],
  ],
  ['with no reason before a CRLF', withLint('# bp-exempt:')[CI].replaceAll('\n', '\r\n'), [malformed]],
])('a directive %s', async (_, text, expected) => {
  expect(gist((await judgeChange({ [CI]: text })).report)).toEqual(expected);
});

test.each([
  ['push', [missing]],
  ['pull_request_target', [missing]],
  ['[push, pull_request]', [missing]],
  ['workflow_dispatch', []],
  ['release', []],
  ["{ schedule: [{ cron: '0 0 * * *' }] }", []],
])('a new matrix job on %s gets %j', async (on, expected) => {
  const files = withLint(undefined, { on, keys: matrix });
  expect(gist((await judgeChange(files, { base: { 'README.md': '' } })).report)).toEqual(expected);
});

describe('bp-required: yes', () => {
  const yes = '# bp-required: yes';

  test.each([
    ['pull_request', [], [LINT], []],
    ['pull_request', [], ['*'], []],
    ['pull_request', [], [], []],
    ['pull_request', [], [LINT.toLowerCase()], [notRequired]],
    ['[push, pull_request]', [], [LINT], []],
    ['[push, pull_request]', [], ['CI / lint (push)'], [notRequired]],
    ['push', [], ['CI / lint (push)'], []],
    ['push', [], [LINT], [notRequired]],
    ['pull_request', matrix, ['CI / lint (*'], []],
    ['pull_request', matrix, ['CI / lint (20) (pull_request)'], [notRequired]],
  ])('on %s with %j, requiring %j', async (on, keys, patterns, expected) => {
    const { report } = await judgeChange(withLint(yes, { on, keys }), { base: { 'README.md': '' }, patterns });
    expect(gist(report)).toEqual(expected);
  });

  test('gives the escaped pattern to paste', async () => {
    const { report } = await judgeChange(withLint(yes, { keys: ['name: lint [fast]'] }));
    expect(report.findings).toMatchObject([{ quote: ['CI / lint \\[fast\\] (pull_request)'] }]);
  });

  test('does not hold while status checks are off', async () => {
    const pull = openPull(await startFakeGitea(), withLint(yes));
    pull.repo.protect('main', [TEST, LINT], { enabled: false });
    expect((await judge(pull)).output).toContain('add this pattern to the rule for main and enable its status checks');
  });
});

test("reads another repository's issue where the token may", async () => {
  const fake = await startFakeGitea({ version: '1.27.0' });
  fake.createRepo('acme/plans', { private: false }).openIssue({ number: 3, state: 'closed' });
  const { output } = await judge(openPull(fake, withLint('# bp-required: pending acme/plans#3')));
  expect(output).toContain('error[directive-issue-not-open]: `lint` is pending on issue acme/plans#3, which is closed');
});
