import { describe, expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { broken, CI, gist, job, OTHER, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { tempRepo } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../src/gate';
import { judge, judgeChange, openPull, withLint } from './scene';

const [MISSING, REMOVED, IGNORED] = ['directive-missing', 'required-context-removed', 'workflow-ignored'].map(
  (rule) => `error ${rule}`,
);
const exempt = { comment: '# bp-exempt: advises' };
const other = workflow({ name: 'Other' });

test.each([
  ['edits a step', {}, { [CI]: workflow().replace('node -e 0', 'make') }, []],
  ['moves a file', {}, { [CI]: null, [OTHER]: workflow() }, []],
  ['moves it to the other folder', {}, { [CI]: null, '.github/workflows/ci.yml': workflow() }, []],
  ['renames a key under the same name', {}, { [CI]: workflow({ jobs: [job('unit', { keys: ['name: test'] })] }) }, []],
  ['renames a job', {}, { [CI]: workflow({ jobs: [job('unit')] }) }, [MISSING, REMOVED]],
  ['renames a workflow', {}, { [CI]: other }, [MISSING, REMOVED]],
  ['deletes a required workflow', {}, { [CI]: null }, [REMOVED]],
  ['takes away its event', {}, { [CI]: workflow({ on: 'workflow_dispatch' }) }, [REMOVED]],
  ['deletes one that is not required', { [OTHER]: other }, { [OTHER]: null }, []],
  ['deletes one of two that post it', { [OTHER]: workflow() }, { [CI]: null }, []],
  ['adds a context that an unchanged file posts', {}, { [OTHER]: workflow() }, []],
  ['breaks a file', { [OTHER]: other }, { [OTHER]: broken(other) }, [IGNORED]],
  ['breaks a required one', {}, { [CI]: broken(workflow()) }, [IGNORED, REMOVED]],
  ['edits a broken one', { [OTHER]: broken(other) }, { [OTHER]: `\n${broken(other)}` }, ['warning workflow-ignored']],
  ['mends a broken one', { [OTHER]: broken(other) }, { [OTHER]: other }, [MISSING]],
])('a change that %s', async (_, base, files, expected) => {
  expect(gist((await judgeChange(files, { base: { [CI]: workflow(), ...base } })).report)).toEqual(expected);
});

test('a wildcard outlives one of its jobs, and a pattern that nothing posted is not blamed on the change', async () => {
  const options = { base: { [CI]: workflow(), [OTHER]: other }, patterns: ['*', 'Gone / test (pull_request)'] };
  expect(gist((await judgeChange({ [CI]: null }, options)).report)).toEqual(['warning required-check-removed']);
});

test('names the context that is new, not one that the job had', async () => {
  const { report } = await judgeChange({ [CI]: workflow({ on: '[pull_request, push]' }) });
  expect(report.findings).toMatchObject([{ rule: 'directive-missing', context: 'CI / test (push)' }]);
});

test.each([
  [
    workflow({ jobs: [job('unit', exempt)] }),
    `to rename it: first add the new job beside the old one and merge that, then require "CI / unit (pull_request)" in place of "${TEST}", then remove the old job. To drop it: stop requiring it first`,
  ],
  [workflow({ on: 'pull-request' }), 'write "pull_request"'],
])('gives the remedy that fits the removal: %#', async (text, fix) => {
  expect((await judgeChange({ [CI]: text })).report.findings).toMatchObject([{ kind: 'wedge', pattern: TEST, fix }]);
});

test('measures from the merge base, whatever the target has gained or lost since', async () => {
  const base = { [CI]: workflow(), [OTHER]: other };
  const pull = openPull(await startFakeGitea(), { [CI]: `# Hello\n${workflow()}` }, { base, patterns: ['CI / lint*'] });
  pull.repo.commit({ ...withLint(), [OTHER]: null });
  expect(gist((await judge(pull)).report)).toEqual([]);
});

describe('called workflows, from 1.27', () => {
  const caller = (uses, comment?) => workflow({ jobs: [job('test', { comment, keys: [`uses: ${uses}`] })] });
  const called = (...jobs) => workflow({ name: 'Shared', on: 'workflow_call', jobs });
  const UNIT = 'Shared / unit (pull_request)';

  test.each([
    ['a new job needs a directive', undefined, called(job('unit'), job('more')), [MISSING]],
    ['its own will do', undefined, called(job('unit'), job('more', exempt)), []],
    ["so will the caller's", exempt.comment, called(job('unit'), job('more')), []],
    ['a required one must stay', exempt.comment, called(job('more')), [REMOVED]],
    ['the caller is ignored without its file', exempt.comment, null, [IGNORED, REMOVED]],
  ])('%s', async (_, comment, text, expected) => {
    const base = { [CI]: caller(`./${OTHER}`, comment), [OTHER]: called(job('unit')) };
    const { report } = await judgeChange({ [OTHER]: text }, { version: '1.27.0', base, patterns: [UNIT] });
    expect(gist(report)).toEqual(expected);
  });

  test.each([
    ['acme/public', 'main', []],
    ['acme/public', 'gone', [IGNORED, REMOVED]],
    ['acme/private', 'main', ['note required-context-removed', 'note undecided']],
    ['../..', 'main', [IGNORED, REMOVED]],
  ])('a call moves to %s@%s', async (name, ref, expected) => {
    const fake = await startFakeGitea({ version: '1.27.0' });
    const files = { [OTHER]: called(job('unit'), job('more', { comment: '# bp-required: yes' })) };
    fake.createRepo('acme/public', { files, private: false });
    fake.createRepo('acme/private', { files });
    const base = { [CI]: caller(`./${OTHER}`), [OTHER]: called(job('unit')) };
    const pull = openPull(
      fake,
      { [CI]: caller(`${name}/${OTHER}@${ref}`, exempt.comment) },
      { base, patterns: [UNIT] },
    );
    expect(gist((await judge(pull)).report)).toEqual(expected);
  });
});

describe('the files that it reads', () => {
  const base = { [CI]: workflow(), [OTHER]: other };

  test.each([
    ['no workflow', { 'README.md': '' }, 0],
    ['one workflow', withLint(exempt.comment), 2],
  ])('for a clean change of %s', async (_, files, expected) => {
    const { fake, exitCode } = await judgeChange(files, { base, version: '1.27.0' });
    expect(fake.requests.filter(({ path }) => /\/blobs\/|\.git\//.test(path))).toHaveLength(expected);
    expect(exitCode).toBe(0);
  });
});

test.each([
  [withLint(), [TEST], [MISSING]],
  [withLint('# bp-required: pending #8'), [TEST], ['note directive-issue-not-open']],
  [withLint('# bp-required: yes'), [TEST], ['error directive-not-required']],
  [withLint('# bp-required: yes'), [], ['note directive-not-required']],
  [{ [CI]: null }, [TEST], [REMOVED]],
  [{ [CI]: null }, [], ['note required-context-removed']],
])('offline, a checkout is compared with main: %#', async (files, require, expected) => {
  const git = tempRepo({ [CI]: workflow() });
  git.commit(files, { branch: 'topic' });
  expect(gist((await runGate(gate, { dir: git.dir, flags: { offline: true, require } })).report)).toEqual(expected);
});
