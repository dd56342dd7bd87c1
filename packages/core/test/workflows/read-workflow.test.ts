import { describe, expect, test } from '@jest/globals';
import { CouldNotCheck } from '../../src/base/errors';
import { read } from './in-memory';

const withJob = (job) => `on: push\njobs:\n  test: ${job}\n`;

test('everything keeps its line, with anchors and merge keys resolved', () => {
  const workflow = read(`name: CI
base: &base
  name: Shared
on:
  pull_request:
    path: [src/**]
concurrency: {group: g, cancel-in-progress: true}
jobs:
  test:
    <<: *base
    needs:
      - build
    if: always()
    # flaky, see #7
    continue-on-error: yes # for now
    steps:
      - id: a
        run: |
          make
        with: {n: 1.0}
`);
  const at = (line) => ({ file: '.gitea/workflows/ci.yml', line });
  expect(workflow).toMatchObject({
    id: 'ci.yml',
    place: { ...at(1), excerpt: 'name: CI' },
    triggers: [{ event: 'pull_request', place: at(5), filters: [{ key: 'path', values: ['src/**'], place: at(6) }] }],
    concurrency: { group: 'g', cancelInProgress: 'true', place: at(7) },
    jobs: [
      {
        name: 'Shared',
        place: at(9),
        needs: [{ key: 'build', place: at(12) }],
        condition: { text: 'always()', place: at(13) },
        continueOnError: { masks: true, comments: 'flaky, see #7\nfor now', place: at(15) },
        steps: [{ index: 0, id: 'a', run: 'make\n', with: { n: '1.0' }, place: at(17) }],
      },
    ],
  });
});

test.each([
  ...['true', '"true"', 'yes', 'On', '1', '${{ matrix.flaky }}'].map((text) => [text, true]),
  ...['false', '"false"', 'no', '0', '${{ false }}'].map((text) => [text, false]),
])('continue-on-error: %s masks: %s', (text, masks) => {
  expect(read(withJob(`\n    continue-on-error: ${text}`)).jobs[0].continueOnError.masks).toBe(masks);
});

test.each([
  ['pull_request: [opened]', '`pull_request` is given a list, which the server reads as a schedule'],
  ['pull-request:', 'the server has no event `pull-request` (did you mean `pull_request`?)'],
  ['schedule:', '`schedule` holds no list of cron entries'],
])('%s never fires', (event, neverFires) => {
  expect(read(`on:\n  ${event}\njobs: {a: {}}`).triggers).toMatchObject([{ neverFires }]);
});

describe('an ignored file', () => {
  test.each([
    ['1.27.0', '# nothing\n', 1, 'it is empty'],
    ['1.27.0', 'jobs: {a: {}}', 1, 'it has no `on` key'],
    ['1.27.0', 'on: push\n', 1, 'it has no jobs'],
    ['1.27.0', 'on: push\n# \x1b[0m\n', 2, 'it holds the control character U+001B'],
    ['1.27.0', Buffer.from('on: push\n# caf\xe9\n', 'latin1'), 2, 'it is not valid UTF-8'],
    ['1.27.0', 'on: push\nname: a\nname: b\n', 3, 'the key `name` is repeated (first on line 2)'],
    ['1.27.0', withJob('{steps: {run: a}}'), 3, '`jobs.test.steps` is a map, where the server needs a list'],
    [
      '1.25.4',
      withJob('{steps: [run: "\\nmake"]}'),
      3,
      '`run` starts with an empty line or a space, which the server writes out as YAML that it cannot read back',
    ],
    [
      '1.27.0',
      withJob('{steps: [run: "\\ta\\nb"]}'),
      3,
      '`run` starts with a tab, which the server writes out as YAML that it cannot read back',
    ],
    ['1.27.0', withJob(''), 3, 'the job `test` has no body'],
    [
      '1.23.8',
      'on:\n  push:\n    branches: main\n',
      3,
      '`on.push.branches` is a single value, where this release needs a list',
    ],
    ['1.22.6', 'on:\n  push:\n    branches: [1.0]\n', 3, '`on.push.branches` holds a value that is not text'],
    [
      '1.27.0',
      withJob('{strategy: {matrix: {exclude: [os: a]}}}'),
      3,
      'the matrix excludes by `os`, which is not one of its axes',
    ],
    [
      '1.27.0',
      `x: &x a\n${withJob('{if: *x}')}`,
      4,
      'the server copies each job out of the file, and there the alias *x has lost its anchor',
    ],
    [
      '1.26.3',
      withJob("{concurrency: '${{ nope.x }}'}"),
      3,
      'the server cannot evaluate the expression in `concurrency`: there is no context `nope`',
    ],
  ])('on %s, %j', (version, content, line, reason) => {
    expect(read(content, version)).toMatchObject({ reason, place: { line }, fix: expect.stringMatching(/\w/) });
  });

  test('still shows what its author meant', () => {
    expect(read(withJob('{steps: [{run: a, continue-on-error: "true"}]}'))).toMatchObject({
      reason: '`jobs.test.steps[0].continue-on-error` is not a plain true or false',
      workflow: { jobs: [{ steps: [{ continueOnError: { masks: true } }] }] },
    });
  });

  test('from 1.25.2, what lies past the first MiB is not read', () => {
    const text = `on: push\n#${'x'.repeat(1024 * 1024)}\njobs: {a: {}}\n`;
    expect(['1.25.1', '1.25.2'].map((version) => read(text, version).reason)).toEqual([undefined, 'it has no jobs']);
  });
});

const laughs = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`).join('\n');
const chain = Array.from({ length: 200 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}]`).join('\n');
const axes = Array.from({ length: 30 }, (_, n) => `a${n}: [1, 2, 3]`).join(', ');

test.each([
  ['4,194,304 bytes', '#'.repeat(5_000_000)],
  ['200,000 YAML keys and values', `a: [${'1,'.repeat(300_000)}]`],
  ['200,000 comments', '#\n'.repeat(300_000)],
  ['100 levels of nesting', `a: ${'['.repeat(50_000)}`],
  ['100 levels of nesting', '- '.repeat(50_000)],
  ['100 levels of nesting', `a0: &a0 x\n${chain}`],
  ['100,000 values reached through aliases', `a0: &a0 x\n${laughs}`],
  ['1,000 jobs', `jobs: {${Array.from({ length: 1001 }, (_, index) => `j${index}: {}`).join()}}`],
  ['10,000 entries under `needs`', withJob(`{needs: [${'a,'.repeat(10_001)}]}`)],
  ['2,000 characters in one pattern of a filter', `on: {push: {paths: ['${'*a'.repeat(1001)}']}}`],
  ['2,000 patterns in its filters', `on: {push: {paths: [${'a,'.repeat(1001)}], tags: [${'a,'.repeat(1000)}]}}`],
  ['100,000 characters in the patterns of its filters', `on: {push: {paths: [${`${'a'.repeat(1001)},`.repeat(100)}]}}`],
  [
    '2,000,000 characters in the names, values and conditions of its matrix legs',
    withJob(`{if: ${'x'.repeat(20_000)}, strategy: {matrix: {a: [${'1,'.repeat(100)}]}}}`),
  ],
  ['100 events', `on: [${'push,'.repeat(101)}]`],
  [
    '2,000,000 characters in the names, values and conditions of its matrix legs',
    withJob(`{strategy: {matrix: {a: [${'1,'.repeat(100)}], b: [${'x'.repeat(50_000)}]}}}`),
  ],
  ['4,096 matrix legs', withJob(`{strategy: {matrix: {${axes}}}}`)],
])('past the limit of %s a file is not checked (%#)', (limit, text) => {
  const message = `.gitea/workflows/ci.yml is over the limit of ${limit}, so it was not checked; split or simplify it`;
  expect(() => read(text)).toThrow(new CouldNotCheck(message));
});

test("a step's mask is tracked by a comment anywhere above it in that step, and by none in the step before", () => {
  const steps = [
    '# see #1',
    '- run: a',
    '# see #2',
    '- name: b',
    '  # see #3',
    '  run: b',
    '  continue-on-error: true',
  ];
  const text = `on: push\njobs:\n  a:\n    steps:\n${steps.map((line) => `      ${line}\n`).join('')}`;
  expect(read(text).jobs[0].steps[1].continueOnError.comments).toBe('see #2\nsee #3');
});
