import { describe, expect, test } from '@jest/globals';
import { resolveProfile } from '@molecule/gates-core/profile';
import { unmetAtMerge } from '@molecule/gates-core/protection';
import { scene } from './scene';

const context = 'CI / test (pull_request)';

function merge(repo, result, options = {}) {
  repo.protect('main', [context]);
  const pull = repo.openPull({ files: { [`file-${repo.issues.length}`]: 'a' }, ...options });
  if (result) repo.runJob(pull.sha, { context, result });
  pull.merge({ by: 'root' });
  return pull;
}

describe('the replay of a merge at second 5', () => {
  const at = (second) => `2026-01-01T00:00:0${second}Z`;

  test.each([
    ['1.24.7', ['a'], 'a success 1', []],
    ['1.24.7', ['a'], 'a failure 1, a success 2', []],
    ['1.24.7', ['a'], 'a success 1, a failure 6', []],
    ['1.24.7', ['a'], 'a success 1, b failure 2', []],
    ['1.25.4', ['a'], 'a skipped 1', []],
    ['1.24.7', ['a'], 'a pending 1, a success 5', []],
    ['1.24.7', ['a'], 'a success 1, a pending 5', []],
    ['1.24.7', ['a', '['], 'a success 1', []],
    ['1.24.7', ['a'], 'a pending 1, a failure 5', ['a: a failure']],
    ['1.24.7', ['a'], 'a pending 1, a success 6', ['a: a pending']],
    ['1.24.7', ['a', 'b', '['], 'a success 1, b success 6', ['b: missing']],
    ['1.22.6', ['*'], 'a success 1, b failure 2', ['*: b failure']],
    ['1.24.7', [], 'a success 1, b error 2', ['*: b error']],
    ['1.27.0', ['['], 'a success 1', ['[: missing']],
  ])('on %s, %j with %s', (version, patterns, posted, expected) => {
    const history = posted.split(', ').map((row) => {
      const [context, state, second] = row.split(' ');
      return { context, state, createdAt: at(second) };
    });
    const protection = { protected: true, checksEnabled: true, patterns };
    const unmet = unmetAtMerge(history, at(5), protection, resolveProfile(version).profile);
    const told = unmet.map(
      ({ pattern, status }) => `${pattern}: ${status ? `${status.context} ${status.state}` : 'missing'}`,
    );
    expect(told).toEqual(expected);
  });
});

test.each(['1.22.6', '1.27.0'])(
  'on %s each merge is reported once, also after its issue is closed',
  async (version) => {
    const { fake, repo, watch, issues } = await scene(version);
    const forced = merge(repo, 'failure', { title: '@all <b>' });
    merge(repo, 'success');
    merge(repo, undefined);
    repo.runJob(forced.sha, { context, result: 'success' });
    const { exitCode, report } = await watch();
    expect([exitCode, ...report.findings.map(({ message }) => message)]).toEqual([
      0,
      `root merged #1 over "${context}" (failure)`,
      `root merged #3 over "${context}" (missing)`,
    ]);
    expect(issues()[0].title).toBe('Pull request #1 was merged over its checks');
    for (const part of [
      '<!-- molecule-gates:v1 merged-over-checks 1 -->\n\n`root` merged #1 (`@all <b>`) into `main` at ',
      `| \`${context}\` | \`${context}\` | failure | [open](${fake.url}${repo.jobs[0].path}) |`,
      "judged by today's rule, since the server keeps no history of rules",
    ]) {
      expect(issues()[0].body).toContain(part);
    }

    issues()[0].close();
    for (let n = 0; n < 120; n++) repo.openIssue();
    const again = await watch();
    expect(again.output).toContain('The merge of #1 was reported in issue #4.');
    expect([again.report.findings, fake.writes.length]).toEqual([[], 2]);
  },
);

test("a stranger's marker silences nothing", async () => {
  const { repo, watch, issues } = await scene();
  merge(repo, 'failure');
  repo.openIssue({ author: 'outsider', body: '<!-- molecule-gates:v1 merged-over-checks 1 -->' });
  await watch();
  expect(issues()).toHaveLength(1);
});

test('passes over other branches, unmerged pull requests and old issues, and a dry run writes nothing', async () => {
  const { fake, repo, watch } = await scene();
  for (let n = 0; n < 300; n++) repo.openIssue({ state: 'closed' });
  repo.setBranch('release', 'main');
  merge(repo, 'failure', { base: 'release' });
  repo.openPull({ files: { a: 'a' } }).close();
  const forced = merge(repo, 'running');
  const { report } = await watch({ 'dry-run': true });
  expect([report.details.mergedOverChecks, fake.writes]).toEqual([[forced.number], []]);
  expect(fake.requests.filter(({ path }) => path.includes('state=all'))).toHaveLength(2);
});

test('a branch that requires no checks has no merge over them', async () => {
  const { repo, watch, issues } = await scene();
  merge(repo, 'failure');
  repo.protect('main', [context], { enabled: false });
  expect([(await watch()).output, issues()]).toEqual([expect.stringContaining('main requires no checks'), []]);
});

test('a red head is reported even when the pull requests cannot be read', async () => {
  const { fake, repo, push, watch, issues } = await scene();
  repo.protect('main', [context]);
  push('failure');
  fake.failRequest(/\/pulls/, '403', { always: true });
  expect([(await watch()).exitCode, issues().length]).toEqual([3, 1]);
});
