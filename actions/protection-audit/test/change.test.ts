import { expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runAction } from '@molecule/gates-testkit/run/action';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, gist, job, OTHER, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { tempRepo } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../src/gate';
import { filter, HOLE, holed, seed, wedged } from './scene';

const THIRD = '.gitea/workflows/third.yml';
const exempt = { comment: '# bp-exempt: advises' };
const other = workflow({ name: 'Other' });
const [OLD, NEW] = [`warning ${HOLE}`, `error ${HOLE}`];

test.each([
  ['adds a hole', { [CI]: workflow() }, { [CI]: holed() }, [TEST], [NEW]],
  ['adds a wedge', { [CI]: workflow() }, { [CI]: wedged }, [TEST], ['error required-path-filter']],
  ['mends a hole', { [CI]: holed() }, { [CI]: workflow() }, [TEST], []],
  ['leaves a hole alone', { [CI]: holed() }, { 'README.md': '' }, [TEST], [OLD]],
  ['shifts its lines', { [CI]: holed() }, { [CI]: `# Hello\n\n${holed()}` }, [TEST], [OLD]],
  ['moves its file', { [CI]: holed() }, { [CI]: null, [OTHER]: holed() }, [TEST], [OLD]],
  ['narrows it', { [CI]: holed(['a', 'b']) }, { [CI]: holed(['a']) }, [TEST], [OLD]],
  ['widens it', { [CI]: holed(['a']) }, { [CI]: holed(['a', 'b']) }, [TEST], [NEW]],
  ['adds its twin', { [OTHER]: holed(['a'], 'Other') }, { [CI]: holed(['a']) }, ['* / test *'], [NEW, OLD]],
  [
    'breaks a second file under a wildcard',
    { [CI]: workflow(), [OTHER]: other, [THIRD]: 'on: [' },
    { [OTHER]: 'on: [' },
    ['*'],
    ['error workflow-ignored', 'warning workflow-ignored'],
  ],
  [
    'mends one file and breaks another',
    { [CI]: workflow(), [OTHER]: other, [THIRD]: 'on: [' },
    { [OTHER]: 'on: [', [THIRD]: other },
    ['*'],
    ['error workflow-ignored'],
  ],
  [
    'adds a job to a wedged workflow',
    { [CI]: wedged },
    { [CI]: workflow({ on: filter, jobs: [job('first'), job('test')] }) },
    ['*'],
    ['warning required-path-filter'],
  ],
  [
    'adds a job that is nearer to a missing context',
    { [CI]: workflow() },
    { [OTHER]: workflow({ name: 'Other', jobs: [job('lints', exempt)] }) },
    [TEST, 'Other / lint (pull_request)'],
    ['warning required-context-missing'],
  ],
  [
    'calls its own wedge external',
    { [CI]: workflow() },
    { [CI]: wedged, '.gitea/gates.yaml': 'external: ["*"]' },
    [TEST],
    ['error required-path-filter'],
  ],
])('a pull request that %s', async (_, base, files, patterns, expected) => {
  const repo = seed(await startFakeGitea(), base, patterns);
  repo.openPull({ files });
  const { report } = await runGate(gate, { flags: { pull: '1' }, env: repo.env() });
  expect(gist(report)).toEqual(expected);
});

test('a checkout is judged whole, or with --base by what its branch adds to the merge base', async () => {
  const git = tempRepo({ [CI]: holed() });
  git.commit({ 'README.md': '' }, { branch: 'topic' });
  git.commit({ [CI]: workflow() }, { branch: 'main' });
  git.checkout('topic');
  const flags = { offline: true, require: [TEST] };
  expect((await runGate(gate, { dir: git.dir, flags })).exitCode).toBe(1);
  const { exitCode, output } = await runGate(gate, { dir: git.dir, flags: { ...flags, base: 'main' } });
  expect(output).toContain('The target branch already has this problem');
  expect(exitCode).toBe(0);
});

test.each([
  ['1.22.6', false],
  ['1.27.0', true],
])('the action on %s (from a fork: %s) fails for a new hole, and writes no issue', async (version, fork) => {
  const fake = await startFakeGitea({ version });
  const pull = seed(fake, { [CI]: workflow() }).openPull({ files: { [CI]: holed() }, fork });
  const { exitCode, report, summary } = await runAction('protection-audit', { pull, inputs: { issue: 'true' } });
  expect([exitCode, gist(report), fake.writes]).toEqual([1, [NEW, 'note undecided'], []]);
  expect(summary).toContain('```mermaid');
});
