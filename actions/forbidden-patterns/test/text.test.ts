import { createHash } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../src/gate';
import { CONFIG, configOf, judgeChange, oldPath, placesIn } from './scene';

const scanAll = (rule, files, flags = {}) =>
  runGate(gate, {
    dir: tempFolder({ ...configOf([{ id: 'r', message: 'no', ...rule }]), ...files }),
    flags: { scope: 'all', ...flags },
  });
const latin1 = (text: string) => Buffer.from(text, 'latin1');
const numbered = (count: number, word: string) => Array.from({ length: count }, (_, at) => `${word} ${at}\n`).join('');

describe('a rule finds its text', () => {
  test.each([
    ['after a zero byte', { text: 'old/lib' }, 'a = "\0";\nold/lib\n', [2]],
    ['after a few zero bytes', { text: 'old/lib' }, 'split("\0\0\0");\nold/lib\n', [2]],
    ['in Windows-1252', { text: 'Müller' }, latin1('a\nHerr Müller\n'), [2]],
    ['among the signs of Windows-1252', { regex: '5 €' }, latin1('5 \x80\n'), [1]],
    [
      'in a file with two encodings',
      { text: 'Müller' },
      Buffer.concat([latin1('Müller\né '), Buffer.from('Müller')]),
      [1, 2],
    ],
    ['with its letters in parts', { text: 'Müller' }, 'Mu\u0308ller\n', [1]],
    [
      'when its own letters are in parts',
      { regex: 'mu\u0308ller', 'ignore-case': true },
      'MÜLLER\nMu\u0308ller',
      [1, 2],
    ],
    ['that is a loose accent', { regex: '\\x{308}' }, 'Müller\nMu\u0308ller\n', [2]],
    ['that only looks like a semicolon', { text: '\u037e' }, 'a;\nb\u037e\n', [2]],
    ['with CR line ends', { regex: '^secret=' }, 'a=1\rsecret=2\rb=3\r', [2]],
    ['after a stray CR', { regex: '^secret=' }, 'a\nb\rsecret=2\nsecret=3\n', [2, 3]],
    ['after a byte-order mark', { regex: '^secret=' }, '\ufeffsecret=1\n', [1]],
    [
      'as a whole Russian word',
      { regex: '\\bчерновик\\b' },
      'черновик\nэто черновик.\nчерновики\nнечерновик\n',
      [1, 2],
    ],
    [
      'as one of some words',
      { regex: '(?i)\\b(café|draft)\\b|\\bмир\\b' },
      'CAFÉ\ncafés\na draft\nмир!\nмиры\n',
      [1, 3, 4],
    ],
    ['far into a file', { regex: 'old/l[a-z]b' }, `${numbered(20_000, 'é')}old/lib\nold/lob`, [20_001, 20_002]],
  ])('%s', async (_name, rule, a, lines) => {
    expect(placesIn((await scanAll(rule, { a })).report)).toEqual(lines.map((line) => `r a:${line}`));
  });

  test('in a path with its letters in parts', async () => {
    const { report } = await scanAll({ paths: 'Müller/' }, { 'Mu\u0308ller/a': '' });
    expect(report.findings).toMatchObject([{ rule: 'r' }]);
  });
});

describe('an expression that cannot match', () => {
  test.each(['foo\\nbar', 'foo\\r?\\n\\s*bar', 'foo[\\r\\n]+bar', 'это\\b.*\\bчерновик'])(
    '%s is warned of',
    async (regex) => {
      const { exitCode, report } = await scanAll({ regex }, { a: 'foo\nbar\n' });
      expect([exitCode, placesIn(report)]).toEqual([0, [`rule-cannot-match ${CONFIG}:3`]]);
    },
  );

  test.each(['foo\\\\nbar', 'foo[^\\n]*bar', 'baz\\n?', 'baz(\\n|$)', 'a\\b.*\\bb'])('%s is not one', async (regex) => {
    expect((await scanAll({ regex }, { a: 'clean\n' })).report.findings).toEqual([]);
  });

  test('matches once the advice is followed', async () => {
    const { report } = await scanAll({ regex: 'это[^\\pL\\pN_].*черновик' }, { a: 'это мой черновик\n' });
    expect(placesIn(report)).toEqual(['r a:1']);
  });

  test('is warned of in the change that adds it', async () => {
    const { report } = await judgeChange(
      configOf([oldPath]),
      configOf([oldPath, { id: 'r', message: 'no', regex: 'a\\nb' }]),
    );
    expect(placesIn(report)).toEqual([`rule-cannot-match ${CONFIG}:4`]);
  });
});

test('each binary file is named', async () => {
  const noise = createHash('shake256', { outputLength: 4000 }).update('a picture').digest();
  const files = {
    a: 'clean\n',
    ...Object.fromEntries(Array.from({ length: 52 }, (_, at) => [`${at + 10}.png`, noise])),
  };
  const { report, output } = await scanAll({ text: 'old/lib' }, files);
  expect(report.details.skippedBinaryFiles).toHaveLength(52);
  expect(output).toMatch(/Skipped the binary file `10.png`[^]*Skipped 2 more binary files/);
  expect((await scanAll({ text: 'old/lib' }, files, { verbose: true })).output).toContain('`61.png`');
});

describe.each([
  ['a small file', 50],
  ['a large file', 60_000],
])('in %s', (_name, count) => {
  const [top, bottom] = [numbered(count, 'upper row'), numbered(count, 'lower row')];
  const text = `${top}old/lib\n${bottom}`;

  test.each([
    ['edits at both ends add nothing', { a: `new\n${text}new\n` }, []],
    ['new line ends add nothing', { a: text.replaceAll('\n', '\r\n') }, []],
    ['a second copy before the old one is found', { a: `old/lib\n${text}new\n` }, ['old-path a:1']],
    ['a changed match is found', { a: `new\n${top} old/lib\n${bottom}` }, [`old-path a:${count + 2}`]],
    ['a rename adds only what is new', { a: null, b: `new\n${text}old/lib\n` }, [`old-path b:${2 * count + 3}`]],
  ])('%s', async (_what, head, places) => {
    expect(placesIn((await judgeChange({ ...configOf([oldPath]), a: text }, head)).report)).toEqual(places);
  });
});

test('a change to composed letters adds nothing', async () => {
  const base = { ...configOf([{ ...oldPath, text: 'Müller' }]), a: 'Mu\u0308ller\n', b: latin1('Müller\r') };
  expect((await judgeChange(base, { a: 'Müller\n', b: 'Müller\n' })).report.findings).toEqual([]);
});

test('each removed file is fetched once, however many new files are compared with it', async () => {
  const filesOf = (word: string, text = (at: number): string | null => `old/lib\n${numbered(9, word + at)}`) =>
    Object.fromEntries(Array.from({ length: 6 }, (_, at) => [word + at, text(at)]));
  const fake = await startFakeGitea();
  const repo = fake.createRepo('acme/app', { files: { ...configOf([oldPath]), ...filesOf('old') } });
  repo.openPull({ files: { ...filesOf('old', () => null), ...filesOf('new') } });
  const { report } = await runGate(gate, { flags: { pull: '1' }, env: repo.env() });
  const paths = fake.requests.map(({ path }) => path).filter((path) => /raw|blobs/.test(path));
  expect([report.findings.length, paths.length]).toEqual([6, new Set(paths).size]);
});
