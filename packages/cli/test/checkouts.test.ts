import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { tempFolder, tempRepo } from '@molecule/gates-testkit/temp-repo';

const CI = '.gitea/workflows/ci.yml';
const workflow = (name, job = '') => `name: ${name}\non: push\njobs:\n  test: {runs-on: any, ${job}}\n`;

function checkout() {
  const git = tempRepo({
    [CI]: workflow('CI', 'continue-on-error: true'),
    [`example/${CI}`]: workflow('Example'),
    'src/deep/a.js': '',
  });
  git.commit({ [CI]: workflow('CI') }, { branch: 'topic' });
  git.checkout('topic');
  return git;
}

async function gates(args, options = {}) {
  const { report, exitCode } = await runCli([...args, '--format', 'json'], options);
  return { ...report, code: exitCode };
}
const contextsIn = async (dir) => (await gates(['contexts', dir])).contexts.map(({ context }) => context);

describe('a folder inside a checkout', () => {
  test('stands for the repository', async () => {
    const cwd = join(checkout().dir, 'src/deep');
    expect(await contextsIn(cwd)).toEqual(['CI / test (push)']);
    expect((await gates(['lint-pre-flip'], { cwd })).details.flips).toEqual([{ file: CI, job: 'test' }]);
  });

  test('stands for itself if it has workflows of its own', async () => {
    expect(await contextsIn(join(checkout().dir, 'example'))).toEqual(['Example / test (push)']);
  });
});

test('a bare repository is read at its HEAD', async () => {
  const bare = tempFolder();
  checkout().git('clone', '--quiet', '--bare', '.', bare);
  expect(await contextsIn(bare)).toEqual(['CI / test (push)']);
});

test.each(['audit', 'lint-pre-flip'])('%s warns of a named workflows folder that is not there', async (gate) => {
  const { findings } = await gates([gate, checkout().dir, '--workflows-dir', '.gitea/workflow']);
  const message = 'there is no folder .gitea/workflow, so no workflow was checked';
  expect(findings).toContainEqual(expect.objectContaining({ severity: 'warning', message }));
});

test('a path through a file is wrong usage', async () => {
  const { code, error } = await gates(['audit', join(checkout().dir, CI, 'x')]);
  expect([code, error]).toEqual([2, expect.stringContaining('is not a folder')]);
});

test('a change in a folder that is no checkout is wrong usage', async () => {
  const { code, error } = await gates(['lint-pre-flip', tempFolder(), '--base', 'main']);
  expect([code, error]).toEqual([2, expect.stringContaining('cannot be read. Name a git checkout')]);
});

test('a change cannot be checked without git', async () => {
  const { code, unverified } = await gates(['lint-pre-flip', checkout().dir], { env: { PATH: tempFolder() } });
  expect([code, unverified]).toEqual([3, [expect.stringContaining('git cannot be run. Install git')]]);
});

test('a workflow saved in a legacy code page is blamed for the context that it no longer posts', async () => {
  const dir = tempFolder();
  mkdirSync(join(dir, '.gitea/workflows'), { recursive: true });
  writeFileSync(join(dir, CI), workflow('Prüfung'), 'latin1');
  const { findings } = await gates(['audit', dir, '--require', 'Prüfung / test (push)']);
  expect(findings).toMatchObject([{ rule: 'workflow-ignored', severity: 'error', fix: 'save the file as UTF-8' }]);
});
