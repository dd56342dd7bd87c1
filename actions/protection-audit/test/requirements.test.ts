import { expect, test } from '@jest/globals';
import { job, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { auditFolder } from './scene';

const files = {
  '.gitea/workflows/ci.yml': workflow({ jobs: [job('test'), job('slow', { keys: ['if: vars.SLOW'] })] }),
};
const [SLOW, GONE] = ['slow', 'gone'].map((key) => `CI / ${key} (pull_request)`);

test('the text report opens with the patterns, and its last line counts them', async () => {
  const lines = (await auditFolder(files, { require: [TEST, GONE, SLOW] })).output.split('\n');
  expect(lines.slice(0, 3)).toEqual([
    `sound      ${TEST}`,
    `wedge      ${GONE}`,
    expect.stringContaining(`undecided  ${SLOW}`),
  ]);
  expect(lines.at(-1)).toContain('3 required patterns: 1 sound, 1 wedge, 1 undecided');
});

test('Markdown opens with them too, and JSON has them under details', async () => {
  const { output } = await auditFolder(files, { format: 'markdown' });
  expect(output.split('\n\n')[1]).toContain(`| \`${TEST}\` | sound |`);
  const json = JSON.parse((await auditFolder(files, { format: 'json' })).output);
  expect(json.details.requirements).toEqual([{ pattern: TEST, status: 'sound' }]);
});

test('an undecided pattern is counted beside "No errors", and changes the exit code only with pedantic', async () => {
  const usual = await auditFolder(files, { require: [SLOW] });
  expect([usual.exitCode, usual.output.split('\n').at(-1)]).toEqual([
    0,
    expect.stringMatching(/^No errors.*1 undecided/),
  ]);
  expect((await auditFolder(files, { require: [SLOW], pedantic: true })).exitCode).toBe(3);
  expect((await auditFolder(files, { pedantic: true })).exitCode).toBe(0);
});
