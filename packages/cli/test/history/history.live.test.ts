import { expect, test } from '@jest/globals';
import { resolveProfile } from '@molecule/gates-core/profile';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, OTHER, TEST } from '@molecule/gates-testkit/sample-workflow';
import { gate } from '../../src/history/gate';

const ci = (script) => ({
  [CI]: `name: CI
on: pull_request
jobs:
  build: { runs-on: ubuntu-latest, steps: [run: ${script}] }
  test: { runs-on: ubuntu-latest, needs: build, steps: [run: exit 0] }
`,
});
const nameless = 'on: pull_request\njobs:\n  docs: { runs-on: ubuntu-latest, steps: [run: exit 0] }\n';

describeLive('gates history', { runner: true }, (live) => {
  test('finds a merge through a hole, a forced one, and a wrong release', async () => {
    const repo = await live.createRepo({ files: { ...ci('exit 0'), [OTHER]: nameless } });
    await repo.protect('main', [TEST]);
    // One at a time: on 1.22 a merge can leave the other open pull requests "checking" for ever.
    const good = await repo.openPull({ files: { 'a.txt': 'a\n' } });
    await good.settled();
    expect((await good.merge({ style: 'squash' })).merged).toBe(true);
    const bad = await repo.openPull({ files: ci('exit 1') });
    await bad.settled();
    expect((await bad.merge()).merged).toBe(true);
    const untested = await repo.openPull({ files: { 'b.txt': 'b\n' }, title: '[skip ci] b' });
    expect((await untested.merge({ force: true })).merged).toBe(true);
    await repo.api('DELETE', '/branches/topic-2');

    const env = repo.env('peer');
    const { report, exitCode } = await runGate(gate, { env });
    expect(report.findings.filter(({ severity }) => severity !== 'note')).toMatchObject([
      { rule: 'merged-unchecked', message: expect.stringMatching(/^#3 .* was never posted/) },
      {
        rule: 'merged-unchecked',
        message: expect.stringContaining('was skipped after the failure of "CI / build (pull_request)"'),
        url: `${live.url}/${repo.fullName}/pulls/2`,
      },
    ]);
    expect(report.details.pulls.map(({ model }) => model)).toEqual(['agrees', 'agrees', 'agrees']);
    expect(report.details.checks).toMatchObject([{ passed: 1, skipped: 1, usualSeconds: expect.any(Number) }]);
    expect(exitCode).toBe(1);

    const wrong = resolveProfile(live.version).profile.namelessWorkflowUsesFileName ? '1.22.6' : '1.27.0';
    const misjudged = await runGate(gate, { env, flags: { 'gitea-version': wrong } });
    const mismatches = misjudged.report.findings.filter(({ rule }) => rule === 'model-mismatch');
    expect(mismatches.map(({ subject }) => subject)).toEqual(['#2', '#1']);
    expect(mismatches[0].quote.join('\n')).not.toMatch(/docs|other|acme/);
  });
});
