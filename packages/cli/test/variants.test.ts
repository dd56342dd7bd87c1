// Workflows and both configs, written again as editors, Windows and web pages leave them.
import { describe, expect, test } from '@jest/globals';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, gist } from '@molecule/gates-testkit/sample-workflow';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { gate as audit } from '@molecule/protection-audit/gate';
import { gate as fix } from '../src/fix/gate';
import { gate as init } from '../src/init/gate';

const [CONFIG, CHECKLIST] = ['.gitea/gates.yaml', '.gitea/sop-checklist-config.yaml'];
const files = {
  [CI]: `name: Prüfung
on:
  pull_request:
    types: [opened]
jobs:
  # bp-required: yes
  test:
    runs-on: ubuntu-latest
    steps:
      - run: |
          npm test || true
          echo done
`,
  [CONFIG]: `version: 1
pedantic: true
required:
  - Prüfung / test (pull_request)
mask-untracked:
  max-age-days: 14
`,
  [CHECKLIST]: `version: 1
require_answers: true
items:
  - slug: tested
    pr_section_marker: Geprüft
    required_users: [peer]
`,
};

const flags = { offline: true, 'gitea-version': '1.26.3' };
const folderWith = (file, write) => tempFolder({ ...files, [file]: write(files[file]) });
const run = (gate, dir, more = {}) => runGate(gate, { dir, flags: { ...flags, ...more } });
const read = (file, write) =>
  run(file === CHECKLIST ? init : audit, folderWith(file, write), { 'dry-run': file === CHECKLIST });

test.each([
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['mixed line ends', (text) => text.replaceAll(':\n', ':\r\n')],
  ['no final line break', (text) => text.trimEnd()],
  ['blanks at the ends of lines', (text) => `${text.replaceAll('\n', '  \n')}\n   \n`],
  ['a document marker, and comments', (text) => `---\n${text.replace(/^\w+:.*/gm, '$& # why')}`],
  ['`True`', (text) => text.replace(': true', ': True')],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('all three files give the same answers with %s', async (_, write) => {
  const dir = tempFolder(Object.fromEntries(Object.entries(files).map(([file, text]) => [file, write(text)])));
  expect(gist((await run(audit, dir)).report)).toEqual(['error required-types-filter', 'warning masked-command']);
  expect((await run(init, dir, { 'dry-run': true })).output).toContain('## Geprüft');
  await run(fix, dir, { unsafe: true });
  expect(gist((await run(audit, dir)).report)).toEqual([]);
});

describe.each([
  [CI, 'name: ', 1, 8],
  [CONFIG, 'version: ', 1, 6],
  [CHECKLIST, 'version: ', 1, 6],
])('damage from copying is named at its line in %s', (file, key, first, indented) => {
  const atLine = (number, change) => (text) =>
    text
      .split('\n')
      .map((line, at) => (at + 1 === number ? change(line) : line))
      .join('\n');

  test.each([
    ['a code fence', (text) => `\`\`\`yaml\n${text}\`\`\`\n`, 1, 'code fence'],
    ['a no-break space after a key', (text) => text.replace(key, key.replace(' ', '\u00a0')), first, 'U+00A0'],
    ['a zero-width space after a key', (text) => text.replace(key, key.replace(' ', '\u200b ')), first, 'U+200B'],
    ['a full-width colon', (text) => text.replace(key, key.replace(': ', '\uff1a')), first, 'U+FF1A'],
    [
      'no-break spaces that indent',
      atLine(indented, (line) => line.replace(/^ +/, (blanks) => '\u00a0'.repeat(blanks.length))),
      indented,
      'U+00A0',
    ],
  ])('%s', async (_, write, line, words) => {
    const { exitCode, output } = await read(file, write);
    expect([exitCode, output]).toEqual([file === CI ? 1 : 2, expect.stringContaining(words)]);
    expect(output).toContain(`${file}:${line}`);
  });
});

test('a no-break space after the dash of a list is named', async () => {
  const { output } = await read(CONFIG, (text) => text.replace('- ', '-\u00a0'));
  expect(output).toMatch(/gates\.yaml:4: .*U\+00A0/);
});

test('a no-break space after the last key of a job is named too', async () => {
  const { output } = await read(CI, (text) => `${text}    timeout-minutes:\u00a05\n  other: {}\n`);
  expect(output).toMatch(/U\+00A0.*\n.*ci\.yml:13/);
});

test('a no-break space inside a script is not blamed for a mistake after it', async () => {
  const { output } = await read(CI, (text) => `${text}          Note:\u00a0done\n   - stray\n`);
  expect(output).toMatch(/^(?![^]*U\+00A0)[^]*not valid YAML/);
});

test('a no-break space inside a value is not blamed for another mistake', async () => {
  const { output } = await read(CONFIG, (text) =>
    text.replace('Prüfung /', 'Prüfung\u00a0/').replace('mask-', 'musk-'),
  );
  expect(output).toContain('unknown key "musk-untracked"');
});

test.each([
  [CONFIG, '14', ':6: "max-age-days": "14"'],
  [CONFIG, 'true', ':2: "pedantic": "true"'],
  [CHECKLIST, '1', ':1: "version": "1"'],
])('in %s, quotes around %s are named as the cause', async (file, value, start) => {
  const { output } = await read(file, (text) => text.replace(`: ${value}\n`, `: "${value}"\n`));
  expect(output).toContain(`${file}${start} is text. Remove the quotes.`);
});

test.each(['\u00a0', ' \u200b'])(
  'a name that only looks like the required one is named as the cause: %j',
  async (blank) => {
    const { output } = await read(CONFIG, (text) => text.replace(' /', `${blank}/`));
    expect(output).toMatch(/The two look alike[^]*fix: require "Prüfung/);
  },
);
