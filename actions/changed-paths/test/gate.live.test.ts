import { beforeAll, expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';

const context = 'CI / test (pull_request)';
const [documented] = readmeExamples('changed-paths');

// The job fails whenever its step runs. Beside it, the server's own filter decides on the same patterns.
const files = {
  'src/app.js': 'a\n',
  '.gitea/workflows/ci.yml': documented
    .replace('echo "your tests"', 'exit 1')
    .replace('jobs:', 'permissions: {contents: read}\njobs:'),
  '.gitea/workflows/own.yml': `name: Own
on: {pull_request: {paths: ['src/**', '!src/**.md']}}
jobs: {test: {runs-on: ubuntu-latest, steps: [run: exit 0]}}
`,
};

describeLive('changed-paths', { runner: true }, (live) => {
  let repo;
  beforeAll(async () => {
    await live.publishAction('changed-paths');
    repo = await live.createRepo({ files });
    await repo.protect('main', [context]);
  });

  test.each([
    ['a matching file', { files: { 'src/deep/new.js': 'b\n' } }, true],
    ['a file that is moved out', { files: { 'src/app.js': null, 'lib/app.js': 'a\n' } }, true],
    ['an excluded file', { files: { 'src/notes.md': 'b\n' } }, false],
    ["another file, from a private repository's fork", { files: { 'notes.txt': 'b\n' }, fork: true }, false],
  ])("agrees with the server's filter on %s", async (_, change, runs) => {
    const pull = await repo.openPull(change);
    const log = await repo.log(await pull.waitFor(context));
    expect(log).toContain(`changed: ${runs}`);
    expect(log).not.toContain('change-unknown');
    expect('Own / test (pull_request)' in (await pull.settled())).toBe(runs);
    expect((await pull.merge()).merged).toBe(!runs);
  });
});
