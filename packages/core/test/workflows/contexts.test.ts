import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parse, stringify } from 'yaml';
import { compilePattern } from '../../src/model/protection/patterns';
import { contextsOf, mightMatch } from '../../src/model/workflows/contexts';
import { generateWorkflows } from './generated-workflows';
import { profileOf, read } from './in-memory';

const posted = (text, version = '1.27.0') => contextsOf(read(text, version), profileOf(version));
const names = (text, version?) => posted(text, version).map(({ context }) => context);
const withJob = (job) => `name: CI\non: push\njobs:\n  test: ${job}\n`;

test.each([
  ['1.22.6', ['push', 'pull_request', 'release']],
  ['1.25.4', ['push', 'pull_request_target', 'release']],
  ['1.26.3', ['pull_request_target', 'release', 'pull_request_review']],
])('the events that post on %s', (version, events) => {
  const on = '{schedule: [cron: x], pull_request_target: , release: , pull_request_review: , issue_comment: }';
  expect(posted(`on: ${on}\njobs: {a: {}}`, version).map(({ event }) => event)).toEqual(events);
});

test.each([
  [
    '{v: [1e6, 0.00001, 1_000, 089, 2024-01-05]}',
    ['(1000)', '(1e+06)', '(1e-05)', '(2024-01-05 00:00:00 +0000 UTC)', '(89)'],
  ],
  ['{v: [1, 1.0, "1"], exclude: [v: 1]}', ['(1)', '(1)']],
  ['{b: [x], Z: [y], include: [{b: x, a: z}, {b: w}]}', ['(w)', '(y, z, x)']],
])('the matrix %s', (matrix, labels) => {
  expect(names(withJob(`{strategy: {matrix: ${matrix}}}`))).toEqual(labels.map((label) => `CI / test ${label} (push)`));
});

test.each([
  ['1.23.8', 'é'.repeat(200), `${'é'.repeat(126)}…`],
  ['1.24.7', 'é'.repeat(200), 'é'.repeat(200)],
  ['1.24.7', '长'.repeat(130), `${'长'.repeat(126)}…`],
])('a long name on %s (%#)', (version, name, cut) => {
  expect(names(withJob(`{name: ${name}}`), version)).toEqual([`CI / ${cut} (push)`]);
});

test.each([
  ['1.26.3', withJob('{steps: [run: "\\nmake"]}'), 'ci.yml'],
  ['1.22.6', withJob('{steps: [run: "\\nmake \\n", run: "  a\\n  b", {with: {a: "\\nb"}}]}'), 'CI'],
  ['1.27.0', `x: &x read-all\npermissions: *x\n${withJob('{}')}`, 'ci.yml'],
  ['1.22.6', 'name: &x CI\non: {push: {branches: [*x]}}\njobs: {test: {}}', 'ci.yml'],
])("a job that %s garbles when it stores it posts under the file's name: %j", (version, text, title) => {
  expect(names(text, version)).toEqual([`${title} / test (push)`]);
});

test('a date and a negative zero in a name are printed as Go prints them', () => {
  const job = "{name: '${{ matrix.v }}', strategy: {matrix: {v: [-0.0, 0, 2024-01-05]}}}";
  expect(names(withJob(job))).toEqual(['CI / -0 (push)', 'CI / 0 (push)', 'CI / <time.Time Value> (push)']);
});

describe('a name that depends on a variable', () => {
  const [context] = posted(
    withJob(`{name: "\${{ matrix.os }} \${{ vars.X || 'full' }}!", strategy: {matrix: {os: [mac]}}}`),
  );

  test('is undecided, and guessed as if the variable were not set', () => {
    const undecided = "the job's name depends on ${{ vars.X || 'full' }}";
    expect(context).toMatchObject({ context: 'CI / mac full! (push)', undecided });
  });

  test.each([
    ['CI / mac quick! (push)', true],
    ['CI / mac q*', true],
    ['*', true],
    ['CI / linux quick! (push)', false],
    ['* (pull_request)', false],
  ])('might match %s: %s', (pattern, expected) => {
    expect(mightMatch(compilePattern(pattern, profileOf('1.27.0')), context)).toBe(expected);
  });
});

test('reformatting a workflow never changes its contexts', () => {
  const word = fc.stringMatching(/^[a-z][a-z #:'/[\]-]{0,8}[a-z]$/);
  const key = fc.stringMatching(/^k[a-z]{1,3}$/);
  const matrix = fc.dictionary(key, fc.array(fc.oneof(word, fc.nat(), fc.boolean()), { maxLength: 2 }), { maxKeys: 2 });
  const job = fc.record({ name: word, strategy: fc.record({ matrix }) }, { requiredKeys: [] });
  const jobs = fc.dictionary(key, job, { minKeys: 1, maxKeys: 3 });
  const workflow = fc.record({ name: word, on: fc.constant({ push: { paths: ['**'] }, pull_request: null }), jobs });
  const style = fc.record({
    collectionStyle: fc.constantFrom('block', 'flow'),
    defaultStringType: fc.constantFrom('PLAIN', 'QUOTE_DOUBLE', 'QUOTE_SINGLE'),
    sortMapEntries: fc.boolean(),
    indent: fc.integer({ min: 2, max: 5 }),
    lineWidth: fc.constant(0),
  });
  const lineEnd = fc.constantFrom('\n', '\r\n', ' # name: x\n', '\n\n# jobs:\n');
  fc.assert(
    fc.property(workflow, style, lineEnd, fc.constantFrom('1.22.6', '1.27.0'), (value, options, end, version) => {
      const reformatted = stringify(parse(JSON.stringify(value)), options).replaceAll('\n', end);
      expect(names(reformatted, version).sort()).toEqual(names(JSON.stringify(value), version).sort());
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('no damage to a workflow, or to a directive in it, makes the reader throw', () => {
  const files = Object.values(generateWorkflows(50, 1));
  const junk = fc.constantFrom(
    ...'\n\t :-?[]{},"\'|>&*!#\\%',
    '${{',
    '}}',
    '<<: ',
    '# bp-required: ',
    '# gates-ignore:',
  );
  const damage = fc.array(fc.tuple(fc.nat(), junk), { maxLength: 4 });
  fc.assert(
    fc.property(fc.constantFrom(...files), damage, fc.constantFrom('1.22.6', '1.27.0'), (file, edits, version) => {
      const insert = (text, [at, bit]) => text.slice(0, at % text.length) + bit + text.slice(at % text.length);
      const result = read(edits.reduce(insert, file.toString()), version);
      expect(result.reason ?? contextsOf(result, profileOf(version))).toBeDefined();
    }),
    { seed: 1, numRuns: 1000 },
  );
});
