import { expect, test } from '@jest/globals';
import { audit } from '../../src/audit/audit';
import { ci, contexts, job, pull } from './sketch';
import { analysisOf } from './table';

const waiver = '# gates-ignore: required-job-skipped the build is checked at release';
const skipping = (build, test) => ci('pull_request', job('build', ...build), job('test', 'needs: build', ...test));
const hole = 'required-job-skipped: the required job `test` passes without running when `build` fails';
const filtered = (...lines) => ci(pull(...lines), job('test'));

test.each([
  ['above the line of the finding', skipping([], [waiver]), []],
  ['at a related place', skipping([waiver], []), []],
  [
    'at the end of the line',
    filtered("paths: ['src/**'] # gates-ignore: required-path-filter docs are merged by hand"),
    [],
  ],
  [
    'for a filter that only the lint gate reports',
    filtered("paths: ['**'] # gates-ignore: required-path-filter every file passes it"),
    [],
  ],
  [
    'above other comments',
    filtered('# gates-ignore: required-path-filter on purpose', '# Keep it short.', "paths: ['src/**']"),
    [],
  ],
  [
    'in a file that Gitea ignores',
    ci('pull_request', job('test', 'runs-on: big\nruns-on: small # gates-ignore: workflow-ignored for GitHub')),
    [],
  ],
  [
    'without a reason',
    skipping([], ['# gates-ignore: required-job-skipped']),
    [hole, 'unused-waiver: this waiver gives no reason, so it waives nothing'],
  ],
  [
    'with a misspelt rule',
    skipping([], ['# gates-ignore: required-job-skiped fine']),
    [hole, 'unused-waiver: this waiver names "required-job-skiped", which is not a rule'],
  ],
  [
    'for another rule',
    skipping([], ['# gates-ignore: masked-step fine']),
    [hole, 'unused-waiver: there is no `masked-step` finding at the line of this waiver'],
  ],
  [
    'whose finding is gone',
    ci('pull_request', job('test', waiver)),
    ['unused-waiver: there is no `required-job-skipped` finding at the line of this waiver'],
  ],
  [
    'for a rule that takes no waiver',
    ci('pull_request', job('test', '# gates-ignore: red-branch fine')),
    [expect.stringMatching(/^unused-waiver: .*red-branch. cannot be waived/)],
  ],
  ["for another gate's rule", ci('pull_request', job('test', '# gates-ignore: flip-unproven a new job')), []],
  [
    'for one of two causes',
    ci('pull_request', job('build', waiver), job('lint'), job('test', 'needs: [build, lint]')),
    [
      'required-job-skipped: the required job `test` passes without running when `build` or `lint` fails',
      'unused-waiver: there is no `required-job-skipped` finding at the line of this waiver',
    ],
  ],
])('a waiver %s', async (_, files, expected) => {
  const { findings } = audit(await analysisOf({ files, required: contexts('test') }, '1.24.7'));
  expect(findings.map(({ rule, message }) => `${rule}: ${message}`)).toEqual(expected);
});

test('a waiver is not called unused when the patterns are not known', async () => {
  const { findings } = audit(await analysisOf({ files: skipping([], [waiver]), protection: null }, '1.24.7'));
  expect(findings.map(({ rule }) => rule)).toEqual(['protection-unknown']);
});
