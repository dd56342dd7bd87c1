import { describe, expect, test } from '@jest/globals';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../src/gate';
import { CI, needsOf, openPull, postRun, runInJob, workflow } from './scene';

const results = { test: 'success' };
const needs = ['test'];
const offline = (files, flags = {}) =>
  runGate(gate, { dir: tempFolder(files), flags: { needs: needsOf(results), offline: true, ...flags } });
const leftOut = ({ findings }) => findings.filter(({ rule }) => rule === 'job-not-in-needs').map(({ job }) => job);

test.each([
  ['a job that nobody added', { lint: '{}' }, ['lint']],
  ['an exempt job', { lint: '{} # bp-exempt: advice only' }, []],
  ['an exemption without a reason', { lint: '{} # bp-exempt:' }, ['lint']],
  ['a job that is required by itself', { lint: '{} # bp-required: yes' }, ['lint']],
  ['a job that is needed only through another', { build: '{}', test: '{needs: build}' }, []],
  ['the same, where the other runs after a failure', { build: '{}', test: '{needs: build, if: always()}' }, ['build']],
  ['the same, with continue-on-error', { build: '{continue-on-error: true}', test: '{needs: build}' }, ['build']],
  ['jobs that run afterwards', { deploy: '{needs: all}', tell: '{needs: [deploy]}' }, []],
])('%s', async (_, jobs, missing) => {
  const { report, exitCode } = await offline({ [CI]: workflow({ test: '{}', ...jobs }, { needs }) });
  expect([leftOut(report), exitCode]).toEqual([missing, missing.length]);
});

test('a job is not covered by one that may be skipped', async () => {
  const files = { [CI]: workflow({ build: '{}', test: '{needs: build}' }, { needs }) };
  expect(leftOut((await offline(files, { 'allow-skipped': ['test'] })).report)).toEqual(['build']);
});

test('a job that Gitea 1.22 skipped and left out of needs counts as skipped', async () => {
  const files = {
    [CI]: workflow(
      { test: '{}', build: '{} # bp-exempt: only on main', deploy: '{needs: build}' },
      { needs: ['test', 'deploy'] },
    ),
  };
  const flags = { 'gitea-version': '1.22.6', job: 'all' };
  expect((await offline(files, flags)).output).toContain('the job "deploy" was skipped');
  expect((await offline(files, { ...flags, 'allow-skipped': ['deploy'] })).exitCode).toBe(0);
});

test('a summary job without an if is warned of', async () => {
  const { output } = await offline({ [CI]: workflow({ test: '{}' }).replace('if: always(), ', '') });
  expect(output).toContain('warning[summary-without-always]: the job "all" has no `if: always()`');
});

test.each([
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
])('an exemption counts in a file with %s', async (_, saved) => {
  const text = workflow({ test: '{}', docs: '{} # BP-Exempt: advice', lint: '{}' }, { needs });
  expect(leftOut((await offline({ [CI]: saved(text) })).report)).toEqual(['lint']);
});

describe('the job finds its own workflow', () => {
  const other = '.gitea/workflows/another.yml';
  const own = (head) => workflow({ test: '{}', lint: '{}' }, { needs, head });
  const twin = (head, jobs = { test: '{}' }) => workflow({ ...jobs, stray: '{}' }, { needs: Object.keys(jobs), head });

  test.each([
    ['by name', 'CI', own('name: CI\non: pull_request'), twin('name: Other\non: pull_request')],
    ['without a name', '', own('on: pull_request'), twin('name: Other\non: pull_request')],
    ['by its file', 'ci.yml', own('on: pull_request'), twin('on: pull_request')],
    ['by its event', 'CI', own('name: CI\non: pull_request'), twin('name: CI\non: push')],
    ['by its needs', 'CI', own('name: CI\non: pull_request'), twin('name: CI\non: pull_request', { docs: '{}' })],
  ])('%s', async (_, name, mine, theirs) => {
    const pull = await openPull('1.24.7', { [CI]: mine, [other]: theirs });
    expect(leftOut((await runInJob(pull, results, { name })).report)).toEqual(['lint']);
  });

  test('and judges both of two that it cannot tell apart', async () => {
    const head = 'name: CI\non: pull_request';
    const { report, output } = await runInJob(
      await openPull('1.24.7', { [CI]: own(head), [other]: twin(head) }),
      results,
    );
    expect(leftOut(report)).toEqual(['stray', 'lint']);
    expect(output).toContain(`this job could be any of \`all\` in ${other} and \`all\` in ${CI}`);
  });

  test.each([
    ['1.22.6', 'pull_request'],
    ['1.24.7', 'pull_request_target'],
  ])('on the target branch for pull_request_target on %s', async (version, suffix) => {
    const pull = await openPull(version, { [CI]: own('name: CI\non: pull_request_target') }, { files: { [CI]: null } });
    const run = postRun(pull.repo, pull.sha, { [`CI / test (${suffix})`]: 'failure' });
    const { report } = await runInJob(pull, results, { run, event: 'pull_request_target' });
    expect(report.findings.map(({ rule }) => rule)).toEqual(['needed-job-misreported', 'job-not-in-needs']);
  });

  test.each([
    ['success', 3],
    ['failure', 1],
  ])('or, after a %s, ends with %i', async (result, exitCode) => {
    const ending = await runInJob(await openPull('1.24.7', { 'a.txt': '' }), { test: result });
    expect(ending).toMatchObject({ exitCode, output: expect.stringContaining('no job "all" in a workflow "CI"') });
  });

  test('through flags in a terminal', async () => {
    const files = { [CI]: own('name: CI\non: push'), [other]: twin('name: Other\non: push') };
    expect(leftOut((await offline(files, { workflow: 'another.yml', job: 'all' })).report)).toEqual(['stray']);
    expect(await offline(files, { job: 'al' })).toMatchObject({ exitCode: 2 });
    expect((await offline({})).output).toContain('only the given results were judged');
  });
});
