import { expect, test } from '@jest/globals';
import { placeInScript } from '../../src/model/workflows/source-text';
import { originalOffset } from '../../src/model/yaml/decode';
import { entriesOf } from '../../src/model/yaml/nodes';
import { parseYaml } from '../../src/model/yaml/parse';
import { rangeInScalar } from '../../src/model/yaml/scalar-offsets';
import { profileOf, read } from './in-memory';

const valueIn = (text) => entriesOf(parseYaml('ci.yml', text, profileOf('1.27.0')).root).get('a').value;
const job = (lines) => `on: push\njobs:\n  a:\n${lines.map((line) => `    ${line}\n`).join('')}`;

test.each([
  ['a: x y  # c\nb: 1\n', 'x y'],
  ['a: x\n  y\n\nb: 1\n', 'x\n  y'],
  ['a: &x !!str "x" # c\n', '"x"'],
  ['b: &x 1\na: *x # c\n', '*x'],
  ['a: | # c\n  x\n  y\n\n# d\nb: 1\n', '| # c\n  x\n  y'],
  ['a: [x, {y: 1} ] # c\n', '[x, {y: 1} ]'],
  ['a:\n  - x\n  - y: 1 # c\n# d\nb: 1\n', '- x\n  - y: 1'],
  ['a:\n  x: 1\n  y: # c\nb: 1\n', 'x: 1\n  y:'],
])('the range of the value in %j', (text, written) => {
  const { start, end } = valueIn(text);
  expect(text.slice(start, end)).toBe(written);
});

test.each([
  ['a: make || true # c', '|| true'],
  ["a: 'echo ''x'' || true'", '|| true'],
  ['a: "\\U0001F600\\x20\\"x\\"\\n\\\n  y \\x7c| true"', '\\x7c| true'],
  ['a: >- # || true\n  make\n  ||\n  true\n', '||\n  true'],
])('a range of the value of %j is found as it is written', (text, written) => {
  const scalar = valueIn(text);
  const at = scalar.text.indexOf('|| true');
  const { start, end } = rangeInScalar(text, scalar, { start: at, end: at + '|| true'.length });
  expect(text.slice(start, end)).toBe(written);
});

test.each(['utf8', 'utf16le'])('offsets count the byte-order mark and the line ends of a file in %s', (encoding) => {
  const text = `\ufeff${job(['name: é😀', 'steps:', '- run: make']).replaceAll('\n', '\r\n')}`;
  const { source, node } = read(Buffer.from(text, encoding)).jobs[0].steps[0];
  expect(source.original).toBe(text);
  expect(text.slice(originalOffset(source, node.start), originalOffset(source, node.end))).toBe('run: make');
});

test.each(['|', '>'])('an offset in a %s script has its line', (style) => {
  const [step] = read(job(['steps:', `- run: ${style}`, '    one', '', '    two', '    three'])).jobs[0].steps;
  const lineOf = (word) => placeInScript(step, step.run.indexOf(word)).line;
  expect(['one', 'two', 'three'].map(lineOf)).toEqual([6, 8, 9]);
});

test('where and how a job runs is read', () => {
  const lines = [
    "runs-on: [linux, '${{ matrix.os }}']",
    'container: {image: node}',
    'environment: production',
    'permissions: {contents: write}',
    'defaults: {run: {shell: sh}}',
    'outputs: {x: y}',
    'steps: [{run: x, shell: bash, working-directory: web}]',
  ];
  expect(read(`${job(lines)}permissions: read-all\ndefaults: {run: {shell: pwsh}}\n`)).toMatchObject({
    permissions: { all: 'read-all' },
    defaults: { shell: 'pwsh' },
    jobs: [
      {
        runsOn: { labels: ['linux', '${{ matrix.os }}'], hasExpression: true, place: { line: 4 } },
        container: { text: 'node' },
        environment: { text: 'production' },
        permissions: { scopes: { contents: 'write' } },
        defaults: { shell: 'sh' },
        outputPlaces: { x: { line: 9 } },
        steps: [{ shell: 'bash', workingDirectory: 'web' }],
      },
    ],
  });
});
