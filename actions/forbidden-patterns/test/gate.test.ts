import { describe, expect, test } from '@jest/globals';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempFolder, tempRepo, writeFiles } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../src/gate';
import { CONFIG, configOf, judgeChange, notes, oldPath, placesIn, secret, token } from './scene';

const legacy = 'first line\nimport old/lib\nthird line\nfourth line\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const scanAll = (files, flags = {}) => runGate(gate, { dir: tempFolder(files), flags: { scope: 'all', ...flags } });

describe('a change', () => {
  const base = {
    ...configOf(
      [{ ...oldPath, exclude: 'vendor/' }, token, notes],
      [{ file: './tool.go', rule: 'old-path', reason: 'it migrates' }],
    ),
    'app.go': legacy,
    'tool.go': 'rewrite old/lib\n',
    'vendor/v.go': 'vendored old/lib\n',
    'notes/old.md': 'a note\n',
    'plan.md': 'a plan\n',
  };
  const unused = `unused-exemption ${CONFIG}:7`;

  test.each([
    ['edits around old banned text', { 'app.go': `new\n${legacy}end\n` }, []],
    ['adds the same line again', { 'app.go': `${legacy}import old/lib\n` }, ['old-path app.go:5']],
    ['changes line endings and encoding', { 'app.go': utf16(`\ufeff${legacy.replaceAll('\n', '\r\n')}`) }, []],
    [
      'adds UTF-16 text',
      { le: utf16(`\ufeff${legacy}`), be: utf16(legacy).swap16() },
      ['old-path be:2', 'old-path le:2'],
    ],
    ['adds a binary file', { 'a.png': Buffer.from('PNG\0\0old/lib') }, []],
    ['renames a file', { 'app.go': null, 'b.go': legacy }, []],
    ['renames and adds', { 'app.go': null, 'b.go': `${legacy}use old/lib\n` }, ['old-path b.go:5']],
    ['moves and edits', { 'app.go': null, 'src/app.go': `${legacy}clean\n` }, []],
    ['renames and copies', { 'app.go': null, 'b.go': legacy, 'c.go': legacy }, ['old-path c.go:2']],
    ['replaces a file by an unlike one', { 'app.go': null, 'b.go': 'import old/lib\n' }, ['old-path b.go:1']],
    ["moves a file into a rule's scope", { 'vendor/v.go': null, 'v.go': base['vendor/v.go'] }, ['old-path v.go:1']],
    ['moves a file out of its exemption', { 'tool.go': null, 't.go': base['tool.go'] }, ['old-path t.go:1', unused]],
    ['adds other banned text to an exempt file', { 'tool.go': `old/lib\n${secret}\n` }, ['token tool.go:2']],
    ['cleans an exempt file', { 'tool.go': 'clean\n' }, [unused]],
    ['renames into a banned folder', { 'plan.md': null, 'notes/plan.md': 'a plan\n' }, ['notes notes/plan.md:1']],
    ['puts a binary file there', { 'notes/a.png': Buffer.from([0, 0, 1]) }, ['notes notes/a.png:1']],
    ['deletes from there', { 'notes/old.md': null }, []],
    ['drops the rules', { [CONFIG]: null, 'b.go': 'old/lib' }, ['old-path b.go:1']],
    ['spells banned text in the config', configOf([oldPath, { ...oldPath, id: 'again' }]), []],
    ['breaks the config', configOf([{ ...token, regex: '(' }]), [`invalid-config ${CONFIG}:3`]],
  ])('that %s', async (_name, head, places) => {
    const { report } = await judgeChange(base, head);
    expect([report.error, report.unverified, placesIn(report)]).toEqual([undefined, [], places]);
  });

  test('is reported with file, line and remedy', async () => {
    const head = { 'vendor/v.go': null, 'v.go': base['vendor/v.go'], 'a.png': Buffer.from([0, 0]) };
    const { exitCode, output } = await judgeChange(base, head);
    expect(exitCode).toBe(1);
    expect(output.split('\n')).toEqual([
      'error[old-path]: use new/lib',
      '  --> v.go:1',
      '   1 | vendored old/lib',
      '  The file was vendor/v.go, where this rule does not apply, so all of its text counts.',
      '  fix: remove the text, or first exempt the file in .gitea/gates.yaml on the target branch',
      '',
      'Skipped the binary file `a.png`.',
      '',
      '1 error. Checked 2 changed files against 3 rules, and skipped 1 binary file.',
    ]);
  });

  test('is measured from the merge base, by the rules of the tip', async () => {
    const git = tempRepo({ 'app.go': legacy });
    const head = git.commit({ 'b.go': legacy }, { branch: 'topic' });
    git.commit({ ...configOf([oldPath]), 'app.go': 'clean\n' }, { branch: 'main' });
    const { report } = await runGate(gate, { dir: git.dir, flags: { base: 'main', head } });
    expect(placesIn(report)).toEqual(['old-path b.go:2']);
  });

  test('that adds the first rules passes with a warning, and with none at all it is a config error', async () => {
    const first = await judgeChange({ 'app.go': legacy }, configOf([oldPath]));
    expect([first.exitCode, placesIn(first.report)]).toEqual([0, [`no-rules-yet ${CONFIG}:3`]]);
    const none = await judgeChange({ 'app.go': legacy }, { 'b.go': legacy });
    expect([none.exitCode, none.output]).toEqual([
      2,
      expect.stringContaining('has no rules under "forbidden-patterns"'),
    ]);
  });

  test('that is none is warned of', async () => {
    const { report } = await runGate(gate, { dir: tempRepo(base).dir });
    expect(report.findings).toMatchObject([{ rule: 'no-change', severity: 'warning' }]);
  });
});

describe('scope: all', () => {
  test('reads tracked files only, as they are in the folder', async () => {
    const git = tempRepo({ ...configOf([oldPath]), 'app.go': legacy, 'b.go': 'clean\n', 'gone.go': legacy });
    writeFiles(git.dir, { 'untracked.go': legacy, 'b.go': 'old/lib\n', 'gone.go': null });
    const { report } = await runGate(gate, { dir: git.dir, flags: { scope: 'all' } });
    expect(placesIn(report)).toEqual(['old-path app.go:2', 'old-path b.go:1']);
  });

  test.each([
    [[{ ...oldPath, include: 'scr/' }], 1, `nothing-scanned ${CONFIG}:3`],
    [[{ ...oldPath, include: '*.png' }], 1, `nothing-scanned ${CONFIG}:3`],
    [[token, { ...oldPath, include: 'scr/' }], 0, `idle-rule ${CONFIG}:4`],
    [[{ ...oldPath, text: ['nothing', 'OLD/lib'], 'ignore-case': true }], 1, 'old-path src/app.go:2'],
    [[{ ...oldPath, text: 'old.lib', regex: '^THIRD line$', 'ignore-case': true }], 1, 'old-path src/app.go:3'],
  ])('with the rules %j', async (rules, code, place) => {
    const { exitCode, report } = await scanAll({ ...configOf(rules), 'src/app.go': legacy, 'a.png': '\0\0' });
    expect([exitCode, placesIn(report)]).toEqual([code, [place]]);
  });

  test('ends an expression that would backtrack for ever', async () => {
    const files = { ...configOf([{ id: 'a', message: 'no', regex: '^(a+)+$' }]), a: `${'a'.repeat(50_000)}!` };
    expect((await scanAll(files)).report.verdict).toBe('pass');
  });

  test('names its limits', async () => {
    const huge = await scanAll({ ...configOf([oldPath]), 'huge.sql': 'x'.repeat(16 * 2 ** 20 + 1) });
    expect([huge.exitCode, huge.output]).toEqual([3, expect.stringContaining('huge.sql: over the limit of 16 MiB')]);
    const many = await scanAll({ ...configOf([oldPath]), a: 'old/lib\n'.repeat(600) });
    expect(many.output).toContain('Only the first 500 of 600 matches are shown.');
  });

  test('keeps names and lines from becoming commands or Markdown', async () => {
    const files = { ...configOf([oldPath]), 'a\n::error::`@all': '##[error]\u001b[31m old/lib' };
    expect((await scanAll(files)).output).toContain('--> a\\n::error::`@all:1\n   1 | ##\\[error]\\u001b[31m old/lib');
    expect((await scanAll(files, { format: 'markdown' })).output).toContain('- Where: `` a\\n::error::`@all:1 ``');
  });
});

describe('a secret', () => {
  test.each(['text', 'json', 'markdown', 'sarif'])(
    'is not in the %s report, whichever rule finds its line',
    async (format) => {
      const rules = [oldPath, { ...token, exclude: 'b.go', regex: [], text: secret }];
      const line = `old/lib ${secret}\n`;
      const files = { ...configOf(rules), 'a.go': line, 'b.go': line, [`keys/${secret}.go`]: 'old/lib\n' };
      const { report, output } = await scanAll(files, { format });
      expect(placesIn(report)).toEqual(['old-path a.go:1', 'token a.go:1', 'old-path b.go:1', 'old-path keys/***:1']);
      expect(output).not.toContain('0f0f');
    },
  );

  test.each([{ regex: `(${secret}` }, { text: 20260101 }, { text: [20260101] }])(
    'is not in the error for %j',
    async (part) => {
      const { exitCode, output } = await scanAll(configOf([{ ...token, ...part }]));
      expect([exitCode, output]).toEqual([2, expect.not.stringMatching(/0f0f|20260101/)]);
    },
  );
});

describe('the config', () => {
  test.each([
    [
      [{ ...token, regex: 'a(?=b)' }],
      [],
      '3: "regex" of the rule "token": invalid or unsupported Perl syntax. Write it in RE2 syntax',
    ],
    [[{ ...token, regex: '(a)\\1' }], [], '3: "regex" of the rule "token": invalid escape sequence. Write it in RE2'],
    [[{ ...oldPath, text: '' }], [], '3: "text" of the rule "old-path": it is empty.'],
    [[{ ...oldPath, text: 'a\nb' }], [], '3: "text" of the rule "old-path": files are matched line by line.'],
    [[{ ...oldPath, include: '*.{go' }], [], '3: "include" of the rule "old-path": a { is not closed.'],
    [[{ ...oldPath, include: '!a' }], [], '3: "include" of the rule "old-path": a leading ! does not exclude files'],
    [[{ ...oldPath, paths: 'src' }], [], '3: "paths" bans files, and needs a rule of its own.'],
    [[{ id: 'a', message: 'b' }], [], '3: the rule "a" bans nothing.'],
    [[{ ...oldPath, exlude: 'a' }], [], '3: unknown key "exlude". Did you mean "exclude"?'],
    [[oldPath, oldPath], [], '4: two rules have the id "old-path".'],
    [[oldPath], [{ file: 'a', rule: 'old-path' }], '5: "reason" is missing.'],
    [[oldPath], [{ file: 'a', rule: 'old-path', reason: ' ' }], '5: "reason": it is empty.'],
    [
      [oldPath],
      [{ file: 'a', rule: 'oldpath', reason: 'b' }],
      '5: no rule has the id "oldpath". Did you mean "old-path"?',
    ],
  ])('refuses %j %j', async (rules, exemptions, message) => {
    const { exitCode, output } = await scanAll(configOf(rules, exemptions));
    expect([exitCode, output]).toEqual([2, expect.stringContaining(`error: ${CONFIG}:${message}`)]);
  });

  test.each([
    ['as it stands', (text) => text],
    ['with a byte-order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', (text) => utf16(`\ufeff${text}`)],
  ])('of the README works %s', async (_name, save) => {
    const old = 'github.com/acme/x\n';
    const files = { 'a/b.go': old, 'a/b.md': old, 'vendor/c.go': old, 'tools/migrate.go': old, 'a/key.pem': '' };
    const { report } = await scanAll({ ...files, [CONFIG]: save(readmeExamples('forbidden-patterns')[1]) });
    expect(placesIn(report)).toEqual(['private-notes a/key.pem:1', 'retired-import a/b.go:1']);
  });
});
