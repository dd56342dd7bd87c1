import { expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate as contexts } from '../../src/contexts/gate';
import { gate } from '../../src/explain/gate';

const CI = '.gitea/workflows/ci.yml';
const TEST = 'CI / test (pull_request)';
const job = (script, more = '') => `{runs-on: ubuntu-latest, steps: [run: ${script}], ${more}}`;
const ci = (jobs, on = 'pull_request') => ({ [CI]: `name: CI\non: ${on}\njobs:\n  ${jobs.join('\n  ')}\n` });
const passing = [`test: ${job('exit 0')}`];

describeLive('gates explain', { runner: true }, (live) => {
  async function protectedRepo(files, options = {}) {
    const repo = await live.createRepo({ files: { 'README.md': 'hello\n', ...files }, ...options });
    await repo.protect('main', [TEST]);
    return repo;
  }

  /** Holds the explanation to what the server then does with a merge. */
  async function expectExplained(repo, pull, state, words) {
    const run = { flags: { pull: String(pull.number) }, env: repo.env('peer') };
    const { output, report } = await runGate(gate, run);
    expect(output).toContain(words);
    expect(report.details.state).toBe(state);
    const predicted = (await runGate(contexts, run)).report.fields.contexts.map(({ context }) => context);
    expect(predicted.sort()).toEqual(Object.keys(await repo.statuses(pull.sha)).sort());
    expect((await pull.merge()).merged).toBe(state === 'passing');
  }
  const change = (name) => ({ files: { [name]: 'new\n' } });

  test('a path filter', async () => {
    const repo = await protectedRepo(ci(passing, '{pull_request: {paths: [src/**]}}'));
    const pull = await repo.openPull(change('a.txt'));
    const isSkipped = TEST in (await repo.statuses(pull.sha));
    await expectExplained(repo, pull, isSkipped ? 'passing' : 'blocked', isSkipped ? 'A filter kept' : 'excludes');
  });

  test('a workflow that the target gained, a skip string, a rename and a failure', async () => {
    const repo = await protectedRepo({});
    const early = await repo.openPull(change('a.txt'));
    await repo.push('main', ci(passing));
    await expectExplained(repo, early, 'blocked', 'main got the job "test"');
    const skipped = await repo.openPull({ ...change('b.txt'), title: '[skip ci] b' });
    await expectExplained(repo, skipped, 'blocked', 'the title contains [skip ci]');
    const renamed = await repo.openPull({ files: ci([`unit: ${job('exit 0')}`]) });
    await expectExplained(repo, renamed, 'blocked', 'and posts "CI / unit (pull_request)"');
    const red = await repo.openPull({ files: ci([`test: ${job('exit 1')}`]) });
    await red.settled();
    await expectExplained(repo, red, 'blocked', `"${TEST}" failed`);
  });

  test('a green that was skipped after a failure', async () => {
    const repo = await protectedRepo(ci([`build: ${job('exit 1')}`, `test: ${job('exit 0', 'needs: build')}`]));
    const pull = await repo.openPull(change('a.txt'));
    await pull.settled();
    await expectExplained(repo, pull, 'passing', 'It needs "CI / build (pull_request)", which did not succeed.');
  });

  test("a stranger's fork", async () => {
    await live.createUser('stranger');
    const repo = await protectedRepo(ci(passing), { private: false });
    const pull = await repo.openPull({ ...change('a.txt'), fork: true, as: 'stranger' });
    await expectExplained(repo, pull, 'waiting', 'waits for approval');
  });
});
