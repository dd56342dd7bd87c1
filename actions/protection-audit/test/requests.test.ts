import { expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/gate';

const workflow = (n: number) => `name: W${n}
on: pull_request
jobs:
  ${n < 11 ? `# bp-required: pending #${n + 1}` : '# bp-exempt: advisory'}
  test: { runs-on: x, steps: [run: make] }
`;
const files = Object.fromEntries(Array.from({ length: 77 }, (_, n) => [`.gitea/workflows/w${n}.yml`, workflow(n)]));

test.each([
  ['1.22.6', 8],
  ['1.27.0', 8],
  ['1.27.0', 70],
])('77 workflows and 11 trackers take at most 25 requests on %s, with %d issues', async (version, issues) => {
  const fake = await startFakeGitea({ version });
  const repo = fake.createRepo('acme/app', { files });
  repo.protect('main', ['W76 / test (pull_request)']);
  for (let n = 1; n <= issues; n++) repo.openIssue({ state: n === 2 ? 'closed' : 'open' });
  const pull = repo.openPull({ files: { '.gitea/workflows/w50.yml': `${workflow(50)}# edited\n` } });

  const { report } = await runGate(gate, { env: repo.env() });
  const stale = report.findings.filter(({ rule }) => rule === 'directive-issue-not-open').map(({ file }) => file);
  // The ninth number is the pull request's.
  const expected = issues === 8 ? [1, 9, 10] : [1];
  expect(stale.sort()).toEqual(expected.map((n) => `.gitea/workflows/w${n}.yml`).sort());
  expect(fake.requests.splice(0).length).toBeLessThanOrEqual(issues === 8 ? 10 : 25);

  expect((await runGate(gate, { env: repo.env(), flags: { pull: String(pull.number) } })).report.verdict).toBe('pass');
  expect(fake.requests.length).toBeLessThanOrEqual(25);
});
