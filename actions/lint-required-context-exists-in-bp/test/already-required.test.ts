import { expect, test } from '@jest/globals';
import { CI, gist, job, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { judgeChange } from './scene';

const OK = 'CI / ok (pull_request)';
const MISSING = 'error directive-missing';
const ours = "{ uses: molecule/all-required@v1, with: { needs: '${{ toJSON(needs) }}' } }";
const summary = (needs, step = ours) =>
  `  ok:\n    needs: [${needs}]\n    if: always()\n    runs-on: ubuntu-latest\n    steps: [${step}]\n`;
const legs = (nodes, comment?) => job('test', { comment, keys: [`strategy: { matrix: { node: [${nodes}] } }`] });
const ci = (...jobs) => ({ [CI]: workflow({ jobs }) });
const found = async (base, files, patterns, version = '1.26.3') =>
  gist((await judgeChange(files, { base, patterns, version })).report);

test.each([
  [['CI / test*'], []],
  [['*'], []],
  [['CI / test (20) (pull_request)'], [MISSING]],
])('a new leg, requiring %j', async (patterns, expected) => {
  expect(await found(ci(legs('20')), ci(legs('20, 22')), patterns)).toEqual(expected);
});

test.each([
  [[TEST, 'CI / lint (pull_request)'], []],
  [['*'], [MISSING]],
])('a new job, requiring %j', async (patterns, expected) => {
  expect(await found(ci(job('test')), ci(job('test'), job('lint')), patterns)).toEqual(expected);
});

test.each([
  ['a sound summary', ours, [OK], undefined, []],
  ['a sound summary', ours, [OK], '# bp-required: yes', []],
  ['a summary that is not required', ours, ['Other / *'], undefined, [MISSING]],
  ['a summary that never fails', '{ run: echo }', [OK], undefined, [MISSING]],
  ['a summary that never fails', '{ run: echo }', [OK], '# bp-required: yes', ['error directive-not-required']],
])('a new leg behind %s: %#', async (_, step, patterns, comment, expected) => {
  const [base, files] = ['20', '20, 22'].map((nodes) => ci(legs(nodes, comment), summary('test', step)));
  expect(await found(base, files, patterns)).toEqual(expected);
});

test.each([
  ['1.22.6', [MISSING]],
  ['1.26.3', []],
])('on %s, a new leg behind a script that reads the result of the whole job', async (version, expected) => {
  const step = `{ run: 'test "\${{ needs.test.result }}" = success' }`;
  const [base, files] = ['20', '20, 22'].map((nodes) => ci(legs(nodes), summary('test', step)));
  expect(await found(base, files, [OK], version)).toEqual(expected);
});

test.each([
  ['# bp-exempt: covered', '# bp-exempt: covered', ['error summary-need-removed']],
  ['# bp-exempt: covered', '# bp-exempt: only advice now', []],
  [undefined, undefined, ['error summary-need-removed']],
  [undefined, '# bp-exempt: only advice now', []],
])('a job leaves the summary, marked %j and then %j', async (old, comment, expected) => {
  const base = ci(job('lint'), job('test', { comment: old }), summary('lint, test'));
  expect(await found(base, ci(job('lint'), job('test', { comment }), summary('lint')), [OK])).toEqual(expected);
});
