import { beforeAll, expect, test } from '@jest/globals';
import { resolveProfile } from '@molecule/gates-core/profile';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { gateVerdict } from '@molecule/gates-testkit/live/gate-verdict';
import { poll } from '@molecule/gates-testkit/live/poll';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, job, OTHER, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { gate } from '../src/gate';

const GATES = '.gitea/workflows/gates.yml';
const GATE = 'Gates / audit (pull_request)';
const [onPulls = '', withIssue = ''] = readmeExamples('protection-audit');
const holed = workflow({ jobs: [job('build'), job('test', { keys: ['needs: build'] })] });

describeLive('protection-audit', { runner: true }, (live) => {
  const { expandsCalledWorkflows } = resolveProfile(live.version).profile;
  beforeAll(async () => void (await live.publishAction('protection-audit')));

  test.each([false, true])('blocks a new hole until it is gone (from a fork: %s)', async (fork) => {
    const repo = await live.createRepo({ files: { [GATES]: onPulls, [CI]: workflow() } });
    await repo.protect('main', [GATE, TEST]);
    const pull = await repo.openPull({ files: { [CI]: holed }, fork });
    expect(await gateVerdict(repo, pull, GATE)).toEqual({
      status: 'failure',
      log: expect.stringContaining('error[required-job-skipped]'),
      merged: false,
    });

    await pull.push({ [CI]: workflow(), 'README.md': 'Hello\n' });
    expect(await gateVerdict(repo, pull, GATE)).toMatchObject({ status: 'success', merged: true });
  });

  test('keeps one issue over pushes, and mentions nobody in it', async () => {
    const repo = await live.createRepo({ files: { [CI]: holed } });
    await repo.protect('main', [TEST, 'CI / ask @peer about #1 (pull_request)']);
    const push = async (files: Record<string, string>) => {
      const status = await repo.waitFor(await repo.push('main', files), 'Audit / track (push)', { seconds: 300 });
      const issues = await repo.api<{ state: string }[]>('GET', '/issues?state=all');
      return { log: await repo.log(status), states: issues.map(({ state }) => state) };
    };
    const after = (words: string, state: string) => ({ log: expect.stringContaining(words), states: [state] });

    expect(await push({ [GATES]: withIssue })).toEqual(after('Issue #1 was opened.', 'open'));
    expect(await push({ 'README.md': 'Hello\n' })).toEqual(after('Issue #1 is up to date.', 'open'));
    expect(await repo.api('GET', '/issues?mentioned_by=peer')).toEqual([]);
    await repo.protect('main', [TEST]);
    expect(await push({ 'README.md': 'Again\n' })).toEqual(after('Issue #1 was updated.', 'open'));
    expect(await push({ [CI]: workflow() })).toEqual(after('Issue #1 was closed.', 'closed'));
  });

  test('opens the issue on a schedule', async () => {
    const everyMinute = withIssue.replace(/ {2}push:\n.*\n/, '').replace('17 5', '* *');
    const repo = await live.createRepo({ files: { [CI]: holed } });
    await repo.protect('main', [TEST]);
    await repo.push('main', { [GATES]: everyMinute });
    const issue = await poll('the issue', async () => (await repo.api<object[]>('GET', '/issues'))[0], 300);
    await repo.push('main', { [GATES]: null });
    expect(issue).toMatchObject({
      title: 'The merge checks of main need attention',
      body: expect.stringContaining('required-job-skipped'),
    });
  });

  test("audits an organisation with a member's token", async () => {
    const create = async (name: string, files?: Record<string, string>, patterns?: string[]) => {
      const repo = await live.createRepo({ name: `shop/${name}`, files });
      if (patterns) await repo.protect('main', patterns);
      return repo;
    };
    await live.createTeam('shop', 'readers', ['auditor'], 'read');
    await create('empty');
    await create('holed', { [CI]: holed }, [TEST]);
    await create('misconfigured', { [CI]: workflow(), '.gitea/gates.yaml': 'requird: []\n' }, [TEST]);
    const noActions = await create('no-actions', { 'README.md': '' }, ['ci/woodpecker']);
    await noActions.api('PATCH', '', { body: { has_actions: false } });
    await create('no-workflows', { 'README.md': '' }, ['ci/woodpecker']);
    await create('sound', { [CI]: workflow() }, [TEST]);

    const token = await live.createToken('auditor', ['read:organization', 'read:repository', 'read:issue']);
    const env = { GITEA_HOST: live.url, GITEA_TOKEN: token };
    const { report } = await runGate(gate, { flags: { org: 'shop' }, env });
    expect(report.unverified).toEqual([expect.stringMatching(/^shop\/misconfigured: .*requird/)]);
    expect(report.details).toMatchObject({
      repositories: ['empty', 'fail', 'unverified', 'pass', 'pass', 'pass'].map((verdict) => ({ verdict })),
    });
  });

  (expandsCalledWorkflows ? test : test.skip)('follows a call to another repository', async () => {
    const shared = workflow({ name: 'Shared', on: 'workflow_call', jobs: [job('unit')] });
    const library = await live.createRepo({ name: 'acme/library', private: false, files: { [OTHER]: shared } });
    await library.tag('v1');
    const calling = (ref: string) =>
      workflow({ jobs: [job('test', { keys: [`uses: acme/library/${OTHER}@${ref}`] })] });
    const repo = await live.createRepo({ files: { [GATES]: onPulls, [CI]: calling('main') } });
    await repo.protect('main', [GATE, TEST, 'Shared / unit (pull_request)']);
    const pull = await repo.openPull({ files: { [CI]: calling('v2') } });
    expect(await gateVerdict(repo, pull, GATE)).toEqual({
      status: 'failure',
      log: expect.stringMatching(/error\[workflow-ignored\].*no such repository or ref/),
      merged: false,
    });
    expect(Object.keys(await pull.settled())).toEqual([GATE]);

    await pull.push({ [CI]: calling('v1') });
    expect(await gateVerdict(repo, pull, GATE)).toEqual({
      status: 'success',
      log: expect.stringContaining('No errors. Checked 3 required patterns against 3 contexts'),
      merged: true,
    });
  });
});
