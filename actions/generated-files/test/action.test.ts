import { expect, test } from '@jest/globals';
import { runAction } from '@molecule/gates-testkit/run/action';
import { tempRepo } from '@molecule/gates-testkit/temp-repo';

function runStep(command: string, more = {}) {
  const workspace = tempRepo({ 'gen/a.txt': 'a\n', 'b.txt': 'b\n' }).dir;
  const inputs = { command, paths: 'gen\nb.txt\n', format: 'json', ...more };
  return runAction('generated-files', { workspace, inputs });
}

test("the command's output stays out of the report, and cannot command the runner", async () => {
  const command = `printf '::add-mask::x\\n\\033[31mred%s' "$INPUT_PATHS"; rm b.txt`;
  const { exitCode, stdout, stderr } = await runStep(command);
  expect([exitCode, stderr]).toEqual([1, '\\::add-mask::x\nred\n']);
  expect(JSON.parse(stdout)).toMatchObject({ verdict: 'fail', findings: [{ file: 'b.txt' }], checked: { files: 2 } });
});

test('an input with a dash reaches the step, and its outputs the job', async () => {
  const { exitCode, outputs } = await runStep('rm b.txt', { 'dry-run': 'true' });
  expect([exitCode, outputs.verdict]).toEqual([0, 'fail']);
});

test('a process that the command leaves behind is not waited for', async () => {
  const { exitCode, stderr } = await runStep('sleep 600 & echo $!');
  expect([exitCode, process.kill(Number(stderr) || NaN)]).toEqual([0, true]);
});
