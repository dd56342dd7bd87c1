import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect, test } from '@jest/globals';
import { isolatedGitEnv, tempFolder } from '../src/temp-repo';

const awkward = `it's "$HOME" \`a\` \\ * ;\n\té`;
const cwd = join(tempFolder({ [`${awkward}/file`]: 'text' }), awkward);
const env = { ...isolatedGitEnv, GIT_AUTHOR_NAME: awkward, 'INPUT_NO-NAME': 'x' };

test.each([
  ['arguments', ['rev-parse', '--sq-quote', awkward, ''], ''],
  ['the folder', ['hash-object', 'file'], ''],
  ['variables', ['--config-env=a.b=GIT_AUTHOR_NAME', 'config', 'a.b'], ''],
  ['bytes', ['hash-object', '--stdin'], Buffer.from([0, 255, 10, 13])],
  ['a failure', ['hash-object', 'missing'], ''],
])('git from the shell answers as git from Node does: %s', async (_, args, input) => {
  const child = spawn('git', args, { cwd, env });
  child.stdin.end(input);
  const [stdout, stderr, [status]] = await Promise.all([
    buffer(child.stdout),
    buffer(child.stderr),
    once(child, 'close'),
  ]);
  expect(child.pid).toBeUndefined();
  expect(stdout.length + stderr.length).toBeGreaterThan(0);
  expect(spawnSync('git', args, { cwd, env, input })).toMatchObject({ status, stdout, stderr });
});

test.each([
  ['its folder is missing', { cwd: join(cwd, 'missing'), env }],
  ['it is not on the path', { cwd, env: { PATH: cwd } }],
])("git fails with Node's own error when %s", async (_, options) => {
  expect(await once(spawn('git', ['--version'], options), 'error')).toMatchObject([{ code: 'ENOENT' }]);
});
