import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { goValue } from '../../src/model/yaml/go-values';
import { parseYaml } from '../../src/model/yaml/parse';
import { profileOf } from './in-memory';

const parse = (text, version = '1.27.0') => parseYaml('ci.yml', text, profileOf(version));
const valueOf = (text, version?) => {
  const document = parse(text, version);
  return document.root ? goValue(document.root).value : document.reason;
};

describe("as Go's yaml reads it", () => {
  test.each([
    ['a:\n  b: [\nx,\n\ty\n]\n', { a: { b: ['x', 'y'] } }],
    ['a:\n  b: "x\ny\n\nz"\n', { a: { b: 'x y\nz' } }],
    ['a: "x"#c\nb: [y]#c\n', { a: 'x', b: ['y'] }],
    ['a: "\\\' \\x41\\u00e9\\\n  b"\n', { a: "' Aéb" }],
    ['a: [x:, -, y: 1]\n', { a: ['x:', '-', { y: 1 }] }],
    ['a: |\n  x', { a: 'x' }],
    ['a: |+\n  x\n\nb: >-\n  y\n  z\n\n   w\n', { a: 'x\n\n', b: 'y z\n\n w' }],
    ['a: |2\n   x\n  # y\n', { a: ' x\n# y\n' }],
    ['# a\n\t# b\na:\tx\t\n', { a: 'x' }],
    ['a:\n- !docs/**\n- !!str 1\nb: !contains(x, y)\n', { a: ['', '1'], b: 'y)' }],
    ['a: &x {b: 1, c: 1}\nd: {c: 2, <<: [*x, {b: 3}]}\n', { a: { b: 1, c: 1 }, d: { b: 1, c: 2 } }],
    ['%YAML 1.1\n---\n? a\n: b\n', { a: 'b' }],
    [' a: 1\nb: 2\n', { a: 1 }],
  ])('%j', (text, value) => {
    expect(valueOf(text)).toEqual(value);
  });

  test.each([
    ['a: 1\n\t\nb: 2\n', 2, 'a tab is used to indent'],
    ['a: "1"\n\t# c\n', 2, 'a tab is used to indent'],
    ['-\ta\n', 1, 'a tab is used to indent'],
    ['a: |\n  \tx\n', 2, 'a tab is used to indent'],
    ['a: "\\/"\n', 1, 'the escape \\/ is not allowed in double quotes'],
    ['a: 1\nb: "x\nc: 2\n', 2, 'the " that opens here is never closed'],
    ['a: [x,\n', 1, 'the [ that opens here is never closed'],
    ['a: [${{ x }}]\n', 1, 'there is a `{` where a comma or ] is expected'],
    ['a: [x,,y]\n', 1, 'a value cannot start with `,`'],
    ['a: b: c\n', 1, 'a value holds `: `'],
    ['a: "b" c\n', 1, 'text follows a value that has ended'],
    ['a:\n  - x\n - y\n', 3, 'the indentation of this line matches no line above it'],
    ['a: 1\nb\n', 2, 'this line is not `key: value`'],
    ['a: @x\n', 1, '`@` cannot start a key or a value here'],
    ['a: | x\n', 1, 'text follows `|` on its line'],
    ['a: *x\n', 1, 'the alias *x names no anchor that ends before it'],
    ['a: &x [*x]\n', 1, 'the alias *x names no anchor that ends before it'],
    ['%YAML 1.2\n---\na: 1\n', 1, 'the server knows no directive but `%YAML 1.1` and `%TAG`'],
  ])('%j is refused at line %d', (text, line, problem) => {
    expect(parse(text)).toMatchObject({ line, reason: `it is not valid YAML: ${problem}` });
  });

  test.each([
    ['a: [x?]\n', { a: ['x?'] }],
    ['a: &x.y 1\n', { a: 1 }],
  ])('%j is read only from 1.26', (text, value) => {
    expect([valueOf(text, '1.25.4'), valueOf(text, '1.26.0')]).toEqual([expect.stringContaining('not valid'), value]);
  });
});

test('comments are told from a # in a script, a quote or a word', () => {
  const { comments } = parse('# one\na: | # two\n  # script\nb: "x\n  # quoted"\nc: [d#e, # three\n  f]\n');
  expect([...comments]).toEqual([
    [1, { text: ' one', alone: true }],
    [2, { text: ' two', alone: false }],
    [6, { text: ' three', alone: false }],
  ]);
});

test('whatever a standard library writes, in any style, is read back', () => {
  const text = fc
    .string({ unit: fc.constantFrom(...'ab é:#-,[]{}\'"\\|>&*!\n'), maxLength: 30 })
    .map((rest) => `x${rest}x`)
    // The library writes a colon at the end of a line unquoted, which is not YAML.
    .filter((drawn) => !drawn.includes(':\n'));
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.array(tie('tree')),
      fc.dictionary(fc.stringMatching(/^k[a-z ]{0,5}k$/), tie('tree')),
    ),
  }));
  const style = fc.record({
    collectionStyle: fc.constantFrom('block', 'flow'),
    defaultStringType: fc.constantFrom('PLAIN', 'QUOTE_DOUBLE', 'QUOTE_SINGLE', 'BLOCK_LITERAL'),
    defaultKeyType: fc.constantFrom('PLAIN', 'QUOTE_DOUBLE'),
    indent: fc.integer({ min: 2, max: 5 }),
    lineWidth: fc.constantFrom(0, 30),
  });
  fc.assert(
    fc.property(tree, style, (value, options) => {
      expect(valueOf(stringify({ value }, options))).toEqual({ value });
    }),
    { seed: 1, numRuns: 300 },
  );
});
