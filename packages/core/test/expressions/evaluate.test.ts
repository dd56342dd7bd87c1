import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { evaluate, evaluateCondition, interpolate } from '../../src/model/expressions/evaluate';
import { functionsIn, referencesIn } from '../../src/model/expressions/inspect';
import { mayBeInvalid } from '../../src/model/expressions/may-be-invalid';
import { complete } from '../../src/model/expressions/scope';

const scope = {
  github: { event_name: 'pull_request', event: { action: 'opened' } },
  needs: { a: { result: 'success' }, b: { result: 'failure' } },
  matrix: { os: 'Linux', v: 1.5, list: [1, 2] },
  vars: complete({}),
  status: { success: true, cancelled: false },
};

test.each([
  ['', true],
  ["gitea.EVENT_NAME == 'Pull_Request'", true],
  ["${{ github.event_name == 'push' }}", false],
  ["github.ref == 'x'", 'unknown'],
  ['!github.event.pull_request.draft', 'unknown'],
  ["github.ref == 'x' && github.event.action == 'closed'", false],
  ["!(github.ref == 'x' || !cancelled())", false],
  ["github.ref == 'x' || false", 'unknown'],
  ['failure()', 'unknown'],
  ["contains(needs.*.result, 'failure')", true],
  ["needs['a'].outputs.x == 'y'", 'unknown'],
  ['matrix.missing || vars.MISSING', false],
  ["matrix.v > '1' && matrix.list[1] <= 2 && startsWith(matrix.os, 'lin') && endsWith(matrix.os, 'X')", true],
  ['null != null', true],
  ['${{ false }} && ${{ false }}', true],
  ['${{ github.ref }}\n', true],
  ['nope.x', 'invalid'],
  ['false && nope()', false],
  ['github.ref && nope.x', 'unknown'],
  ['github.ref == "x"', 'invalid'],
])('if: %j is %s', (text, expected) => {
  expect(evaluateCondition(text, scope)).toBe(expected);
});

test.each([
  ['true', { success: false }, false],
  ['always()', { success: false }, true],
  ['true', {}, 'unknown'],
  ['false', {}, false],
])('if: %s with the status %j is %s', (text, status, expected) => {
  expect(evaluateCondition(text, { status })).toBe(expected);
});

test('where a star skips objects, needs.*.result holds nothing', () => {
  expect(evaluateCondition("contains(needs.*.result, 'failure')", { ...scope, starSkipsObjects: true })).toBe(false);
});

test.each([
  ["join(needs.*.result, ' ')", { kind: 'value', value: 'success failure' }],
  ['fromJSON(\'{"a": [1]}\').a', { kind: 'value', value: [1] }],
  ['toJSON(matrix.list)', { kind: 'value', value: '[\n  1,\n  2\n]' }],
  ['toJSON(needs)', { kind: 'unknown' }],
  ["format('{1}', 0)", { kind: 'invalid', reason: 'format() has no value for {1}' }],
  [`${"format('{0}{0}{0}{0}', ".repeat(20)}'x'${')'.repeat(20)}`, { kind: 'unknown' }],
])('%s', (text, expected) => {
  expect(evaluate(text, scope)).toEqual(expected);
});

test.each([
  ["${{ matrix.os }} ${{ matrix.list }} ${{ '}}' }} ${{ 0.00001 }}", { text: 'Linux Array }} 1E-05' }],
  ['a ${{ nope.x }}', { text: '' }],
  [
    'a-${{ github.ref }}-${{ matrix.v }}',
    { text: 'a-${{ github.ref }}-1.5', open: { expression: '${{ github.ref }}', before: 'a-', after: '-1.5' } },
  ],
])('%s is filled in', (text, expected) => {
  expect(interpolate(text, scope)).toEqual(expected);
});

test('functions and references are listed', () => {
  const text =
    "echo ${{ Always() && toJSON(needs) }} ${{ needs['A'].result || needs.*.result || needs[gitea.job] || 'env.x' }}";
  expect(functionsIn(text)).toEqual(['always', 'tojson']);
  expect(referencesIn(text)).toEqual(['needs', 'needs.a.result', 'needs.*.result', 'needs.*', 'github.job']);
});

test('no text makes the evaluator throw', () => {
  const words = [
    '${{',
    '}}',
    'needs',
    'matrix',
    '.',
    '*',
    'os',
    '[',
    ']',
    '(',
    ')',
    ',',
    "'",
    '1',
    '!',
    '==',
    '&&',
    '||',
  ];
  const text = fc.string({ unit: fc.constantFrom(...words, 'format(', 'fromJSON(', 'join(', 'contains(', ' ') });
  fc.assert(
    fc.property(text, (source) => {
      expect([true, false, 'unknown', 'invalid']).toContain(evaluateCondition(source, scope));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('a condition that is invalid in any scope is one that may be invalid', () => {
  const values = [
    'github',
    'matrix',
    'matrix.list',
    'matrix.*',
    'needs.*.result',
    'nothing',
    "'a'",
    "'{0}'",
    'null',
    '*',
  ];
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...values),
      fc
        .tuple(tie('expression'), fc.constantFrom('==', '<', '&&', '||'), tie('expression'))
        .map((parts) => `(${parts.join(' ')})`),
      fc
        .tuple(
          fc.constantFrom('contains', 'startsWith', 'format', 'fromJSON', 'other'),
          fc.array(tie('expression'), { maxLength: 2 }),
        )
        .map(([name, args]) => `${name}(${args.join(', ')})`),
    ),
  }));
  const known = { github: complete({}), matrix: { list: [[], {}] }, status: { success: true } };
  const texts = fc.sample(expression, { seed: 1, numRuns: 1000 });
  const invalid = texts.filter((text) => evaluateCondition(text, known) === 'invalid');
  expect(invalid.length).toBeGreaterThan(100);
  expect(invalid.filter((text) => !mayBeInvalid(text))).toEqual([]);
  expect(mayBeInvalid("always() && contains(github.ref, 'a') && needs.a.outputs.b != ''")).toBe(false);
});
