import { expect, test } from '@jest/globals';
import { read } from './in-memory';

const directives = (jobs) => read(`on: push\njobs:\n${jobs}`).jobs.map((job) => job.directive);
const issueProblem = '`pending` must be followed by an issue, as `#123` or `owner/repo#123`';

test.each([
  ['bp-required: yes', { kind: 'required' }],
  ['BP-Required:YES, since May', { kind: 'required' }],
  ['bp-required: pending #12 until it is stable', { kind: 'pending', issue: { number: 12 } }],
  ['bp-required: pending acme/ops.x#3', { kind: 'pending', issue: { repo: 'acme/ops.x', number: 3 } }],
  ['# bp-exempt: advisory only ', { kind: 'exempt', reason: 'advisory only' }],
  ['bp-required: pending RFC #12', { kind: 'malformed', problem: issueProblem }],
  ['bp-required: pending #12a', { kind: 'malformed', problem: issueProblem }],
  ['bp-required: no', { kind: 'malformed', problem: '`bp-required:` takes `yes` or `pending #123`' }],
  ['bp-required: yesterday', { kind: 'malformed', problem: '`bp-required:` takes `yes` or `pending #123`' }],
  ['bp-exempt: ', { kind: 'malformed', problem: '`bp-exempt:` gives no reason' }],
  ['bp_required: yes', { kind: 'malformed', problem: 'it must start with `bp-required:`' }],
  ['bp-required yes', { kind: 'malformed', problem: 'it must start with `bp-required:`' }],
])('# %s', (comment, directive) => {
  expect(directives(`  # ${comment}\n  a: {}\n`)).toEqual([
    { ...directive, place: expect.objectContaining({ line: 3 }) },
  ]);
});

test.each([
  ['on the line of the key', '  a: # bp-required: yes\n    name: A\n', ['required']],
  ['at the top of a long block', `  # bp-required: yes\n${'  # more\n'.repeat(9)}  a: {}\n`, ['required']],
  ['three lines above', '  # bp-required: yes\n\n\n  a: {}\n', ['required']],
  ['four lines above', '  # bp-required: yes\n\n\n\n  a: {}\n', [undefined]],
  ['the nearest wins', '  # bp-required: yes\n  # bp-exempt: no need\n  a: {}\n', ['exempt']],
  ['quoted in prose', '  # add "bp-required: yes" here\n  # bp-required lines are checked\n  a: {}\n', [undefined]],
  ['above the job before', '  # bp-required: yes\n  a: {}\n  b: {}\n', ['required', undefined]],
  ['on the line of the job before', '  a: {} # bp-required: yes\n  b: {}\n', ['required', undefined]],
  ['in a script', '  a:\n    steps:\n      - run: |\n          # bp-required: yes\n  b: {}\n', [undefined, undefined]],
  ['in a quote', '  a:\n    name: "x\n      # bp-required: yes"\n  b: {}\n', [undefined, undefined]],
  [
    'after a script',
    '  a:\n    steps:\n      - run: |\n          x\n  # bp-required: yes\n  b: {}\n',
    [undefined, 'required'],
  ],
])('a directive %s', (_, jobs, kinds) => {
  expect(directives(jobs).map((directive) => directive?.kind)).toEqual(kinds);
});

test('a waiver applies to the line that it trails, or to the next line of code', () => {
  const text = 'on: push # gates-ignore: first-rule by design\n# gates-ignore: second-rule\n\n# more\njobs: {a: {}}\n';
  expect(read(text).waivers).toMatchObject([
    { rule: 'first-rule', reason: 'by design', place: { line: 1 }, appliesTo: 1 },
    { rule: 'second-rule', reason: '', place: { line: 2 }, appliesTo: 5 },
  ]);
});

test('a file that is not YAML keeps its waivers', () => {
  expect(read('# gates-ignore: workflow-ignored a template\n{% if x %}\n').waivers).toMatchObject([{ appliesTo: 2 }]);
});
