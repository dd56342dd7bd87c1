import { expect, test } from '@jest/globals';
import { render } from '@molecule/gates-core/tell';
import { CI, gist, OTHER, TEST } from '@molecule/gates-testkit/sample-workflow';
import { check, ci, filtered, ignored, job, LINT, OK, pullWith, renamed, summary, typo } from './scene';

const loud = ({ report }) => gist(report).filter((finding) => !finding.startsWith('note'));
const judge = async (files, options = {}, inputs = {}) => check(await pullWith(files, options), inputs);
const summed = (...jobs) => ci({ jobs });
const behindSummary = { base: summed(job('lint'), job('test'), summary('lint', 'test')), patterns: [OK] };
const exempt = job('test', { comment: '# bp-exempt: the summary covers it' });
const chain = [job('lint'), job('build'), job('test', { keys: ['needs: build'] })];
const marked = (key) => job(key, { run: 'make test', comment: '# bp-required: yes' });

test.each([
  ['a repeated key', ignored, {}, 'workflow-ignored'],
  ['a file that is no YAML', { [CI]: ci()[CI].replace('jobs:', 'jobs: [') }, {}, 'workflow-ignored'],
  ['a second name', { [CI]: `${ci()[CI]}name: again\n` }, {}, 'workflow-ignored'],
  [
    'a rename that the summary misses',
    summed(job('lint'), job('unit', { run: 'make test' }), summary('lint', 'test')),
    behindSummary,
    'needs-never-met',
  ],
  ['a typo in the event', typo, {}, 'trigger-never-fires'],
  ['a renamed job', renamed, {}, 'required-context-missing'],
  [
    'a renamed job that is marked as required',
    summed(job('lint'), marked('unit')),
    { base: summed(job('lint'), marked('test')) },
    'required-context-missing',
  ],
  ['a renamed workflow', ci({ name: 'Build' }), {}, 'required-context-missing'],
  ['a deleted workflow', { [CI]: null }, {}, 'required-context-missing'],
  ['another event', ci({ on: 'push' }), {}, 'required-context-missing'],
  [
    'a new matrix',
    summed(job('lint'), job('test', { keys: ['strategy: { matrix: { node: [20, 22] } }'] })),
    {},
    'required-context-missing',
  ],
  ['a path filter', filtered, {}, 'required-path-filter'],
  ['a branch filter', ci({ on: '{ pull_request: { branches: [master] } }' }), {}, 'required-branch-filter'],
  [
    'a folder that hides the workflows',
    { [OTHER]: ci({ name: 'Release', on: 'release' })[CI] },
    { base: { '.github/workflows/ci.yml': ci()[CI] } },
    'workflow-hidden',
  ],
  ['a new job that nothing requires', summed(job('lint'), job('test'), job('scan')), {}, 'directive-missing'],
  [
    'a new job beside the summary',
    summed(job('lint'), job('test'), job('scan'), summary('lint', 'test')),
    behindSummary,
    'summary-job-incomplete',
  ],
  [
    'a job that leaves the summary',
    summed(job('lint'), job('test'), summary('lint')),
    behindSummary,
    'summary-job-incomplete',
  ],
  [
    'an exempt job that leaves the summary',
    summed(job('lint'), exempt, summary('lint')),
    { base: summed(job('lint'), exempt, summary('lint', 'test')), patterns: [OK] },
    'summary-need-removed',
  ],
  [
    'a job that takes its need out of the summary',
    summed(...chain, summary('lint')),
    { base: summed(...chain, summary('lint', 'test')), patterns: [OK] },
    'summary-job-incomplete',
  ],
  ['a typo in the needs', summed(job('lint'), job('test'), summary('lint', 'tset')), behindSummary, 'needs-never-met'],
  ['a config that cannot be read', { '.gitea/gates.yaml': 'requierd: []\n' }, {}, 'invalid-config'],
])('%s is one error', async (_, files, options, rule) => {
  const ending = await judge(files, options);
  expect(loud(ending)).toEqual([`error ${rule}`]);
  expect(ending.exitCode).toBe(1);
});

test('the consequences stand under their cause', async () => {
  const { report } = await judge(renamed);
  expect(report.findings[0]).toMatchObject({ job: 'unit', pattern: TEST });
  expect(render(report, 'text')).toContain(
    `  so: this change takes away the last job that posts "${TEST}", which main requires [required-context-removed]\n`,
  );
  expect(report.requirements).toMatchObject([
    { pattern: LINT, status: 'sound' },
    { pattern: TEST, status: 'wedge' },
  ]);
});

test.each([
  ['two renamed jobs', summed(job('style', { run: 'make lint' }), job('unit', { run: 'make test' }))],
  ['a rename and a new job', summed(job('lint'), job('unit', { run: 'make test' }), job('scan'))],
  ['a filter and a new job', { [CI]: filtered[CI] + job('scan') }],
])('%s are two errors', async (_, files) => {
  expect(loud(await judge(files)).filter((finding) => finding.startsWith('error'))).toHaveLength(2);
});

test('a job that the change leaves alone is not taken for the one that it deletes', async () => {
  const other = job('unit-test', { comment: '# bp-exempt: advice' });
  const { report } = await judge(summed(job('lint'), other), { base: summed(job('lint'), job('test'), other) });
  expect(JSON.stringify(report.findings)).not.toContain('unit-test');
});

test.each([
  ['a filter', filtered, '', 'required-path-filter'],
  ['a filter', filtered, 'audit', 'required-path-filter'],
  ['an ignored file', ignored, '', 'workflow-ignored'],
])('%s that the target has is listed apart (%#)', async (_, base, skip, rule) => {
  const { report, exitCode } = await judge({ 'README.md': '' }, { base }, { skip });
  expect(report.findings.filter(({ severity }) => severity !== 'note')).toMatchObject([{ rule, preexisting: true }]);
  expect(render(report, 'text')).toContain(`Already on the target branch:\n\nwarning[${rule}]`);
  expect(exitCode).toBe(0);
});

test('a cause that the config turns off does not take its consequences with it', async () => {
  const base = { ...ci(), '.gitea/gates.yaml': 'rules: { trigger-never-fires: off }\n' };
  expect(loud(await judge(typo, { base }))).toEqual(['error required-context-removed']);
});

test('a new leg behind the summary is clean', async () => {
  const legs = (nodes) => job('test', { keys: [`strategy: { matrix: { node: [${nodes}] } }`] });
  const [base, files] = ['20', '20, 22'].map((nodes) => summed(legs(nodes), summary('test')));
  expect(loud(await judge(files, { base, patterns: [OK] }))).toEqual([]);
});
