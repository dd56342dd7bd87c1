import { beforeAll, expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { gateVerdict } from '@molecule/gates-testkit/live/gate-verdict';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';
import { CI, job, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';

const GATE = 'Gates / new-contexts (pull_request)';
const [pasted = ''] = readmeExamples('lint-required-context-exists-in-bp');
const withLint = (comment?: string) => ({ [CI]: workflow({ jobs: [job('test'), job('lint', { comment })] }) });

describeLive('lint-required-context-exists-in-bp', { runner: true }, (live) => {
  beforeAll(async () => void (await live.publishAction('lint-required-context-exists-in-bp')));

  async function protectedRepo() {
    const repo = await live.createRepo({ files: { '.gitea/workflows/gates.yml': pasted, [CI]: workflow() } });
    await repo.protect('main', [GATE, TEST]);
    return repo;
  }

  test('blocks a new job until it names an open issue', async () => {
    const repo = await protectedRepo();
    await repo.api('POST', '/issues', { body: { title: 'Require lint' } });
    const pull = await repo.openPull({ files: withLint('# bp-required: pending #99') });
    expect(await gateVerdict(repo, pull, GATE)).toEqual({
      status: 'failure',
      log: expect.stringContaining('`lint` is pending on issue #99, which does not exist'),
      merged: false,
    });

    await pull.push(withLint('# bp-required: pending #1'));
    expect(await gateVerdict(repo, pull, GATE)).toEqual({
      status: 'success',
      log: expect.stringContaining('No errors. Checked 1 job with new contexts'),
      merged: true,
    });
  });

  test("blocks a fork's new job until it has a directive", async () => {
    const repo = await protectedRepo();
    await repo.api('POST', '/issues', { body: { title: 'Require lint' } });
    const pull = await repo.openPull({ files: withLint(), fork: true });
    expect(await gateVerdict(repo, pull, GATE)).toEqual({
      status: 'failure',
      log: expect.stringContaining('error[directive-missing]'),
      merged: false,
    });

    await pull.push(withLint('# bp-required: pending #1'));
    expect(await gateVerdict(repo, pull, GATE)).toMatchObject({ status: 'success', merged: true });
  });
});
