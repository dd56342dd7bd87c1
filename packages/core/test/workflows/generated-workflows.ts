import fc from 'fast-check';

// Each list holds ordinary forms and, more rarely drawn, odd ones. Text is used so that the YAML can be odd too.
const mostly = (ordinary, odd = ordinary) =>
  fc.oneof({ arbitrary: fc.constantFrom(...ordinary), weight: 6 }, { arbitrary: fc.constantFrom(...odd), weight: 1 });
const indent = (text, by) => text.replace(/^(?=.)/gm, ' '.repeat(by));
const lines = (...parts) => parts.filter(Boolean).join('\n');

const pathPattern = mostly(
  ['src/**', '**.js', '**/*.js', '**/app.js', '*.md', 'docs/**', '!src/**', '!**/*.md', 'src/*', '**', '!**/app.js'],
  ['src/app.jsx?', 'src/ap+.js', 'src/[a-c]pp.js', 'src/[!b]pp.js', '**/*.{js,ts}', '**/pp.js', 'src/**/app.js']
    .concat(['./src/**', 'src/', 'src/app\\.js', 'src/\\w+.js', '[', '{src', '?src/**', 's**/app.js', '*?', '*+', ''])
    .concat(['!**/src/app.js', 'src/[a-c_]pp.js', 'src/[.a]pp.js', 'SRC/**', '***', 'src/(app).js', '+']),
);
const branchPattern = mostly(
  ['main', 'feature/*', '**', '*', '!main', 'feature/**', 'dev'],
  ['ma?in', 'mai[n]', '{main,dev}', 'refs/heads/main', '!feature/*', 'feature/x+', 'Main'],
);
const listOf = (pattern) =>
  fc
    .tuple(fc.array(pattern, { minLength: 1, maxLength: 3 }), fc.nat(3))
    .map(([items, style]) => [items.map((item) => `'${item}'`), style])
    .map(
      ([items, style]) =>
        [` [${items}]`, `\n- ${items.join('\n- ')}`, ` [\n${items.join(',\n')}\n]`, ` ${items[0]}`][style],
    );
const filter = fc.oneof(
  fc.tuple(fc.constantFrom('paths:', 'paths-ignore:'), listOf(pathPattern)).map((parts) => parts.join('')),
  fc
    .tuple(mostly(['branches:', 'branches-ignore:'], ['tags:', 'tags-ignore:']), listOf(branchPattern))
    .map((parts) => parts.join('')),
  mostly(
    ['', '', 'types: [opened]', 'paths: []', 'tags: [v*]'],
    ['branches:', 'branches: [1.0, main]', 'branches: [~]', 'paths: [src/app.jsx?]', 'paths: *list', 'path: [x]']
      .concat(["types: ['open*']", 'types: []', 'types: closed', 'branches: [[main]]', '<<: *filters', 'paths: {a: b}'])
      .concat(['branches: [*word, main]', 'paths-ignore: [~]', 'paths:\n- !docs/**\n- src/**', 'branches: true']),
  ),
);
const event = (name) =>
  fc.array(filter, { maxLength: 2 }).map((filters) => lines(`${name}:`, indent(lines(...filters), 2)));
const otherEvent = mostly(
  ['', '', 'workflow_dispatch:', 'pull_request_target:', "schedule:\n- cron: '0 0 1 1 *'"],
  ['workflow_dispatch:\n  inputs:\n    a: {type: string}', 'workflow_dispatch:\n  inputs:\n    a: {required: maybe}']
    .concat(['workflow_call:\n  inputs:\n    a: {type: string}', 'release: [published]', 'release: true', 'push:'])
    .concat([
      'schedule:\n- cron: 5',
      'schedule: []',
      'pull_request_target: []',
      'issues: *filters',
      'workflow_call: [a]',
    ]),
);
const triggers = fc.oneof(
  mostly(
    ['on: [push, pull_request]', '"on": pull_request'],
    ['on: [push, 1]', 'on: *list', 'on: {push: , pull_request: }', 'on:'],
  ),
  fc.tuple(event('push'), event('pull_request'), otherEvent).map((events) => `on:\n${indent(lines(...events), 2)}`),
);

const value = mostly(
  ['linux', 'mac', '18', '3.10', '"3.10"', 'true', '1', '1.0', 'a b'],
  [
    '~',
    '0o17',
    '1_000',
    '1e6',
    '12345678.5',
    '0.00001',
    '-0.0',
    '.5',
    '+1',
    '089',
    '0b11',
    '.inf',
    '2024-01-05',
    '1:30',
  ]
    .concat([
      '[a, 1]',
      '{b: 1, a: [x]}',
      '*word',
      '""',
      '" x "',
      'é',
      'True',
      'no',
      '!!str 1.0',
      '99999999999999999999',
    ])
    .concat(['2024-01-05T10:00:00Z', '2024-13-45', '0x1F', '1.', '"a\\nb"', '{}', '[]']),
);
const axisName = fc.constantFrom('os', 'v', 'Z');
const axis = fc.array(value, { minLength: 1, maxLength: 2 }).map((values) => `[${values.join(', ')}]`);
const entries = fc
  .array(
    fc.uniqueArray(fc.tuple(mostly(['os', 'v'], ['extra']), value), {
      minLength: 1,
      maxLength: 2,
      selector: ([key]) => key,
    }),
    { minLength: 1, maxLength: 2 },
  )
  .map((list) => `[${list.map((entry) => `{${entry.map((field) => field.join(': ')).join(', ')}}`).join(', ')}]`);
const matrix = fc
  .tuple(
    fc.uniqueArray(fc.tuple(axisName, axis), { minLength: 1, maxLength: 2, selector: ([key]) => key }),
    fc.option(entries, { freq: 2 }),
    fc.option(entries, { freq: 2 }),
    mostly([''], ['x: one', 'x:', 'x: []', 'x: {a: b}', 'x: *list', '<<: *filters', 'os: [again]', 'x: ${{ vars.X }}']),
  )
  .map(([axes, include, exclude, odd]) =>
    lines(
      ...axes.map((pair) => pair.join(': ')),
      include && `include: ${include}`,
      !include && exclude && `exclude: ${exclude}`,
      odd,
    ),
  )
  .map((body) => `strategy:\n  matrix:\n${indent(body, 4)}`);

const jobName = mostly(
  [
    '',
    '',
    'name: Unit tests',
    'name: on ${{ matrix.os }}',
    'name: ${{ matrix.v }}-${{ matrix.OS }}',
    'name: "a / b [c]"',
  ],
  [
    'name: >\n  folded\n  name',
    'name: two\n  lines',
    'name: "quoted\nflush"',
    'name: *word',
    'name: " padded "',
    'name: 1.50',
  ]
    .concat([
      `name: ${'长'.repeat(130)}`,
      `name: ${'é'.repeat(254)}`,
      `name: ${'x'.repeat(252)}`,
      'name: ${{ nope.x }} y',
    ])
    .concat([
      "name: ${{ matrix.v == 1 && 'one' || 'other' }}",
      "name: ${{ vars.X || 'unset' }} ${{ env.X }}",
      'name: a ${{ b',
    ])
    .concat([
      'name: ${{ github.event_name }} ${{ github.base_ref }}',
      'name: ${{ toJSON(matrix.os) }} ${{ matrix.no != null }}',
    ])
    .concat([
      "name: ${{ format('{0}}}', matrix.v) }} ${{ join(matrix.v, '+') }}",
      'name: x ${{ strategy.job-index }}',
      'name: [a]',
    ])
    .concat([
      "name: ${{ contains(matrix.os, 'LIN') }} ${{ matrix.v > 2 }}",
      'name: "a\\/b"',
      "name: it's # a comment",
      'name: a: b',
    ]),
);
const jobField = mostly(
  ['', '', '', 'if: always()', 'continue-on-error: true', 'env: {A: 1}', 'timeout-minutes: 5', '<<: *job'],
  [
    'env: *filters',
    'if: *word',
    'env: {A: &own x, B: *own}',
    'permissions: *filters',
    'container: *word',
    'outputs: *filters',
  ]
    .concat([
      'continue-on-error: *word',
      'continue-on-error: ${{ nope.x }}',
      'continue-on-error: ${{ matrix.os }}',
      'with: [a]',
    ])
    .concat([
      'concurrency: ${{ nope.x }}',
      'concurrency: {group: [a]}',
      'services: {db: {ports: 5432}}',
      'services: {db: }',
    ])
    .concat([
      'defaults: {run: bash}',
      'env: {A: 1, A: 2}',
      'outputs: {a: 1, a: 2}',
      'if: !cancelled()',
      'if: !failure() && x',
    ])
    .concat([
      'timeout-minutes: [1]',
      'needs: *word',
      '<<: *list',
      'env: [a]',
      'continue-on-error: ${{ fromJSON(vars.X) }}',
    ]),
);
const body = mostly(
  [
    'steps:\n- run: echo',
    'steps:\n  - name: x\n    run: |\n      # not a comment\n      echo',
    'steps: [{uses: a/b@v1, with: {c: 1}}]',
  ],
  [
    'steps:\n- run: |\n\n    echo',
    'steps:\n- run: |2\n     echo\n    echo',
    'steps:\n- run: "\\n echo"',
    'steps:\n- run: " a\\nb"',
  ]
    .concat([
      'steps:\n-\n- run: echo',
      'steps:\n- echo',
      'steps:\n- {run: a, continue-on-error: "yes"}',
      'steps:\n- {run: a, continue-on-error: 1}',
    ])
    .concat([
      'steps:\n- {run: a, env: *filters}',
      'steps:\n- run: *word',
      'steps:\n- run: |\n    \techo',
      'steps:\n- run: "\\ta\\nb"',
    ])
    .concat([
      'uses: ./.gitea/workflows/library.yml',
      'uses: ./.gitea/workflows/library.yml\nwith: {flag: yes}',
      'uses: ./library.yml',
    ])
    .concat(['uses: ./.gitea/workflows/library.yml\nwith: {word: "${{ matrix.os }}", flag: true}\nsecrets: inherit'])
    .concat([
      'uses: ./.gitea/workflows/library.yml\nsecrets: {a: "${{ secrets.A }}"}',
      'steps:\n- uses: a/b@v1\n  with:\n    c: |\n\n      d',
    ])
    .concat([
      'steps:\n- run: a\n  env:\n    A: |\n\n      b',
      'steps:\n- name: >\n\n    a\n  run: b',
      'outputs:\n  a: |\n\n    b',
    ]),
);
const job = fc
  .tuple(jobName, fc.option(matrix, { freq: 2 }), jobField, body)
  .map((parts) => lines('runs-on: any', ...parts));

const topField = mostly(
  ['', '', '', 'env: {A: 1}', '# a comment', 'permissions: read-all'],
  [
    '\t',
    '# a\n\t# b',
    'env: {A: [1]}',
    'run-name: [a]',
    'concurrency: ${{ github.ref }}-x',
    'env: *filters',
    'x: "a"#b',
    'x: \x1b',
  ].concat([
    'permissions: *filters',
    'defaults: []',
    'x: {a: 1, a: 2}',
    'x: &a.b 1',
    '1: 2',
    'file: [a]',
    '? [a]\n: b',
    '~: a',
  ]),
);
const anchors = 'anchors: [&word main, &list [main, push], &filters {branches: [main]}, &job {timeout-minutes: 1}]';
const encodings = {
  plain: (text) => Buffer.from(text),
  crlf: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  marked: (text) => Buffer.from(`\ufeff---\n${text}...\n`),
  utf16: (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  indented: (text) => Buffer.from(indent(text, 1)),
  twoDocuments: (text) => Buffer.from(`${text}---\nname: [\n`),
};

export const libraryFile = '.gitea/workflows/library.yml';
const library = `name: Library
on:
  workflow_call:
    inputs: {word: {type: string, default: none}, flag: {type: boolean}}
jobs:
  inner: {name: '\${{ inputs.word }} \${{ matrix.n }}', strategy: {matrix: {n: [1]}}, runs-on: any, steps: [run: echo]}
`;

/** Workflow files by path, the same for the same seed. Nearly every context holds its file's number. */
export function generateWorkflows(count, seed) {
  const parts = fc.record({
    name: mostly(['name: w#'], ['', 'name: " w# "', 'name: ""', 'name: |\n  w#', 'name: w# ${{ github.ref }}']),
    triggers,
    topField,
    jobs: fc.array(job, { minLength: 1, maxLength: 2 }),
    encoding: mostly(['plain'], Object.keys(encodings)),
  });
  const files = fc.sample(parts, { numRuns: count, seed, unbiased: true }).map((drawn, number) => {
    const jobs = drawn.jobs.map((text, index) => `  j${number}-${index}:\n${indent(text, 4)}`);
    const text = lines(anchors, drawn.name.replace('#', number), drawn.triggers, drawn.topField, 'jobs:', ...jobs);
    return [`.gitea/workflows/w${number}.yml`, encodings[drawn.encoding](`${text}\n`)];
  });
  return { ...Object.fromEntries(files), [libraryFile]: Buffer.from(library) };
}
