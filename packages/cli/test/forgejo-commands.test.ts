import { expect, test } from '@jest/globals';
import { startFakeForgejo } from '@molecule/gates-testkit/fake/forgejo';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { workflow } from '@molecule/gates-testkit/sample-workflow';
import { tempRepo } from '@molecule/gates-testkit/temp-repo';
import { gate as publish } from '../src/publish/gate';
import { BUILD, chain, history, pullWith, seed } from './history/scene';
import { context, protect, required } from './protect/scene';
import { GitHost } from './publish/git-host';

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
    '.forgejo/workflows/ci.yml': workflow({ jobs }),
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
  const repo = seed(await startFakeForgejo(), { '.forgejo/workflows/ci.yml': chain() });
  pullWith(repo, { [BUILD]: 'failure', [context('test')]: 'skipped' }).merge();
  const rules = (await history(repo)).report.findings.map(({ rule }) => rule);
  expect(rules).toContain('merged-unchecked');
  expect(rules).not.toContain('model-mismatch');
});
