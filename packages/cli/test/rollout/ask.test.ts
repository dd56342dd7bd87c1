import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { ownCache } from '@molecule/gates-testkit/run/node-process';
import { workspacePath } from '@molecule/gates-testkit/workspace';
import { ci } from './scene';

test.each([
  ['y\n', 1],
  ['\n', 0],
])('the built command reads the answer %j from a pipe, and opens %i pull requests', async (answer, pulls) => {
  const fake = await startFakeGitea();
  const repo = fake.createRepo('acme/app', { files: ci });
  const args = [workspacePath('packages/cli/dist/index.js'), 'rollout', 'acme', '--format', 'json'];
  const running = promisify(execFile)(process.execPath, args, {
    env: { ...repo.env(fake.token('peer')), ...ownCache },
  });
  running.child.stdin.write(answer);
  expect(JSON.parse((await running).stdout).verdict).toBe('pass');
  expect(repo.pulls).toHaveLength(pulls);
});
