import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempFolder, tempRepo } from '@molecule/gates-testkit/temp-repo';
import { inMegabytes, inSeconds, table } from './figures';
import { largeWorkflows } from './large-workflows';
import { gates, measureInTurns, type Contender } from './measure';

type Files = Record<string, string | null>;

const linesOf = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');

const filesOf = (count: number, name: string, text: (file: number) => string | null): Files =>
  Object.fromEntries(Array.from({ length: count }, (_, file) => [name.replace('#', String(file)), text(file)]));

const config = `forbidden-patterns:
  rules:
    - { id: old-path, message: use the new path, text: old/lib }
    - { id: token, message: no tokens, regex: '\\bacme_[0-9a-f]{32}\\b', secret: true }
`;

/** Every file holds an old match, so that its past has to be read. The change adds just one, in a file of its own. */
function change(before: Files, after: Files, matches = 1): Contender {
  const repo = tempRepo({ '.gitea/gates.yaml': config, ...before });
  repo.commit({ ...after, 'zz.go': 'import "old/lib"\n' }, { branch: 'topic' });
  const command = gates('forbidden-patterns', '--base', 'main', '--offline');
  return { command, dir: repo.dir, prints: new RegExp(`^${matches} errors?\\. Checked \\d+ changed files`, 'm') };
}

function source(file: number, lines: number, { indent = '\t', word = 'value' } = {}): string {
  return `import "old/lib"\n${linesOf(lines, (line) => `${indent}${word}${file}_${line} := compute(${line}, "${word}")`)}`;
}

function csv(file: number): string {
  const rows = linesOf(300_000, (row) => `${row},${file},2026-01-01,customer ${row % 977},a plain remark`.padEnd(49));
  return `id,file,date,old/lib,remark\n${rows}`;
}

/** A report of 100 MB, of which `part` gives each megabyte. */
function report(start: string, part: (index: number) => string, end: string, tests: number): Contender {
  const dir = tempFolder({ report: start });
  for (let index = 0; index < 100; index++) appendFileSync(join(dir, 'report'), part(index));
  appendFileSync(join(dir, 'report'), end);
  const command = gates('tests-ran', '--reports', 'report');
  return { command, dir, prints: new RegExp(`^No errors.* ${tests} tests? ran`, 'm') };
}

const inputs: Record<string, () => Contender> = {
  ...largeWorkflows,
  'forbidden-patterns: 800 edited files': () => edited(800),
  'forbidden-patterns: 2,000 edited files': () => edited(2000),
  'forbidden-patterns: 300 replaced files': () =>
    change(
      filesOf(300, 'old/a#.go', (file) => source(file, 200)),
      {
        ...filesOf(300, 'old/a#.go', () => null),
        ...filesOf(300, 'new/b#.go', (file) => source(file, 200, { word: 'other' })),
      },
      301,
    ),
  'forbidden-patterns: 40 re-indented files of 3,000 lines': () =>
    change(
      filesOf(40, 'src/a#.go', (file) => source(file, 3000)),
      filesOf(40, 'src/a#.go', (file) => source(file, 3000, { indent: '    ' })),
    ),
  'forbidden-patterns: 16 CSV files of 15 MB': () =>
    change(
      filesOf(16, 'data/a#.csv', csv),
      filesOf(16, 'data/a#.csv', (file) => `${csv(file).replace('\n1,', '\n-1,')}one,more,row\n`),
    ),
  'tests-ran: 100 MB of JUnit cases': () => {
    const cases = linesOf(10_000, (index) =>
      `<testcase classname="shop.CartTest" name="adds${index}" time="0.01"/>`.padEnd(99),
    );
    return report(
      '<testsuites>',
      (index) => `<testsuite name="suite ${index}">${cases}</testsuite>`,
      '</testsuites>',
      1e6,
    );
  },
  'tests-ran: 100 MB of output from one test': () => {
    const output = linesOf(10_000, (index) => `✓ step ${index}`.padEnd(97));
    const [start, end] = [
      '<testsuite><testcase name="a"><system-out><![CDATA[',
      ']]></system-out></testcase></testsuite>',
    ];
    return report(start, () => output, end, 1);
  },
  'tests-ran: 100 MB of go test -json': () => {
    const event = (index: number, Test?: string): string =>
      JSON.stringify({ Action: 'pass', Package: `shop/p${index}`, Test });
    const part = (index: number): string =>
      `${linesOf(10_000, (test) => event(index, `Test${test}/a`).padEnd(99))}${event(index)}\n`;
    return report('', part, '', 1e6);
  },
};

function edited(count: number): Contender {
  return change(
    filesOf(count, 'src/a#.go', (file) => source(file, 200)),
    filesOf(count, 'src/a#.go', (file) => `// Edited.\n${source(file, 200)}`),
  );
}

/** The gates that read files, each on inputs that are hard for it. `only` keeps those whose name holds that text. */
export async function largeInputs({ rounds, only = '' }: { rounds: number; only?: string }): Promise<string> {
  const chosen = Object.entries(inputs).filter(([name]) => name.includes(only));
  if (chosen.length === 0) throw new Error(`No input has "${only}" in its name:\n${Object.keys(inputs).join('\n')}`);
  const rows = [];
  for (const [name, setUp] of chosen) {
    for (const { seconds, cpuSeconds, peakBytes } of await measureInTurns([setUp()], rounds)) {
      rows.push({
        Input: name,
        Time: inSeconds(seconds),
        CPU: inSeconds(cpuSeconds),
        'Peak memory': inMegabytes(peakBytes),
      });
    }
  }
  return `Large inputs: no server\n\n${table(rows)}`;
}
