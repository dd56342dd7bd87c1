import { beforeAll, expect, test } from '@jest/globals';
import { resolveProfile } from '@molecule/gates-core/profile';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/gate';
import { ci, CI, mask, PULL, PUSH, readmeWorkflow } from './scene';

const GATES = '.gitea/workflows/gates.yml';
const GATE = 'Gates / pre-flip (pull_request)';
const waitingWorkflow = `${readmeWorkflow}        with:\n          wait: 240\n`;
const seconds = 300;

describeLive('lint-pre-flip', { runner: true }, (live) => {
  const { profile } = resolveProfile(live.version);
  beforeAll(async () => void (await live.publishAction('lint-pre-flip')));

  async function protectedRepo(files: Record<string, string>, isPrivate: boolean) {
    const repo = await live.createRepo({ private: isPrivate, files });
    await repo.protect('main', [GATE]);
    await repo.waitFor(repo.clone.sha('main'), PUSH, { seconds });
    return repo;
  }

  test('blocks a flip over a red run in a private repository, until the change mends the job', async () => {
    const failing = { steps: [{ run: 'exit 1' }] };
    const repo = await protectedRepo({ [GATES]: readmeWorkflow, [CI]: ci({ ...failing, ...mask }) }, true);
    const pull = await repo.openPull({ files: { [CI]: ci(failing) } });
    const blocked = await pull.waitFor(GATE, { seconds });
    expect(await repo.log(blocked)).toContain('error[flip-over-red-run]');
    expect(blocked.status).toBe('failure');
    expect((await pull.merge()).merged).toBe(false);

    await pull.push({ [GATES]: waitingWorkflow, [CI]: ci({ steps: [{ run: 'sleep 8' }] }) });
    const passed = await pull.waitFor(GATE, { seconds });
    const log = await repo.log(passed);
    expect(log).toContain(profile.targetUrlEndsInJobId ? 'No errors. Found 1 flip' : 'hides the logs of a private');
    expect(passed.status).toBe('success');
    expect((await pull.merge()).merged).toBe(true);
  });

  test('blocks a flip over a masked failure, until the change mends the step', async () => {
    const steps = (run: string, more = {}) => ({ steps: [{ run: 'echo before' }, { name: 'Test', run, ...more }] });
    const failing = "printf -- '--- FA%s: TestThing\\n' IL; exit 1";
    const files = { [GATES]: waitingWorkflow, [CI]: ci(steps(failing, mask)) };
    const repo = await protectedRepo(files, profile.targetUrlEndsInJobId);
    const pull = await repo.openPull({ files: { [CI]: ci(steps(failing)) } });
    const blocked = await pull.waitFor(GATE, { seconds });
    const log = await repo.log(blocked);
    expect(log).toContain('error[flip-over-masked-failure]');
    expect(log).toContain('| --- FAIL: TestThing');
    expect(blocked.status).toBe('failure');
    expect((await pull.merge()).merged).toBe(false);

    await pull.push({ [CI]: ci(steps('echo "mended" # --- FAIL')) });
    const passed = await pull.waitFor(GATE, { seconds });
    expect(await repo.log(passed)).toContain('No errors. Found 1 flip');
    await pull.waitFor(PULL, { seconds });
    expect((await pull.merge()).merged).toBe(true);
  });

  test("tells steps apart in the runner's log, with the owner's token", async () => {
    const action = (...scripts: string[]) =>
      JSON.stringify({
        name: 'x',
        runs: { using: 'composite', steps: scripts.map((run) => ({ run, shell: 'bash' })) },
      });
    const composite = await live.createRepo({
      name: 'acme/composite',
      private: false,
      files: { 'good/action.yml': action('echo last'), 'bad/action.yml': action('echo inner', 'exit 4') },
    });
    await composite.tag('v1');
    const steps = [
      { id: 'skipped', if: 'false', run: 'set -eu\nexit 9' },
      { id: 'multi-line', run: "set -eu\nprintf '100%%\\n'\nexit 2\n" },
      {
        id: 'only-mentions',
        run: 'set -eu\ncat >/dev/null <<EOF\n--- FAIL\nFAIL x\n##[error]no\nEOF\n',
        env: { A: '::error::' },
      },
      { id: 'good-composite', uses: 'acme/composite/good@v1', with: { text: '--- FAIL' } },
      { id: 'bad-composite', uses: 'acme/composite/bad@v1' },
      { id: 'interpolated', name: 'On ${{ github.ref_name }}', run: 'echo ${{ github.ref_name }}; exit 5' },
      { id: 'last', run: 'echo last' },
    ];
    const on = { on: { push: { branches: ['main'] } } };
    const masked = ci({ steps: steps.map((step) => ({ ...step, ...mask })) }, on);
    const repo = await protectedRepo({ [CI]: masked }, profile.hasRunsApi);
    const pull = await repo.openPull({ files: { [CI]: ci({ steps }, on) } });
    const { report } = await runGate(gate, { flags: { pull: String(pull.number) }, env: repo.env() });
    const blocked = report.findings.filter(({ severity }) => severity === 'error');
    expect(blocked.map(({ message }) => /"(.*?)"/.exec(message)?.[1])).toEqual([
      'multi-line',
      'bad-composite',
      'On ${{ github.ref_name }}',
    ]);
    expect(report.findings.filter(({ message }) => !message.includes('"skipped"'))).toEqual(blocked);
  });

  test("warns a fork's run that private logs are closed to it", async () => {
    const passing = { steps: [{ run: 'echo fine' }] };
    const repo = await protectedRepo({ [GATES]: readmeWorkflow, [CI]: ci({ ...passing, ...mask }) }, true);
    const pull = await repo.openPull({ files: { [CI]: ci(passing) }, fork: true });
    const status = await pull.waitFor(GATE, { seconds });
    expect(await repo.log(status)).toContain(profile.targetUrlEndsInJobId ? "a fork's run" : 'hides the logs');
    expect(status.status).toBe('success');
  });
});
