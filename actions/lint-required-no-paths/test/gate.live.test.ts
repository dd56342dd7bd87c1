import { beforeAll, expect, test } from '@jest/globals';
import { resolveProfile } from '@molecule/gates-core/profile';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { gateVerdict } from '@molecule/gates-testkit/live/gate-verdict';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';
import { CI, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';

const GATE = 'Gates / no-paths (pull_request)';
const [pasted = ''] = readmeExamples('lint-required-no-paths');

describeLive('lint-required-no-paths', { runner: true }, (live) => {
  const strict = resolveProfile(live.version).profile.filteredWorkflowsPostSkipped;
  beforeAll(async () => void (await live.publishAction('lint-required-no-paths')));

  test.each([false, true])('blocks a path filter until it is gone (from a fork: %s)', async (fork) => {
    const gates = strict ? `${pasted}        with:\n          strict: true\n` : pasted;
    const repo = await live.createRepo({ files: { '.gitea/workflows/gates.yml': gates, [CI]: workflow() } });
    await repo.protect('main', [GATE, TEST]);
    // The filter lets this change through, so that nothing but the gate stands in its way.
    const filtered = workflow({ on: "{ pull_request: { paths: ['src/**'] } }" });
    const pull = await repo.openPull({ files: { [CI]: filtered, 'src/app.js': '' }, fork });
    expect(await gateVerdict(repo, pull, GATE)).toEqual({
      status: 'failure',
      log: expect.stringContaining('error[required-path-filter]: a pull request that changes only README.md'),
      merged: false,
    });

    await pull.push({ [CI]: workflow() });
    expect(await gateVerdict(repo, pull, GATE)).toEqual({
      status: 'success',
      log: expect.stringContaining('No errors. Checked 2 required patterns'),
      merged: true,
    });
  });
});
