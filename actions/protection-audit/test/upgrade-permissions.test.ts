import { expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, TEST } from '@molecule/gates-testkit/sample-workflow';
import { gate } from '../src/gate';
import { auditFolder, seed } from './scene';

const using = (permissions, uses, inputs = '{}') => ({
  [CI]: `name: CI\non: pull_request\n${permissions && `permissions: ${permissions}\n`}jobs:\n  test:\n    runs-on: x\n    steps:\n      - { uses: ${uses}@v1, with: ${inputs} }\n`,
});
const fixesIn = ({ report }) =>
  report.findings.filter(({ rule }) => rule === 'upgrade-narrows-token').map(({ fix }) => fix);
const upgrade = async (files, from = '1.25.5', to = '28.4.0') =>
  fixesIn(await auditFolder(files, { 'gitea-version': from, 'upgrade-to': to }));

const checklist = 'https://git.example.com/ci/sop-checklist-gate';
const asOnGitHub = using('{ contents: read, statuses: write, issues: write, pull-requests: write }', checklist);

test('names the scope that will be lacking, and is quiet once it is given', async () => {
  expect(await upgrade(asOnGitHub)).toEqual(['set `contents: write` under `permissions`']);
  expect(await upgrade(using('{ contents: write, issues: write, pull-requests: write }', checklist))).toEqual([]);
});

test('counts what an input needs', async () => {
  expect(await upgrade(using('read-all', 'molecule/protection-audit'))).toEqual([]);
  expect(await upgrade(using('read-all', 'molecule/protection-audit', '{ issue: true }'))).toEqual([
    'set `issues: write` under `permissions`',
  ]);
});

test.each([
  ['without `permissions`', using('', checklist)],
  ['for `all-required` with `contents` alone', using('{ contents: read }', 'molecule/all-required')],
  [
    'for `lint-required-no-paths` with `contents` alone',
    using('{ contents: read }', 'molecule/lint-required-no-paths'),
  ],
  ['with `write-all`', using('write-all', checklist)],
  ["with a person's token", using('{}', checklist, '{ token: "${{ secrets.BOT }}" }')],
  ["for someone else's action", using('{}', 'other/release-tag')],
  ['for an upgrade that stops before 1.26', asOnGitHub, '1.24.7', '1.25.5'],
  ['for an upgrade that starts after it', asOnGitHub, '1.26.3'],
])('is quiet %s', async (...[, ...given]) => {
  expect(await upgrade(...given)).toEqual([]);
});

test('a public repository needs no scope for reading', async () => {
  const fake = await startFakeGitea({ version: '1.25.4' });
  const files = using('{}', 'molecule/forbidden-patterns');
  const repos = [seed(fake, files), fake.createRepo('acme/open', { files, private: false })];
  const flags = { 'upgrade-to': '1.26', require: [TEST] };
  const results = await Promise.all(repos.map((repo) => runGate(gate, { flags, env: repo.env() })));
  expect(results.map(fixesIn)).toEqual([['set `contents: read` under `permissions`'], []]);
});
