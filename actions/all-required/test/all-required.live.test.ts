import { beforeAll, expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';

const CI = '.gitea/workflows/ci.yml';
const summary = 'CI / all-required (pull_request)';
const [documented] = readmeExamples('all-required');

/** The README's workflow, with one more key on its test job and this script for it. */
function workflow(extra, script) {
  return documented
    .replace(/^ {2}test:\n/m, `$&    ${extra}\n`)
    .replace('echo "your tests"', script)
    .concat('          expect-all: true\n');
}

describeLive('all-required', { runner: true }, (live) => {
  beforeAll(() => live.publishAction('all-required'));

  test('blocks a failure that needs may hide, and lets the corrected change merge', async () => {
    const [extra, fails] = live.version.startsWith('1.22')
      ? ['strategy: {fail-fast: false, matrix: {leg: [1, 2]}}', 'test ${{ matrix.leg }} = 2']
      : ['continue-on-error: true', 'exit 1'];
    const repo = await live.createRepo({ files: { 'README.md': 'hello\n' } });
    await repo.protect('main', [summary]);

    const pull = await repo.openPull({ files: { [CI]: workflow(extra, fails) } });
    const isMisreported = /^1\.(22|27)\./.test(live.version);
    const log = await repo.log(await pull.waitFor(summary));
    expect(log).toContain(isMisreported ? 'error[needed-job-misreported]' : 'error[needed-job-not-successful]');
    expect((await pull.merge()).merged).toBe(false);

    await pull.push({ [CI]: workflow(extra, 'exit 0') });
    expect(await repo.log(await pull.waitFor(summary))).toMatch(/No errors\. Checked 1 needed job against \d statuses/);
    expect((await pull.merge()).merged).toBe(true);
  });

  test('finds a nameless workflow for a fork, and sees a forgotten job and a vanished workflow', async () => {
    const lint =
      'name: Lint\non: [push, pull_request]\njobs:\n  lint: {runs-on: ubuntu-latest, steps: [run: exit 0]}\n';
    const nameless = workflow('timeout-minutes: 5', 'exit 0').replace(
      'name: CI',
      'permissions: {contents: read, actions: read}',
    );
    const repo = await live.createRepo({ files: { [CI]: nameless, '.gitea/workflows/lint.yml': lint } });
    await repo.protect('main', ['*']);
    const logOfSummary = async (pull) => {
      const statuses = Object.values(await pull.settled());
      return repo.log(statuses.find(({ context }) => context.includes('all-required')));
    };

    const fork = await repo.openPull({ files: { 'a.txt': 'a\n' }, fork: true });
    expect(await logOfSummary(fork)).toContain('No errors. Checked 1 needed job against 3 statuses, and looked for 3');

    const forgotten = `${nameless}  docs: {runs-on: ubuntu-latest, steps: [run: exit 0]}\n`;
    const bad = await repo.openPull({
      files: { [CI]: forgotten, '.gitea/workflows/lint.yml': `${lint}name: Twice\n` },
    });
    const log = await logOfSummary(bad);
    expect(log).toContain('the job "docs" is missing from the `needs` of "all-required"');
    expect(log).toContain('error[workflow-ignored]');
  });
});
