import { spawnSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { isolatedGitEnv, tempRepo } from '@molecule/gates-testkit/temp-repo';
import { workspacePath } from '@molecule/gates-testkit/workspace';

function runStep(command: string) {
  const { dir } = tempRepo({ 'gen/a.txt': 'a\n', 'b.txt': 'b\n' });
  const inputs = { INPUT_COMMAND: command, INPUT_PATHS: 'gen\nb.txt\n', INPUT_FORMAT: 'json' };
  const env = { ...isolatedGitEnv, ...inputs, GITHUB_WORKSPACE: dir };
  return spawnSync(process.execPath, [workspacePath('actions/generated-files/dist/index.js')], {
    env,
    encoding: 'utf8',
  });
}

test("the command's output stays out of the report, and cannot command the runner", () => {
  const { status, stdout, stderr } = runStep(`printf '::add-mask::x\\n\\033[31mred%s' "$INPUT_PATHS"; rm b.txt`);
  expect([status, stderr]).toEqual([1, '\\::add-mask::x\nred\n']);
  expect(JSON.parse(stdout)).toMatchObject({ verdict: 'fail', findings: [{ file: 'b.txt' }], checked: { files: 2 } });
});

test('a process that the command leaves behind is not waited for', () => {
  const { status, stderr } = runStep('sleep 600 & echo $!');
  expect([status, process.kill(Number(stderr) || NaN)]).toEqual([0, true]);
});
