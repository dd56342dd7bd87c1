import { expect, test } from '@jest/globals';
import { CI, gist, job, OTHER, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { auditFolder, holed, wedged } from './scene';

const upgrade = (files, from, to, require = [TEST]) =>
  auditFolder(files, { 'gitea-version': from, 'upgrade-to': to, require });
const scalarFilter = (name) => workflow({ name, on: '{ push: { branches: main } }' });

test.each([
  ['changes nothing', { [CI]: workflow() }, '1.22.6', '1.27', []],
  [
    'drops a workflow',
    { [CI]: workflow(), [OTHER]: scalarFilter('Other') },
    '1.22.6',
    '1.23',
    ['warning workflow-ignored'],
  ],
  [
    'drops a required workflow',
    { [CI]: `concurrency: ci\n${workflow()}` },
    '1.23.8',
    '1.24',
    ['error workflow-ignored'],
  ],
  [
    'revives a workflow',
    { [CI]: workflow(), [OTHER]: scalarFilter('Other') },
    '1.23.8',
    '1.24.7',
    ['warning upgrade-revives-workflow'],
  ],
  ['ends a wedge', { [CI]: wedged }, '1.26.3', '1.27', ['note required-path-filter', 'note upgrade-mends']],
])('an upgrade that %s', async (_, files, from, to, expected) => {
  expect(gist((await upgrade(files, from, to)).report)).toEqual(expected);
});

test.each([
  [workflow({ name: "''" }), '/ test (pull_request)', 'ci.yml / test (pull_request)'],
  [workflow({ on: 'pull_request_target' }), TEST, 'CI / test (pull_request_target)'],
  [
    workflow({ jobs: [job('test', { keys: ['name: on ${{ matrix.os }}', 'strategy: { matrix: { os: [linux] } }'] })] }),
    'CI / on ${{ matrix.os }} (linux) (pull_request)',
    'CI / on linux (pull_request)',
  ],
])('a renamed context wedges the pattern that names it: %#', async (text, old, renamed) => {
  const { output, exitCode } = await upgrade({ [CI]: text }, '1.22.6', '1.27', [old.replace(/[{}]/g, '\\$&')]);
  expect(output).toContain(`note[upgrade-changes-context]: "${old}" will be renamed to "${renamed}"`);
  expect(output).toContain(`fix: require "${renamed}" instead`);
  expect(exitCode).toBe(1);
});

test('says where a wedge becomes a hole', async () => {
  const files = { [CI]: workflow({ on: '{ pull_request: { branches: [master] } }' }) };
  expect((await upgrade(files, '1.26.3', '1.27')).report.findings).toMatchObject([
    { severity: 'error', kind: 'hole', explanation: expect.stringContaining("turns today's wedge into this hole") },
  ]);
});

test('only counts the errors that it does not bring', async () => {
  const { output, exitCode } = await upgrade({ [CI]: holed() }, '1.24.7', '1.27');
  expect(output).toBe(`hole       CI / test (pull_request)

Errors that exist both before and after the upgrade: 1. "gates audit" shows them.

No errors. Checked 1 required pattern against 2 contexts in 1 workflow before and after an upgrade to 1.27, for Gitea 1.24.7. 1 required pattern: 1 hole.`);
  expect(exitCode).toBe(0);
});

test.each([
  ['29.0', 0, 'newer than any known release'],
  ['latest', 2, '--upgrade-to must be a release such as 1.24.7, not "latest"'],
])('--upgrade-to %s', async (to, code, words) => {
  const { output, exitCode } = await upgrade({ [CI]: workflow() }, '1.24.7', to);
  expect([exitCode, output]).toEqual([code, expect.stringContaining(words)]);
});
