import { describe, expect, test } from '@jest/globals';
import { audit } from '../../src/audit/audit';
import { analysisOf } from './table';

// No server of these releases was recorded. The expected values come from their source.
const FORGEJO = '15.0.1+gitea-1.22.0';
const job = (key, ...fields) =>
  `  ${key}:\n${['runs-on: ubuntu-latest', ...fields, 'steps: [{ run: make test }]'].map((field) => `    ${field}\n`).join('')}`;
const text = (jobs, on = 'pull_request') => `name: CI\non: ${on}\njobs:\n${jobs}`;
const ci = (jobs, on) => ({ '.gitea/workflows/ci.yml': text(jobs, on) });
const pattern = (name) => `CI / ${name} (pull_request)`;

async function judge(version, files, names, more = {}) {
  const required = names.map((name) => (name === '*' ? name : pattern(name)));
  const result = audit(await analysisOf({ files, required, ...more }, version));
  const faults = result.findings.filter(({ kind }) => kind).map(({ severity, rule }) => `${severity} ${rule}`);
  return { ...result, statuses: result.requirements.map(({ status }) => status), faults };
}

const computed = 'strategy: { matrix: "${{ fromJSON(needs.plan.outputs.m) }}" }';
const planned = ci(job('plan') + job('test', 'needs: plan', computed));
const filter = "{ pull_request: { paths: ['src/**'] } }";
const invalid = { ...ci(job('test')), '.gitea/workflows/nightly.yml': text(job('a', 'needs: b'), 'workflow_dispatch') };
const unseen = { ...ci(job('test')), '.gitea/workflows/nightly.yml': text(job('a', 'name: ${{ no(1) }}'), 'release') };
const nullJob = { ...ci(job('test')), '.gitea/workflows/other.yml': text('  empty:\n', 'workflow_dispatch') };
const inForgejoFolder = { '.forgejo/workflows/ci.yml': text(job('test')) };
const group = (cancels) => ({
  '.forgejo/workflows/ci.yml': `concurrency: { group: ci, cancel-in-progress: ${cancels} }\n${text(job('test'))}`,
});
const afterChain = ci(job('a') + job('b', 'needs: a', 'if: always()') + job('c', 'needs: b', 'if: success()'));

test.each([
  ['a job with no body', '1.26.1', nullJob, ['test'], ['error workflow-ignored']],
  ['a job with no body', '1.26.2', nullJob, ['test'], []],
  ['a path filter', '1.27.2', ci(job('test'), filter), ['test'], []],
  ['a path filter', '1.27.3', ci(job('test'), filter), ['test'], ['warning required-path-filter']],
  [
    'a filtered job with an evaluated name',
    '28.4.0',
    ci(job('a', 'name: ${{ github.base_ref }}'), filter),
    ['main'],
    ['error required-path-filter'],
  ],
  ['an evaluated name', '28.4.0', ci(job('a', 'name: ${{ github.base_ref }}')), ['main'], []],
  [
    'a name as it is written',
    '28.4.0',
    ci(job('a', 'name: ${{ github.actor }}')),
    ['$\\{\\{ github.actor \\}\\}'],
    ['error required-context-missing'],
  ],
  ['an invalid file under `*`', '28.4.0', invalid, ['*'], ['error workflow-ignored']],
  ['an invalid file beside a named pattern', '28.4.0', invalid, ['test'], []],
  ['a fault that posts no failure', '28.4.0', unseen, ['*'], []],
  ["a computed matrix's plain name", '28.4.0', planned, ['plan', 'test'], ['error required-context-missing']],
  ["a computed matrix's legs, whose need is not required", '28.4.0', planned, ['test (*)'], []],
  ['a pattern that a skipped computed matrix meets', '28.4.0', planned, ['test*'], ['error required-job-skipped']],
  [
    'an if that cannot be evaluated',
    '28.4.0',
    ci(job('test', 'if: no(1)')),
    ['test'],
    ['error required-job-never-runs'],
  ],
  ["Forgejo's folder", '1.27.0', inForgejoFolder, ['test'], ['error workflow-hidden']],
  ["Forgejo's folder", FORGEJO, inForgejoFolder, ['test'], []],
  [
    "Forgejo's folder beside Gitea's",
    FORGEJO,
    { ...inForgejoFolder, ...ci(job('lint')) },
    ['lint'],
    ['error workflow-hidden'],
  ],
  [
    'a named matrix',
    FORGEJO,
    ci(job('a', 'name: A', 'strategy: { matrix: { n: [1, 2] } }')),
    ['A'],
    ['error context-shared'],
  ],
  ['a group that cancels', FORGEJO, group(true), ['test'], ['error concurrency-shared']],
  ['a group that queues', FORGEJO, group(false), ['test'], []],
])('%s on %s', async (_, version, files, names, faults) => {
  expect((await judge(version, files, names)).faults).toEqual(faults);
});

test('from 28 `success()` counts every job before it', async () => {
  const resultOfLast = async (version) => {
    const [run] = (await analysisOf({ files: afterChain, required: ['*'] }, version)).runs();
    const [a, , c] = run.graph.order;
    return run.fatesAfter({ jobs: [a] }).get(c).result;
  };
  expect([await resultOfLast('1.27.3'), await resultOfLast('28.0.0')]).toEqual(['success', 'skipped']);
});

test('a disabled file posts no failure', async () => {
  expect((await judge('28.4.0', invalid, ['*'], { disabled: ['nightly.yml'] })).statuses).toEqual(['sound']);
});

test('the pattern that is advised for a computed matrix mends the wedge', async () => {
  const { findings } = await judge('28.4.0', planned, ['plan', 'test']);
  expect(findings.find(({ kind }) => kind).fix).toContain(`"${pattern('test (*)')}"`);
  expect((await judge('28.4.0', planned, ['plan', 'test (*)'])).statuses).toEqual(['sound', 'sound']);
});

test('another job meets a wildcard while a computed matrix waits, until the advice is followed', async () => {
  const files = ci(job('plan') + job('test-docs') + job('test', 'needs: plan', computed));
  expect((await judge('28.4.0', files, ['test*'])).faults).toContain('warning pattern-weaker-match');
  expect((await judge('28.4.0', files, ['test*', 'test (*)'])).faults).toEqual([]);
});

test('the jobs that Forgejo calls may meet a pattern', async () => {
  const files = { '.forgejo/workflows/ci.yml': text('  call: { uses: ./.forgejo/workflows/b.yml }\n') };
  const statusOn = async (version) => (await judge(version, files, ['inner'])).statuses;
  expect([await statusOn('14.0.0'), await statusOn(FORGEJO)]).toEqual([['wedge'], ['undecided']]);
});

describe('a fact that no source tells', () => {
  const axes = ci(job('test', 'strategy: { matrix: { os: [linux], go: [stable] } }'));

  test.each([
    ['test (stable, linux)', 'undecided'],
    ['test (linux, stable)', 'undecided'],
    ['test (*)', 'sound'],
    ['test (mac)', 'wedge'],
  ])('leaves "%s" %s', async (name, status) => {
    expect((await judge('28.4.0', axes, [name])).statuses).toEqual([status]);
  });

  test('is no doubt where both readings agree', async () => {
    const files = ci(job('test', 'strategy: { matrix: { go: [stable], os: [linux] } }'));
    expect(await judge('28.4.0', files, ['test (stable, linux)'])).toMatchObject({ statuses: ['sound'], doubts: [] });
  });

  test('takes the place of an error that only one reading has, and is named', async () => {
    const files = ci(job('test', 'strategy: { matrix: { os: linux } }'));
    const { faults, doubts, findings } = await judge('28.4.0', files, ['test (linux)']);
    expect({ faults, doubts }).toMatchObject({ faults: [], doubts: [{ kind: 'unknown-fact' }] });
    expect(findings.find(({ doubt }) => doubt).explanation).toMatch(
      /^[^:]*: A matrix axis that is not a list is refused. We tried both/,
    );
  });

  test('can be one of the runner', async () => {
    const step = `{ if: "contains(needs.*.result, 'failure')", run: exit 1 }`;
    const files = ci(`${job('test')}  all: { runs-on: ubuntu-latest, needs: test, if: always(), steps: [${step}] }\n`);
    const statusWith = async (runnerVersion) => (await judge('1.27.0', files, ['all'], { runnerVersion })).statuses;
    expect([await statusWith('3.3'), await statusWith('5.4')]).toEqual([['hole'], ['undecided']]);
  });

  test('is every fact, where the version names no line', async () => {
    const statusOf = async (files) => (await judge('development', files, ['test'])).statuses;
    const cases = [ci(job('test')), ci(job('test'), filter), ci(job('lint'))];
    expect(await Promise.all(cases.map(statusOf))).toEqual([['sound'], ['undecided'], ['wedge']]);
  });
});
