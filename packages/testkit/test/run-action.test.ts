import { expect, test } from '@jest/globals';
import { startFakeGitea } from '../src/fake/gitea';
import { shapeOf } from '../src/record/shape';
import { recordedEvents, recordedVersions, runsRecording } from '../src/recordings';
import { runAction } from '../src/run/action';
import { jobEvent } from '../src/run/job-event';
import { tempFolder } from '../src/temp-repo';

const probe = tempFolder({
  'action.yml': `
inputs:
  token: { default: '\${{ github.token }}' }
  server-url: { default: '\${{ github.server_url }}' }
  limit: { default: 30 }
runs: { using: node20, main: index.mjs }`,
  'index.mjs': `
import { appendFileSync } from 'node:fs';
const { env } = process;
const headers = { authorization: 'token ' + env.INPUT_TOKEN };
const url = env['INPUT_SERVER-URL'] + '/api/v1/repos/acme/app/statuses/' + env.GITHUB_SHA;
const { status } = await fetch(url, { method: 'POST', headers });
appendFileSync(env.GITHUB_OUTPUT, 'posted=' + status + '\\nreport<<END\\n' + JSON.stringify({ env }, null, 1) + '\\nEND\\n');
appendFileSync(env.GITHUB_STEP_SUMMARY, '# Done');
process.exitCode = 3;`,
});

async function openPull(version, options = {}) {
  const repo = (await startFakeGitea({ version })).createRepo('acme/app', { files: { 'README.md': '' } });
  const pull = repo.openPull({ files: { 'a.txt': 'a' }, ...options });
  pull.comment('peer', '/sop-ack 1');
  return pull;
}

test('an action gets its inputs and the token, and what it writes is read back', async () => {
  const result = await runAction(probe, { inputs: { strict: 'true' } });
  expect(result).toMatchObject({ exitCode: 3, outputs: { posted: '201' }, summary: '# Done' });
  expect(result.report.env).toMatchObject({ INPUT_LIMIT: '30', INPUT_STRICT: 'true', GITHUB_EVENT_NAME: 'push' });
  expect(result.report.env).not.toHaveProperty('GITHUB_TOKEN');
});

test('a composite action gets only the variables that its step names, and gives only the outputs that it maps', async () => {
  const composite = tempFolder({
    'greet.sh': 'echo "said=$WORD $INPUT_WORD." >> "$GITHUB_OUTPUT"; echo "other=1" >> "$GITHUB_OUTPUT"; exit 4',
    'action.yml': `
inputs: { word: { default: hello } }
outputs: { greeting: { value: '\${{ steps.one.outputs.said }}' } }
runs:
  using: composite
  steps: [{ id: one, shell: bash, env: { WORD: '\${{ inputs.word }}' }, run: 'bash "\${{ github.action_path }}/greet.sh"' }]`,
  });
  const { exitCode, outputs } = await runAction(composite);
  expect([exitCode, outputs]).toEqual([4, { greeting: 'hello .' }]);
});

test("a fork's run gets a token that cannot post", async () => {
  const { outputs } = await runAction(probe, { pull: await openPull('1.27.0', { fork: true }) });
  expect(outputs.posted).toBe('403');
});

test.each(['pull_request', 'pull_request_target', 'issue_comment'])('%s has the recorded variables', async (event) => {
  const pull = await openPull('1.27.0');
  const { env } = (await runAction(probe, { pull, event })).report;
  const recorded = runsRecording('1.27.0').env[event];
  expect(Object.keys(env)).toEqual(expect.arrayContaining(Object.keys(recorded)));
  const steady = (of) => Object.entries(of).filter(([name]) => /_REF|ACTOR|EVENT_NAME/.test(name));
  expect(env).toMatchObject(Object.fromEntries(steady(recorded)));
  expect(env.GITHUB_SHA).toBe(event === 'pull_request' ? pull.sha : pull.baseSha);
});

test.each(recordedVersions)('events have the recorded shapes of %s', async (version) => {
  const pull = await openPull(version);
  for (const [event, recorded] of Object.entries(recordedEvents(version))) {
    expect(shapeOf(jobEvent(pull.repo, { pull, event }).payload)).toEqual(shapeOf(recorded));
  }
});
