import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { startFakeForgejo } from '@molecule/gates-testkit/fake/forgejo';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, job, workflow } from '@molecule/gates-testkit/sample-workflow';
import { tempFolder, tempRepo } from '@molecule/gates-testkit/temp-repo';
import { gate as contexts } from '../src/contexts/gate';
import { gate as fix } from '../src/fix/gate';
import { gate as publish } from '../src/publish/gate';
import { BUILD, chain, history, pullWith, seed } from './history/scene';
import { context, protect, required } from './protect/scene';
import { GitHost } from './publish/git-host';

const FORGEJO_CI = '.forgejo/workflows/ci.yml';

// The fake follows Forgejo's source. No Forgejo was recorded.
test.each([
  ['', (url) => `uses: ${url}/molecule/one@`],
  ['/forge', () => 'a `uses:` without a URL is fetched from data.forgejo.org'],
])('publish to a server at "%s" says how its actions are reached', async (subPath, words) => {
  const host = await GitHost.before(await startFakeForgejo({ subPath }));
  const { dir } = tempRepo({
    LICENSE: 'MIT\n',
    'actions/one/action.yml': 'name: one\n',
    'actions/one/README.md': 'One\n',
    'actions/one/dist/index.js': '// 0\n',
  });
  const { exitCode, output } = await runGate(publish, { dir, env: { GITEA_HOST: host.url, GITEA_TOKEN: host.token } });
  expect([exitCode, output]).toEqual([0, expect.stringContaining(words(host.url))]);
  expect(Object.keys(host.refs('molecule/one'))).toEqual(['main', 'v1', 'v1.0.0']);
});

test("protect requires the jobs of Forgejo's folder, by the names that Forgejo gives them", async () => {
  const jobs = [required('test', ['name: Unit', 'strategy: { matrix: { n: [1, 2] } }']), required('lint')];
  const files = {
    [FORGEJO_CI]: workflow({ jobs }),
    '.gitea/workflows/old.yml': workflow({ name: 'Old', jobs: [required('old')] }),
  };
  const repo = (await startFakeForgejo()).createRepo('acme/app', { files });
  const { output } = await protect(repo);
  expect(repo.ruleOf('main').patterns.toSorted()).toEqual([context('Unit'), context('lint')]);
  expect(output).toContain('error[context-shared]: several legs of `test`');
  expect(output).toContain('whether a workflow is disabled was not checked: Forgejo 15.0.1');
  await protect(repo);
  expect(repo.gitea.writes).toHaveLength(1);
});

test('history finds a merge over a skipped job, which Forgejo posts as a success', async () => {
  const repo = seed(await startFakeForgejo(), { [FORGEJO_CI]: chain() });
  pullWith(repo, { [BUILD]: 'failure', [context('test')]: 'skipped' }).merge();
  const rules = (await history(repo)).report.findings.map(({ rule }) => rule);
  expect(rules).toContain('merged-unchecked');
  expect(rules).not.toContain('model-mismatch');
});

test("contexts lists Forgejo's folder alone, by the names that Forgejo gives the jobs", async () => {
  const jobs = [job('test', { keys: ['name: Unit', 'strategy: { matrix: { n: [1, 2] } }'] })];
  const files = { [FORGEJO_CI]: workflow({ jobs }), [CI]: workflow({ name: 'Old' }) };
  const repo = (await startFakeForgejo()).createRepo('acme/app', { files });
  const { report, output } = await runGate(contexts, { dir: tempFolder(files), env: repo.env() });
  expect(report.fields.contexts).toMatchObject([{ context: context('Unit'), file: FORGEJO_CI }]);
  expect(report.fields.ignored).toMatchObject([{ file: CI }]);
  expect(output).toContain('for Forgejo 15.0.1');
  expect(output).not.toContain('Gitea');
});

test("fix edits the file in Forgejo's folder, and leaves alone the one that it hides", async () => {
  const filtered = workflow({ on: '\n  pull_request:\n    types: [opened]' });
  const files = { [FORGEJO_CI]: filtered, [CI]: filtered };
  const repo = (await startFakeForgejo()).createRepo('acme/app', { files });
  repo.protect('main', [context('test')]);
  const dir = tempFolder(files);
  const { exitCode, report, output } = await runGate(fix, { dir, flags: { unsafe: true }, env: repo.env() });
  expect([exitCode, report.details.files.map(({ file }) => file)]).toEqual([0, [FORGEJO_CI]]);
  expect(readFileSync(join(dir, FORGEJO_CI), 'utf8')).toContain('types: [opened, synchronize]');
  expect(readFileSync(join(dir, CI), 'utf8')).toBe(filtered);
  expect(output).toContain('Applied 1 remedy to 1 file, for Forgejo 15.0.1');
  expect(repo.gitea.writes).toEqual([]);
});
